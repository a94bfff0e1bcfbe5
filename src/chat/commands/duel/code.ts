import type { DuelTry } from "../../../game/duel.js";
import { LANGUAGE_FACTS } from "../../../game/language.js";
import { shorten } from "../../../game/quote.js";
import { raceOn } from "../../../game/race.js";
import { Refusal } from "../../../game/refusal.js";
import { verdictLabel } from "../../../game/verdict.js";
import type { PlayedDuel } from "../../../store/duels/duels.js";
import type { Call, Command } from "../../command.js";
import { DUEL_OPTION, numberedDuel, onTime } from "../../duels/calls.js";
import { headline, nameSpan, RATINGS_BUTTON } from "../../duels/views.js";
import { findPerson } from "../../named-person.js";
import { PAGE_OPTION, pageButtons, readPage } from "../../paging.js";
import { codeParts } from "../../spoilers.js";
import type { View } from "../../view.js";
import { heading, note, text } from "../../views/blocks.js";

const COMMAND = "duel code";

export const duelCode: Command = {
  name: COMMAND,
  description: "See how your last duel ended, and read your opponents' code",
  options: [
    { name: "person", description: "Whose code, from your last duel with them", kind: "text" },
    DUEL_OPTION,
    PAGE_OPTION,
  ],
  run: onTime(async (call) => {
    const { store, catalog, member, options } = call;
    const named = options.person === undefined ? undefined : await findPerson(call, options.person);
    const id =
      (await numberedDuel(call, options.duel)) ?? (await store.duels.latest(member, named?.playerId));
    if (id === undefined)
      throw new Refusal(`You have had no duel${named ? ` with ${shorten(named.name)}` : ""} yet.`);
    const duel = await store.duels.get(id);
    const title = catalog.get(duel.challengeId ?? "")?.title ?? duel.challengeId ?? "";
    await requireReadable(call, duel, title);

    const authors = duel.racers
      .filter(({ playerId }) => (named ? playerId === named.playerId : playerId !== member.playerId))
      .toSorted((a, b) => Number(a.rank) - Number(b.rank))
      .flatMap(({ playerId, name }) => {
        const best = bestTry(duel, playerId);
        return best ? [{ ...best, name }] : [];
      });
    const page = readPage(options.page, authors.length);
    const author = authors[page - 1];
    const nothing = named ? text(nameSpan(named), " sent no code.") : text("No opponent sent any code.");
    const { blocks, files } = author
      ? await codeOf(call, duel, author)
      : { blocks: [nothing], files: undefined };
    const place = authors.length > 1 ? [note(`Opponent ${page} of ${authors.length}`)] : [];
    return {
      blocks: [heading(`Duel: ${title}`), text(...headline(duel)), ...blocks, ...place],
      files,
      buttons: [
        ...pageButtons({ command: COMMAND, options: { duel: String(id) } }, page, authors.length),
        RATINGS_BUTTON,
      ],
    };
  }),
};

async function requireReadable({ store, member, at }: Call, duel: PlayedDuel, title: string): Promise<void> {
  const { challengeId, racers, outcome } = duel;
  if (!racers.some(({ playerId }) => playerId === member.playerId))
    throw new Refusal("Only a duel's players can read its code.");
  if (challengeId === null) throw new Refusal("That duel has not been played, so it has no code.");
  if (outcome === null) throw new Refusal("The code can be read once the duel is over.");
  if (raceOn(await store.races.runningAt(member, at), challengeId))
    throw new Refusal(`${title} is in a contest, so nobody can read code for it until that ends.`);
  const isOpen = (await store.rounds.openAt(member, at)).some((round) => round.challengeId === challengeId);
  if (isOpen && !(await store.solutions.solvedBy(member)).has(challengeId))
    throw new Refusal(
      `${title} is in an open round, so its code opens once you solve it or the round closes.`,
    );
}

/** The first that was accepted, or else the last. */
function bestTry({ tries }: PlayedDuel, playerId: number): DuelTry | undefined {
  const own = tries
    .filter((one) => one.playerId === playerId)
    .sort((a, b) => +a.arrivedAt - +b.arrivedAt || a.id - b.id);
  return own.find(({ state }) => state === "accepted") ?? own.at(-1);
}

async function codeOf({ store }: Call, duel: PlayedDuel, author: DuelTry & { name: string }): Promise<View> {
  const sent = await store.duels.code(author.id);
  if (!sent) return { blocks: [text(nameSpan(author), " keeps their solutions hidden.")] };
  const { state } = author;
  const verdict = state === "waiting" || state === "stalled" ? "Not judged yet" : verdictLabel(state);
  const { language, source } = sent;
  const by = text("By ", nameSpan(author), `, in ${LANGUAGE_FACTS[language].label} · ${verdict}`);
  if (source === undefined) return { blocks: [by, note("Its code is no longer kept.")] };
  const { blocks, files } = codeParts(duel.challengeId ?? "", { language, source });
  return { blocks: [by, ...blocks], files };
}
