/** Where a player stands with one challenge. */
export interface ChallengeProgress {
  /** Accepted at any time, in a round or as practice. */
  solved: boolean;
  /** Has given up points by reading others' solutions, and would give up no more by reading again. */
  looked: boolean;
  /** The community has had a round of it, or a contest with it. */
  posted: boolean;
}

/** `forfeit`: open to a player who agrees to give up points. */
export type SolutionAccess = "open" | "forfeit" | "round_open" | "never_posted";

/** Who may read how others solved a challenge. */
export function solutionAccess(
  { solved, looked, posted }: ChallengeProgress,
  roundIsOpen: boolean,
): SolutionAccess {
  if (solved) return "open";
  if (roundIsOpen) return "round_open";
  if (!posted) return "never_posted";
  return looked ? "open" : "forfeit";
}

export function mayRead(access: SolutionAccess): boolean {
  return access === "open" || access === "forfeit";
}
