import { DAY_MS } from "./calendar.js";

export interface Skill {
  mu: number;
  sigma: number;
}

/** openskill's own. */
const NEWCOMER: Skill = { mu: 25, sigma: 25 / 3 };
const POINTS_A_MU = 40;
const FIRST_RATING = 1000;

/** What a pair's first, second and third meeting within `MEETINGS_MS` weigh. Later ones weigh nothing. */
const MEETING_WEIGHTS = [1, 0.5, 0.25];
export const MEETINGS_MS = 30 * DAY_MS;

/** A win that was handed over this early, with nothing solved, earns only a share. Resigning costs in full. */
const EARLY_RESIGNATION = { ms: 5 * 60_000, share: 0.25 };

export interface Rated {
  playerId: number;
  rank: number;
  skill: Skill;
  solved: boolean;
  /** From the start. */
  resignedAfterMs?: number;
}

/** A player's skill, given the sum of what their duels changed. */
export function skillAfter({ mu, sigma }: Skill): Skill {
  return { mu: NEWCOMER.mu + mu, sigma: NEWCOMER.sigma + sigma };
}

/** The number that people see, given the same sum. */
export function ratingAfter(muChange: number): number {
  return FIRST_RATING + ratingPoints(muChange);
}

export function ratingPoints(muChange: number): number {
  return Math.round(POINTS_A_MU * muChange) || 0;
}

/**
 * What a duel adds to each player's skill. A race is rated pair by pair, and then averaged, so that two who keep
 * meeting stop moving each other whoever else is in it. `meetings` counts a pair's earlier ones.
 */
export async function skillChanges(
  players: readonly Rated[],
  meetings: (one: number, other: number) => number,
): Promise<Skill[]> {
  // Loading it would slow every start.
  const { rate } = await import("openskill");
  return players.map((player) => {
    const change = { mu: 0, sigma: 0 };
    for (const other of players.filter((one) => one !== player)) {
      const [[after]] = rate([[player.skill], [other.skill]], { rank: [player.rank, other.rank] });
      const repeat = MEETING_WEIGHTS[meetings(player.playerId, other.playerId)] ?? 0;
      const weight = (repeat * (isGift(player, other) ? EARLY_RESIGNATION.share : 1)) / (players.length - 1);
      change.mu += weight * (after.mu - player.skill.mu);
      change.sigma += weight * (after.sigma - player.skill.sigma);
    }
    return change;
  });
}

function isGift(player: Rated, { rank, resignedAfterMs = Infinity }: Rated): boolean {
  return player.rank < rank && !player.solved && resignedAfterMs < EARLY_RESIGNATION.ms;
}
