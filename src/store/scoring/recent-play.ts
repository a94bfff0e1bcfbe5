import { type Checkpoint, firstDayThatCounts, type RecentPlay, type Try } from "../../game/checkpoint.js";
import type { PastRound } from "../../game/streak.js";
import type { Client } from "../database/database.js";
import type { Member } from "../people/members.js";

// Plain SQL, because each accepted verdict waits for both statements.

export type Person = Pick<Member, "communityId" | "playerId">;

interface TryRow extends Omit<Try, "points" | "queued" | "arrivedAt" | "judgedAt"> {
  points: number | null;
  queued: number | null;
  arrivedAt: Date;
  judgedAt: Date | null;
}

/** Those that the checkpoint leaves out. Subqueries, since for a join PostgreSQL may read a whole table. */
export async function triesSince(client: Client, { playerId }: Person, past: Checkpoint): Promise<Try[]> {
  const rows = await client.rows<TryRow>`
    SELECT * FROM (
      SELECT id, "challengeId", language, "roundId", verdict, "arrivedAt", "judgedAt",
        (SELECT day FROM "Round" WHERE id = sent."roundId") AS day,
        (SELECT points FROM "Award" WHERE "submissionId" = sent.id) AS points,
        (SELECT "submissionId" FROM "QueueEntry" WHERE "submissionId" = sent.id) AS queued
      FROM "Submission" sent WHERE "playerId" = ${playerId} AND "arrivedAt" >= ${new Date(past.since)}
    ) try WHERE verdict IS NULL OR verdict IN ('accepted', 'judge_error') OR queued IS NOT NULL`;
  return rows
    .filter(({ day }) => day === null || day >= past.day)
    .map((row) => ({
      ...row,
      points: row.points ?? 0,
      queued: row.queued !== null,
      arrivedAt: Number(row.arrivedAt),
      judgedAt: Number(row.judgedAt),
    }));
}

/** Adds the rounds that bear on the streak. */
export async function recentPlay(
  client: Client,
  { communityId }: Person,
  past: Checkpoint,
  tries: Try[],
): Promise<RecentPlay> {
  const from = firstDayThatCounts(past, tries);
  if (from === undefined) return withoutRounds(past, tries);
  const rounds = await client.rows<PastRound & { firstDaily: number | null }>`
    SELECT id, kind, day, "closesAt", posted, disrupted,
      (SELECT MIN(id) FROM "Round" WHERE "communityId" = ${communityId} AND kind = 'daily') AS "firstDaily"
    FROM "Round" WHERE "communityId" = ${communityId} AND day >= ${from}`;
  return { past, tries, rounds, firstDaily: rounds[0]?.firstDaily ?? Infinity };
}

export function withoutRounds(past: Checkpoint, tries: Try[]): RecentPlay {
  return { past, tries, rounds: [], firstDaily: Infinity };
}
