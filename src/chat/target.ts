import type { Catalog, Challenge } from "../catalog/challenge.js";
import { letterOf } from "../game/contest.js";
import { LANGUAGE_FACTS, LANGUAGES, type Language, parseLanguage } from "../game/language.js";
import { either } from "../game/lists.js";
import { quote } from "../game/quote.js";
import { ownRace, type Race, raceOn } from "../game/race.js";
import { Refusal } from "../game/refusal.js";
import type { Round } from "../store/rounds/round.js";
import type { Call } from "./command.js";
import type { OptionDefinition } from "./definition.js";
import { languageList } from "./views/wording.js";

export const CHALLENGE_OPTION: OptionDefinition = {
  name: "challenge",
  description: "A challenge's id; the open round's if left out",
  kind: "word",
  suggests: true,
};

export const LANGUAGE_OPTION: OptionDefinition = {
  name: "language",
  description: "The language, where the challenge has several",
  kind: "word",
  choices: LANGUAGES,
};

/** The challenge that a command is about. Without a round or a race it is practice. */
export interface Target {
  challenge: Challenge;
  round?: Round;
  race?: Race;
}

/** A command names no challenge, and its sender is in a contest of several. */
export class WhichChallenge extends Refusal {
  /** The contest's, and then that of an open round. */
  readonly choices: { id: string; label: string }[];

  constructor(race: Race, round: Round | undefined) {
    const choices = race.challengeIds.map((id, place) => ({ id, label: `${letterOf(place)}: ${id}` }));
    if (round) choices.push({ id: round.challengeId, label: `Daily: ${round.challengeId}` });
    super(`You are in a contest, so name the challenge: ${either(choices.map(({ id }) => id))}.`);
    this.choices = choices;
  }
}

/**
 * The named challenge, or else that of the sender's duel or contest, or else of this channel's open round, or else of
 * the community's newest.
 */
export async function findTarget({ store, catalog, member, options, at }: Call): Promise<Target> {
  const rounds = await store.rounds.openAt(member, at);
  const races = await store.races.runningAt(member, at);
  const own = ownRace(races);
  if (options.challenge === undefined && own && own.challengeIds.length > 1)
    throw new WhichChallenge(own, rounds[0]);
  const named = options.challenge ?? own?.challengeIds[0];
  const [first] = rounds;
  if (named === undefined && first === undefined) {
    const cure = (await store.schedules.any(member)) ? "says when the next one comes" : "opens one";
    throw new Refusal(`No round is open; /challenge today ${cure}.`);
  }
  const challenge =
    named === undefined && first
      ? challengeOf(catalog, first)
      : (byLetter(races, named, catalog) ?? namedChallenge(catalog, named ?? ""));
  const round = rounds.find(({ challengeId }) => challengeId === challenge.id);
  return { challenge, round, race: raceOn(races, challenge.id) };
}

/** `findTarget`, for a command that would give a solution away. */
export async function findSpoilerTarget(call: Call, what: string): Promise<Target> {
  const target = await findTarget(call);
  if (!target.race) return target;
  const [race, who] = target.race.kind === "duel" ? ["your duel", "you cannot"] : ["a contest", "nobody can"];
  throw new Refusal(`${target.challenge.title} is in ${race}, so ${who} see ${what} until that ends.`);
}

/** As a contest's board calls it. */
function byLetter(races: Race[], typed: string | undefined, catalog: Catalog): Challenge | undefined {
  const contests = races.filter(({ kind }) => kind === "contest");
  const { challengeIds = [] } = ownRace(contests) ?? contests[0] ?? {};
  const id = challengeIds.find((_, place) => letterOf(place) === typed?.trim().toUpperCase());
  return id === undefined ? undefined : catalog.get(id);
}

export function namedChallenge(catalog: Catalog, typed: string): Challenge {
  const id = typed.trim().toLowerCase();
  const challenge = catalog.get(id);
  if (challenge !== undefined) return challenge;
  const similar = catalog.all().find((candidate) => candidate.id.includes(id) || id.includes(candidate.id));
  throw new Refusal(
    `There is no challenge ${quote(typed)}${similar ? `; did you mean ${similar.id}?` : "."}`,
  );
}

export function challengeOf(catalog: Catalog, { challengeId }: Round): Challenge {
  const challenge = catalog.get(challengeId);
  if (challenge !== undefined) return challenge;
  throw new Refusal(`This round's challenge, ${challengeId}, is gone; /challenge-admin post opens another.`);
}

/** The language that the option names, or else the one that the code came marked as, or else the only one. */
export function findLanguage(
  { options }: Call,
  challenge: Challenge,
  marked?: Language,
): Language | undefined {
  const { title, languages } = challenge;
  const language = options.language === undefined ? marked : parseLanguage(options.language);
  if (language !== undefined && languages.includes(language)) return language;
  const wrong =
    language === undefined ? options.language && quote(options.language) : LANGUAGE_FACTS[language].label;
  if (wrong) throw new Refusal(`${title} takes ${languageList(languages)}, not ${wrong}.`);
  return languages.length === 1 ? languages[0] : undefined;
}
