import { CONTEST_LIMITS, pickChallenges } from "../../game/contest.js";
import { visibleName } from "../../game/names.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { candidatesOf, judgeableLanguages, problemWith } from "../../jobs/rotate.js";
import type { NewContest, Stock } from "../../store/contests/contests.js";
import type { Call } from "../command.js";
import { parseLength, parseMoment } from "../setup/moment-words.js";
import { namedChallenge } from "../target.js";
import { count, lengthWords } from "../views/wording.js";

export const DEFAULTS = { name: "Contest", start: "now", length: "60m", challenges: "5", teams: "no" };

export function readPlan({ options, request, member, at }: Call): NewContest {
  const { shortestMs, longestMs, aheadMs } = CONTEST_LIMITS;
  const startsAt = parseMoment(options.start ?? DEFAULTS.start, at, member.zone);
  if (+startsAt > +at + aheadMs) throw new Refusal("A contest can start at most a year from now.");
  const length = parseLength(options.length ?? DEFAULTS.length);
  if (length < shortestMs || length > longestMs)
    throw new Refusal(`A contest lasts from ${lengthWords(shortestMs)} to ${lengthWords(longestMs)}.`);
  return {
    requestId: request.id,
    name: readName(options.name ?? DEFAULTS.name),
    teams: readTeams(options.teams ?? DEFAULTS.teams),
    startsAt,
    endsAt: new Date(+startsAt + length),
  };
}

function readName(typed: string): string {
  const name = visibleName(typed);
  if (name === undefined) throw new Refusal("A contest needs a name that can be seen, as in name:Friday.");
  if (Array.from(name).length > CONTEST_LIMITS.name)
    throw new Refusal(`A contest's name can have at most ${CONTEST_LIMITS.name} characters.`);
  return name;
}

function readTeams(typed: string): boolean {
  if (/^(yes|y|on|true)$/i.test(typed.trim())) return true;
  if (/^(no|n|off|false)$/i.test(typed.trim())) return false;
  throw new Refusal(`teams is yes or no, not ${quote(typed)}.`);
}

/** A number has that many picked. Otherwise they are the named ones, in the order given. */
export function readChallenges(call: Call): { picks: boolean; choose: (stock: Stock) => string[] } {
  const typed = (call.options.challenges ?? DEFAULTS.challenges).trim();
  const picks = /^\d+$/.test(typed) && !call.catalog.get(typed);
  const words = typed.split(/[\s,;]+/).filter((word) => word !== "" && word !== "and");
  const wanted = picks ? Number(typed) : words.length;
  if (wanted < 1 || wanted > CONTEST_LIMITS.challenges)
    throw new Refusal(`A contest has from 1 to ${CONTEST_LIMITS.challenges} challenges.`);
  return { picks, choose: picks ? picker(call, wanted) : named(call, words) };
}

function picker(call: Call, wanted: number): (stock: Stock) => string[] {
  const ready = candidatesOf(call).filter(({ draft, languages }) => !draft && languages.length > 0);
  return ({ used, busy }) => {
    const fresh = ready.filter(({ id }) => !used.has(id) && !busy.has(id));
    if (fresh.length >= wanted) return pickChallenges(fresh, wanted, Math.random);
    const left = count(fresh.length, "unposted challenge");
    throw new Refusal(`This community has ${left} left; ask for fewer, or name them by their ids.`);
  };
}

function named({ catalog, judge }: Call, words: string[]): (stock: Stock) => string[] {
  const ids = words.map((word) => {
    const challenge = namedChallenge(catalog, word);
    if (judgeableLanguages(judge, challenge).length > 0) return challenge.id;
    const [problem] = challenge.languages.map((language) => problemWith(judge, challenge, language));
    throw new Refusal(`${challenge.id} cannot be judged here. ${problem}`);
  });
  const twice = ids.find((id, place) => ids.indexOf(id) < place);
  if (twice) throw new Refusal(`${twice} is named twice.`);
  return ({ busy }) => {
    const taken = ids.find((id) => busy.has(id));
    if (taken)
      throw new Refusal(`${taken} is in ${busy.get(taken)} at that time; choose another, or start later.`);
    return ids;
  };
}
