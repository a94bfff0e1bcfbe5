export interface Streak {
  current: number;
  best: number;
}

/** A round, as one person stands towards it. */
export interface RoundResult {
  /** The day on which it opened, which is the day that solving it counts for, even after midnight. */
  day: string;
  /** `undecided`: still open, or their code awaits its verdict. `unseen`: the community was never told of it. */
  result: "solved" | "missed" | "undecided" | "unseen";
}

export interface StreakDay {
  day: string;
  result: "solved" | "missed" | "undecided";
}

/** From the oldest. A day with several rounds takes the best of their results. */
export function streakDays(rounds: readonly RoundResult[]): StreakDay[] {
  const days = new Map<string, StreakDay>();
  for (const result of ["missed", "undecided", "solved"] as const) {
    for (const round of rounds) if (round.result === result) days.set(round.day, { day: round.day, result });
  }
  return [...days.values()].sort((a, b) => (a.day < b.day ? -1 : 1));
}

export function countStreak(days: readonly StreakDay[]): Streak {
  let current = 0;
  let best = 0;
  for (const { result } of days) {
    if (result === "solved") current += 1;
    if (result === "missed") current = 0;
    best = Math.max(best, current);
  }
  return { current, best };
}
