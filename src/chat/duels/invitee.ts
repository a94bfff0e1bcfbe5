import { DIFFICULTIES, type Difficulty } from "../../game/difficulty.js";
import { cutName } from "../../game/limits.js";
import { either } from "../../game/lists.js";
import { nameKey, visibleName } from "../../game/names.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Invitee } from "../../store/duels/invitations.js";
import type { Call } from "../command.js";
import { knownPerson } from "../named-person.js";
import { parseDifficulty } from "../setup/filter-words.js";

/** Discord's `<@1>` and `<@!1>`, and Slack's `<@U1|name>`. */
const MENTION = /^<@!?(\w+)(?:\|([^>]*))?>$/;
/** A role, a group, a channel, or everybody. */
const CROWD = /^(?:<(?:@&|[!#])|@(?:everyone|here|channel)$)/i;

export function readDifficulty(typed: string | undefined): Difficulty | null {
  if (typed === undefined) return null;
  const difficulty = parseDifficulty(typed.trim());
  if (!difficulty) throw new Refusal(`The difficulty is ${either(DIFFICULTIES)}, not ${quote(typed)}.`);
  return difficulty;
}

/** Typed as words, the difficulty arrives as the end of the name. */
export async function readInvitation(
  call: Call,
): Promise<{ invitee: Invitee; difficulty: Difficulty | null }> {
  const { member, request, options } = call;
  let person = options.person?.trim();
  let { difficulty } = options;
  if (!person)
    throw new Refusal("Name your opponent, as in /duel invite @kit, or race anybody with /duel open.");
  const [, head = "", last = ""] = /^(.*\S)\s+(\S+)$/s.exec(person) ?? [];
  if (head && !MENTION.test(person) && !(await knownPerson(call, person))) {
    if (head.includes("<@") && (last.includes("<@") || !MENTION.test(head)))
      throw new Refusal("Invite one person; /duel open starts a race for more.");
    if (difficulty === undefined && (await endsInDifficulty(call, head, last)))
      [person, difficulty] = [head, last];
  }
  const invitee = await findInvitee(call, person);
  const isSelf =
    invitee.userId === undefined
      ? nameKey(invitee.name) === nameKey(request.origin.userId)
      : invitee.playerId === member.playerId;
  if (isSelf) throw new Refusal("You cannot duel yourself; invite somebody else, or use /duel open.");
  return { invitee, difficulty: readDifficulty(difficulty) };
}

/** "kit tough" is a wrong difficulty, where "Kit Marlowe" is somebody else than kit. */
async function endsInDifficulty(call: Call, head: string, last: string): Promise<boolean> {
  if (parseDifficulty(last) || MENTION.test(head)) return true;
  const known = /^[a-z]+$/.test(last) ? await knownPerson(call, head) : undefined;
  return known !== undefined && known.playerId !== call.member.playerId;
}

/** Somebody who has never used the bot is not made a player by being invited. */
async function findInvitee(call: Call, typed: string): Promise<Invitee> {
  const known = await knownPerson(call, typed);
  if (known) return known;
  if (CROWD.test(typed)) throw new Refusal("Invite one person; /duel open starts a race for anybody.");
  const [, userId, label] = MENTION.exec(typed) ?? [];
  if (userId === undefined) {
    const name = visibleName(cutName(typed.replace(/^@/, "")));
    if (name === undefined) throw new Refusal("Name your opponent by a mention or a name.");
    return { name };
  }
  const told = await call.request.mentioned?.(userId);
  if (told?.isBot) throw new Refusal("A bot cannot duel; invite a person.");
  return { userId, name: cutName(told?.name ?? (label || "a newcomer")) };
}
