import { DAY_MS } from "./calendar.js";
import { DIFFICULTIES } from "./difficulty.js";
import type { Candidate } from "./rotation.js";
import { shareTopic } from "./tags.js";

export const CONTEST_LIMITS = {
  challenges: 12,
  /** In code points. */
  name: 60,
  participants: 2000,
  /** Coming or running in one community. */
  unfinished: 10,
  shortestMs: 60_000,
  longestMs: 7 * DAY_MS,
  aheadMs: 366 * DAY_MS,
} as const;

export interface ContestSpan {
  startsAt: Date;
  endsAt: Date;
  cancelledAt: Date | null;
  /** When it was first found to be over, with every verdict in. A rejudge does not take that back. */
  finalAt: Date | null;
}

/** `judging`: the time is up, and verdicts are still out. */
export type Phase = "coming" | "running" | "frozen" | "judging" | "final" | "cancelled";

export function freezeTime({ startsAt, endsAt }: Pick<ContestSpan, "startsAt" | "endsAt">): Date {
  return new Date(+endsAt - Math.floor((+endsAt - +startsAt) / 5));
}

/** The clock alone starts, freezes and ends a contest, so a bot that is down at that moment changes nothing. */
export function phaseAt(contest: ContestSpan, at: Date): Phase {
  if (contest.cancelledAt) return "cancelled";
  if (contest.finalAt) return "final";
  if (at < contest.startsAt) return "coming";
  if (at >= contest.endsAt) return "judging";
  return at < freezeTime(contest) ? "running" : "frozen";
}

export function takesEntries(phase: Phase): boolean {
  return phase === "coming" || phase === "running" || phase === "frozen";
}

/** Whether its challenges have been made known. */
export function hasStarted({ startsAt, cancelledAt }: ContestSpan, at: Date): boolean {
  return startsAt <= (cancelledAt ?? at);
}

/** Many have just solved a contest's challenges, so for this long the rotation prefers others. */
const REST_MS = 31 * DAY_MS;

export type ContestChallenges = ContestSpan & { challengeIds: string[] };

/** A contest that ended by then has no bearing on a round that opens at `at`. */
export function restsFrom(at: Date): Date {
  return new Date(+at - REST_MS);
}

/** The challenges of the contests that end after a moment. */
export function contestedAfter(contests: readonly ContestChallenges[], at: Date): string[] {
  return contests.flatMap(({ endsAt, cancelledAt, challengeIds }) =>
    endsAt > at && !cancelledAt ? challengeIds : [],
  );
}

/** No other round may have what is `withheld`, and the rotation prefers others to those `resting`. */
export function contestClaims(
  contests: readonly ContestChallenges[],
  at: Date,
): { withheld: Map<string, "contest">; resting: string[] } {
  return {
    withheld: new Map(contestedAfter(contests, at).map((id) => [id, "contest"])),
    resting: contestedAfter(contests, restsFrom(at)),
  };
}

/** The board's name for a challenge, by its place. */
export function letterOf(place: number): string {
  return String.fromCharCode("A".charCodeAt(0) + place);
}

/**
 * Contests as a command without a name sees them: those running, those coming, and then the rest from the latest.
 * Within each, the channel's own go first.
 */
export function byRelevance<Contest extends ContestSpan & { id: number; channelId: number }>(
  contests: readonly Contest[],
  channelId: number,
  at: Date,
): Contest[] {
  const order = { running: 0, frozen: 0, judging: 1, coming: 2, final: 3, cancelled: 4 };
  const group = (one: Contest): number => order[phaseAt(one, at)];
  const isHere = (one: Contest): number => Number(one.channelId === channelId);
  const distance = (one: Contest): number => Math.abs(+at - +(at < one.startsAt ? one.startsAt : one.endsAt));
  return contests.toSorted(
    (a, b) => group(a) - group(b) || isHere(b) - isHere(a) || distance(a) - distance(b) || b.id - a.id,
  );
}

/**
 * Up to `wanted` challenges of rising difficulty, on different topics where it can. Those that take the most languages
 * go first. `random` keeps players from working the choice out.
 */
export function pickChallenges(fresh: readonly Candidate[], wanted: number, random: () => number): string[] {
  const level = ({ difficulty }: Candidate): number => DIFFICULTIES.indexOf(difficulty);
  const widest = Math.max(...fresh.map(({ languages }) => languages.length));
  const pool = fresh.map((candidate) => ({ ...candidate, lot: random() }));
  const picked: Candidate[] = [];
  for (let place = 0; place < wanted; place++) {
    const aim = wanted === 1 ? 1 : Math.floor(((place + 0.5) * DIFFICULTIES.length) / wanted - 0.01);
    const cost = (one: Candidate & { lot: number }): number =>
      (one.languages.length < widest ? 100 : 0) +
      10 * Math.abs(level(one) - aim) +
      2 * Number(picked.some(({ tags }) => shareTopic(tags, one.tags))) +
      one.lot;
    const best = pool.sort((a, b) => cost(a) - cost(b)).shift();
    if (best) picked.push(best);
  }
  return picked.sort((a, b) => level(a) - level(b)).map(({ id }) => id);
}
