import type { Verdict } from "./verdict.js";

export const PENALTY_MINUTES = 20;

/** A person or a team on the board. */
export interface Entrant {
  name: string;
  /** Everybody whose tries are its own. */
  playerIds: number[];
}

export interface Try {
  /** The submission's, which settles the order of two that arrived in one millisecond. */
  id: number;
  playerId: number;
  challengeId: string;
  arrivedAt: Date;
  /** Null while it awaits its first. */
  verdict: Verdict | null;
  /** Sent from outside the contest. */
  guest: boolean;
}

/** How one entrant stands with one challenge. */
export interface Cell {
  /** Wrong tries before the solve, or so far. */
  wrong: number;
  /** Tries before any solve whose verdict is still out, or hidden by the freeze. */
  pending: number;
  /** `minute` is whole minutes from the start. `first`: nobody's accepted code arrived earlier. */
  solve?: { submissionId: number; arrivedAt: Date; minute: number; first: boolean };
}

export interface ScoreRow<Who extends Entrant = Entrant> {
  entrant: Who;
  /** Ties share one: 1, 1, 3. */
  rank: number;
  solved: number;
  penalty: number;
  /** In the order of the challenges. */
  cells: Cell[];
}

export interface Scoring {
  startsAt: Date;
  challengeIds: readonly string[];
  /** What arrived from this moment on shows only as pending. */
  hiddenFrom?: Date;
}

/** Compile errors and faults of ours are free. */
export function isWrongTry(verdict: Verdict): boolean {
  return verdict !== "accepted" && verdict !== "compile_error" && verdict !== "judge_error";
}

/** ICPC's ranking: the most solved, and then the least penalty. Only arrival counts, so verdicts may come in any order. */
export function scoreboard<Who extends Entrant>(
  scoring: Scoring,
  entrants: readonly Who[],
  tries: readonly Try[],
): ScoreRow<Who>[] {
  const rows = entrants.map((entrant) => ({
    entrant,
    cells: scoring.challengeIds.map((): Cell => ({ wrong: 0, pending: 0 })),
  }));
  const cellsOf = new Map(rows.flatMap(({ entrant, cells }) => entrant.playerIds.map((id) => [id, cells])));
  const solvedBySomebody = new Set<string>();
  for (const one of tries.toSorted((a, b) => +a.arrivedAt - +b.arrivedAt || a.id - b.id)) {
    const { id: submissionId, challengeId, arrivedAt, verdict } = one;
    const cell = cellsOf.get(one.playerId)?.[scoring.challengeIds.indexOf(challengeId)];
    if (!cell || cell.solve) continue;
    if (verdict === null || (scoring.hiddenFrom && arrivedAt >= scoring.hiddenFrom)) cell.pending++;
    else if (isWrongTry(verdict)) cell.wrong++;
    else if (verdict === "accepted" && !one.guest) {
      const minute = Math.floor((+arrivedAt - +scoring.startsAt) / 60_000);
      cell.solve = { submissionId, arrivedAt, minute, first: !solvedBySomebody.has(challengeId) };
      solvedBySomebody.add(challengeId);
    }
  }
  return ranked(rows);
}

export function penaltyOf({ solve, wrong }: Cell): number {
  return solve ? solve.minute + PENALTY_MINUTES * wrong : 0;
}

/** Among those who tie, whoever got there first stands first. */
function ranked<Who extends Entrant>(rows: { entrant: Who; cells: Cell[] }[]): ScoreRow<Who>[] {
  const totals = rows.map((row) => ({
    ...row,
    solved: row.cells.filter(({ solve }) => solve).length,
    penalty: row.cells.reduce((sum, cell) => sum + penaltyOf(cell), 0),
    last: Math.max(0, ...row.cells.map(({ solve }) => +(solve?.arrivedAt ?? 0))),
  }));
  totals.sort((a, b) => b.solved - a.solved || a.penalty - b.penalty || a.last - b.last);
  let rank = 0;
  return totals.map(({ entrant, cells, solved, penalty }, index) => {
    const above = totals[index - 1];
    if (above?.solved !== solved || above.penalty !== penalty) rank = index + 1;
    return { entrant, rank, solved, penalty, cells };
  });
}

/** The first three ranks, of those who solved anything. */
export function podiumOf<Row extends ScoreRow>(rows: readonly Row[]): Row[] {
  return rows.filter(({ rank, solved }) => rank <= 3 && solved > 0);
}
