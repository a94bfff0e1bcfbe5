import { quote } from "../game/quote.js";
import { Refusal } from "../game/refusal.js";
import type { Person } from "../store/people/people.js";
import type { Call } from "./command.js";

/** Discord's `<@1>` and `<@!1>`, Slack's `<@U1|name>`, and an id as the export writes it. */
const WRAPPED_ID = /^(?:<@!?([^|>]+)(?:\|[^>]*)?>|(?:discord|slack|terminal):(.+))$/;
const IDS_SHOWN = 5;

/** The member that a mention, an id or a name means. `advice` follows the refusal for somebody unknown. */
export async function findPerson(call: Call, words: string, advice = ""): Promise<Person> {
  const person = await knownPerson(call, words);
  if (!person) throw new Refusal(`Nothing is stored here about ${quote(words)}. ${advice}`.trim());
  return person;
}

/** Nothing for somebody who has never used the bot here. */
export async function knownPerson({ store, member }: Call, words: string): Promise<Person | undefined> {
  const typed = words.trim();
  const [, mentioned, exported] = WRAPPED_ID.exec(typed) ?? [];
  const bare = typed.replace(/^@/, "");
  const byId = await store.people.withId(member, mentioned ?? exported ?? bare);
  if (byId) return byId;
  let named = await store.people.withName(member, typed);
  if (named.length === 0 && bare !== typed) named = await store.people.withName(member, bare);
  const [only] = named;
  // Somebody could take another's mention as their name.
  if (!only || mentioned) return undefined;
  if (named.length === 1) return only;
  const ids = named.slice(0, IDS_SHOWN).map(({ userId }) => userId);
  throw new Refusal(
    `${named.length} people are called ${quote(typed)}; use a mention or an id, such as ${ids.join(" or ")}.`,
  );
}
