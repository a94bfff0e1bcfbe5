import { MINUTE_MS } from "./calendar.js";
import type { Verdict } from "./verdict.js";

export const DUEL_LIMITS = {
  invitationMs: 5 * MINUTE_MS,
  gatheringMs: 2 * MINUTE_MS,
  lengthMs: 30 * MINUTE_MS,
  players: 8,
  /** A break any longer is an outage. */
  outageMs: 30_000,
  /** How many of a person's invitations may come to nothing within `unansweredMs`. */
  unanswered: 5,
  unansweredMs: 10 * MINUTE_MS,
};

/** `unfit`: by its start no challenge was left for its players. */
export type CalledOff = "lapsed" | "declined" | "withdrawn" | "unfit";
export type Voided = "judge_fault" | "outage" | "unposted" | "forgotten";
export type DuelOutcome = "won" | "drawn" | CalledOff | Voided;
export type DuelResult = "win" | "draw" | "loss";

export interface DuelTry {
  id: number;
  playerId: number;
  arrivedAt: Date;
  /** `stalled`: the judge keeps failing on it. */
  state: Verdict | "waiting" | "stalled";
}

export interface Racer {
  playerId: number;
  resignedAt: Date | null;
}

export interface Placing {
  playerId: number;
  rank: number;
  result: DuelResult;
}

export type Decision = { outcome: "won" | "drawn"; placings: Placing[] } | { outcome: "judge_fault" };

export function isDecided(outcome: DuelOutcome | null): boolean {
  return outcome === "won" || outcome === "drawn";
}

/** The tries that count, in the order of their arrival: those in time, and before all but one had resigned. */
export function countedTries(racers: readonly Racer[], tries: readonly DuelTry[], endsAt: Date): DuelTry[] {
  const resignations = racers.flatMap(({ resignedAt }) => (resignedAt ? [+resignedAt] : []));
  const walkover = resignations.length >= racers.length - 1 ? Math.max(...resignations) : Infinity;
  return tries
    .filter(({ arrivedAt }) => arrivedAt < endsAt && +arrivedAt <= walkover)
    .toSorted((a, b) => +a.arrivedAt - +b.arrivedAt || a.id - b.id);
}

/** How a duel that has started ends; nothing while it runs, or waits for a verdict that could decide it. */
export function decide(
  { racers, tries, endsAt }: { racers: readonly Racer[]; tries: readonly DuelTry[]; endsAt: Date },
  at: Date,
): Decision | undefined {
  for (const { state, playerId } of countedTries(racers, tries, endsAt)) {
    if (state === "waiting") return undefined;
    if (state === "stalled" || state === "judge_error") return { outcome: "judge_fault" };
    if (state === "accepted") return { outcome: "won", placings: place(racers, playerId) };
  }
  const [last, ...others] = racers.filter(({ resignedAt }) => resignedAt === null);
  if (last && others.length === 0) return { outcome: "won", placings: place(racers, last.playerId) };
  return at >= endsAt ? { outcome: "drawn", placings: place(racers) } : undefined;
}

/** The winner, then all who stayed, then all who resigned. */
function place(racers: readonly Racer[], winnerId?: number): Placing[] {
  const tier = ({ playerId, resignedAt }: Racer): number => (playerId === winnerId ? 0 : resignedAt ? 2 : 1);
  return racers.map((racer) => {
    const rank = 1 + racers.filter((other) => tier(other) < tier(racer)).length;
    const best = winnerId === undefined ? "draw" : "win";
    return { playerId: racer.playerId, rank, result: rank === 1 ? best : "loss" };
  });
}

/** Whether the players went without a bot for too long, given that none has looked after the duel until `at`. */
export function sufferedOutage(
  duel: { open: boolean; startsAt: Date | null; endsAt: Date; aliveAt: Date | null },
  at: Date,
): boolean {
  const { open, startsAt, endsAt, aliveAt } = duel;
  // A race that starts late would start without its players.
  if (startsAt === null) return open && +at - +endsAt > DUEL_LIMITS.outageMs;
  return Math.min(+at, +endsAt) - +(aliveAt ?? startsAt) > DUEL_LIMITS.outageMs;
}
