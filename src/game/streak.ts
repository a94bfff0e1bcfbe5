import { hasClosed, type RoundKind, type RoundSpan } from "./round.js";

export interface Streak {
  current: number;
  best: number;
  /** Each saves the streak from one missed day. */
  freezes: number;
}

export const DAYS_FOR_A_FREEZE = 7;
export const MOST_FREEZES = 2;

export interface StreakDay {
  day: string;
  /** `undecided`: a round of that day is still open, or the person's code has no verdict. */
  result: "solved" | "missed" | "undecided";
}

export interface PastRound extends Pick<RoundSpan, "closesAt"> {
  id: number;
  kind: RoundKind;
  /** The day on which it opened, which is the day that solving it counts for, even after midnight. */
  day: string;
  /** Its post reached the channel. */
  posted: boolean;
  /** At some time while it was open, nobody could solve it. */
  disrupted: boolean;
}

/** The ids of rounds, by what one person did in them. */
export interface Play {
  solved: ReadonlySet<number | null>;
  /** Code of theirs awaits its verdict, or the judge gave up on it. */
  unjudged: ReadonlySet<number | null>;
}

const WORST_FIRST = ["missed", "undecided", "solved"] as const;

/**
 * From the oldest, given the rounds in their order. A day with several takes the best of their results. `firstDaily`
 * is the id of the community's first daily round, and must be given unless `rounds` are all that it has had.
 */
export function streakDays(
  rounds: readonly PastRound[],
  play: Play,
  at: Date,
  firstDaily: number = rounds.find(({ kind }) => kind === "daily")?.id ?? Infinity,
): StreakDay[] {
  function resultOf(round: PastRound): StreakDay["result"] | undefined {
    if (play.solved.has(round.id)) return "solved";
    // Once people rely on daily posts, a round that they were never told of must not end their streak.
    const known = round.posted || (round.kind === "requested" && round.id < firstDaily);
    if (!known || round.disrupted) return undefined;
    return hasClosed(round, at) && !play.unjudged.has(round.id) ? "missed" : "undecided";
  }

  const results = rounds.map((round) => ({ day: round.day, result: resultOf(round) }));
  const days = new Map<string, StreakDay>();
  for (const result of WORST_FIRST) {
    for (const one of results) if (one.result === result) days.set(one.day, { day: one.day, result });
  }
  return [...days.values()].sort((a, b) => (a.day < b.day ? -1 : 1));
}

/** A day, and the streak as it stood after it. */
export interface StreakStep extends StreakDay {
  streak: Streak;
  freeze?: "earned" | "spent";
}

const NO_STREAK: Streak = { current: 0, best: 0, freezes: 0 };

/** Every seventh day of a streak earns a freeze. A missed day spends one, and then neither adds to the streak nor ends it. */
export function streakSteps(days: readonly StreakDay[], from: Streak = NO_STREAK): StreakStep[] {
  let { current, best, freezes } = from;
  return days.map(({ day, result }) => {
    let freeze: StreakStep["freeze"];
    if (result === "solved") {
      current += 1;
      best = Math.max(best, current);
      if (current % DAYS_FOR_A_FREEZE === 0 && freezes < MOST_FREEZES) freeze = "earned";
    } else if (result === "missed") {
      if (freezes > 0) freeze = "spent";
      else current = 0;
    }
    if (freeze) freezes += freeze === "earned" ? 1 : -1;
    return { day, result, freeze, streak: { current, best, freezes } };
  });
}

export function countStreak(days: readonly StreakDay[], from: Streak = NO_STREAK): Streak {
  return streakSteps(days, from).at(-1)?.streak ?? from;
}

export interface FreezeNews {
  earned: boolean;
  /** The missed days, since the solve before, that freezes covered. */
  spentOn: string[];
}

/** All that later days need to know of earlier ones. */
export interface StreakSoFar extends Pick<FreezeNews, "spentOn"> {
  streak: Streak;
}

export const NO_DAYS: StreakSoFar = { streak: NO_STREAK, spentOn: [] };

export function carryOn(days: readonly StreakDay[], from: StreakSoFar): StreakSoFar {
  let { streak, spentOn } = from;
  for (const step of streakSteps(days, streak)) {
    streak = step.streak;
    if (step.result !== "undecided") spentOn = step.freeze === "spent" ? [...spentOn, step.day] : [];
  }
  return { streak, spentOn };
}

/** What to tell somebody who has just solved `day`. */
export function freezeNews(days: readonly StreakDay[], day: string, from: StreakSoFar = NO_DAYS): FreezeNews {
  const upTo = days.filter((one) => one.day <= day);
  const { streak, spentOn } = carryOn(upTo.slice(0, -1), from);
  return { earned: streakSteps(upTo.slice(-1), streak)[0]?.freeze === "earned", spentOn };
}
