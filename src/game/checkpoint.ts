import { type Feat, type FeatTotals, NO_FEATS, sumUp } from "./badges.js";
import { DAY_MS } from "./calendar.js";
import { carryOn, NO_DAYS, type PastRound, type StreakDay, streakDays, type StreakSoFar } from "./streak.js";
import type { Verdict } from "./verdict.js";

/** Longer than code can be held before it is stored, and than a change of zone can put the date back. */
export const SETTLING_MS: number = 2 * DAY_MS;

/** Longer than a weekly round can hold a checkpoint back. */
const RENEWAL_MS = 14 * DAY_MS;

/**
 * One player's past, summed up: the rounds before `day` with their submissions, and practice that arrived before
 * `since`. Whatever it leaves out arrived at `since` or later. Times are in milliseconds.
 */
export interface Checkpoint {
  day: string;
  since: number;
  /** Every round that it covers had closed by then. */
  closedBy: number;
  /** The latest verdict among its feats. */
  judgedBy: number;
  feats: FeatTotals;
  days: StreakSoFar;
}

export const NO_PAST: Checkpoint = {
  day: "",
  since: 0,
  closedBy: 0,
  judgedBy: -1,
  feats: NO_FEATS,
  days: NO_DAYS,
};

/** A submission that is accepted, or may yet be. */
export interface Try extends Feat {
  id: number;
  /** Its round's; null for practice. */
  day: string | null;
  verdict: Verdict | null;
  queued: boolean;
  arrivedAt: number;
  judgedAt: number;
}

/** A player's tries since a checkpoint, and the rounds that bear on their streak since. */
export interface RecentPlay {
  past: Checkpoint;
  tries: readonly Try[];
  rounds: readonly PastRound[];
  /** The id of the community's first daily round. */
  firstDaily: number;
}

/** In the order of their verdicts. */
export function featsIn(tries: readonly Try[]): Try[] {
  return tries
    .filter(({ verdict }) => verdict === "accepted")
    .sort((a, b) => a.judgedAt - b.judgedAt || a.id - b.id);
}

/** The days since the checkpoint, as they stand with these feats. */
export function daysIn(
  { tries, rounds, firstDaily }: RecentPlay,
  feats: readonly Feat[],
  at: Date,
): StreakDay[] {
  const roundIds = (some: readonly Feat[]): Set<number | null> => new Set(some.map(({ roundId }) => roundId));
  const doubts = tries.filter(({ verdict }) => verdict === null || verdict === "judge_error");
  return streakDays(rounds, { solved: roundIds(feats), unjudged: roundIds(doubts) }, at, firstDaily);
}

/** The first day that can bear on the streak, if any can. Without a streak, a missed day changes nothing. */
export function firstDayThatCounts(past: Checkpoint, tries: readonly Try[]): string | undefined {
  if (past.days.streak.current > 0) return past.day;
  return tries.flatMap(({ day }) => day ?? []).sort()[0];
}

export function needsRenewal(past: Checkpoint, tries: readonly Try[], at: Date): boolean {
  const since = past.since || earliest(tries, +at);
  return +at - since > RENEWAL_MS;
}

/** Takes in all that had settled by `closedBy`. `openDays` are those of the rounds that had not closed by then. */
export function renewed(recent: RecentPlay, closedBy: Date, openDays: readonly string[]): Checkpoint {
  const { past, tries } = recent;
  const queuedDays = tries.flatMap(({ queued, day }) => (queued && day ? [day] : []));
  const [day = ""] = [closedBy.toISOString().slice(0, 10), ...openDays, ...queuedDays].sort();
  const unsettled = tries.filter((one) => one.queued || (one.day !== null && one.day >= day));
  const since = earliest(unsettled, +closedBy);
  // Only a clock that was put back can lead here.
  if (day < past.day || since < past.since || +closedBy < past.closedBy) return past;
  const feats = featsIn(tries).filter((one) => (one.day === null ? one.arrivedAt < since : one.day < day));
  const days = daysIn(recent, feats, closedBy).filter((one) => one.day < day);
  return {
    day,
    since,
    closedBy: +closedBy,
    judgedBy: Math.max(past.judgedBy, feats.at(-1)?.judgedAt ?? -1),
    feats: sumUp(feats, past.feats),
    days: carryOn(days, past.days),
  };
}

function earliest(tries: readonly Try[], latest: number): number {
  return tries.reduce((first, { arrivedAt }) => Math.min(first, arrivedAt), latest);
}
