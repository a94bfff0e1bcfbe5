import { daysIn, featsIn } from "../../game/checkpoint.js";
import { countStreak, type Streak, type StreakDay, streakDays } from "../../game/streak.js";
import type { Client, Database } from "../database/database.js";
import { checkpointOf } from "./checkpoints.js";
import { type Person, recentPlay, triesSince } from "./recent-play.js";

/** Streaks are counted when asked for, so a late or changed verdict has nothing to repair. */
export class Streaks {
  constructor(private readonly database: Database) {}

  of(person: Person, at: Date): Promise<Streak> {
    return this.database.read((client) => streakOf(client, person, at));
  }

  /** Every day with a round, from the oldest. */
  days(person: Person, at: Date): Promise<StreakDay[]> {
    return this.database.read((client) => daysOf(client, person, at));
  }
}

export async function streakOf(client: Client, person: Person, at: Date): Promise<Streak> {
  const past = await checkpointOf(client, person, at);
  const tries = await triesSince(client, person, past);
  const recent = await recentPlay(client, person, past, tries);
  return countStreak(daysIn(recent, featsIn(tries), at), past.days.streak);
}

export async function daysOf(
  client: Client,
  { communityId, playerId }: Person,
  at: Date,
): Promise<StreakDay[]> {
  const rounds = await client.round.findMany({
    where: { communityId },
    orderBy: { id: "asc" },
    select: { id: true, day: true, closesAt: true, posted: true, kind: true, disrupted: true },
  });
  const doubtful = await client.submission.findMany({
    where: { playerId, OR: [{ verdict: null }, { verdict: "judge_error" }] },
    select: { roundId: true },
  });
  const solves = await client.solve.findMany({ where: { playerId }, select: { roundId: true } });
  return streakDays(rounds, { solved: roundIds(solves), unjudged: roundIds(doubtful) }, at);
}

function roundIds(rows: { roundId: number | null }[]): Set<number | null> {
  return new Set(rows.map(({ roundId }) => roundId));
}
