import type { RaceEntry } from "../../game/race.js";
import type { Client } from "../database/database.js";
import type { Member } from "../people/members.js";

export const MINUTE_MS = 60_000;

export interface Arrival extends RaceEntry {
  requestId: string;
  challengeId: string;
  /** Absent for practice, and in a race. */
  roundId?: number;
  arrivedAt: Date;
}

/** All that taking a submission depends on. The counts of the queue leave rejudges out. */
export interface Situation {
  teamId: number | null;
  hints: bigint;
  repeats: bigint;
  /** Whether held code gives way to this. */
  held: bigint;
  /** The arrival that uses up the player's allowance, if any does. There is room again when it is a minute old. */
  blockingAt: Date | null;
  total: bigint;
  community: bigint;
  own: bigint;
  front: number | bigint | null;
  communityLast: number | bigint | null;
  ownTurn: number | bigint | null;
}

/** Plain SQL, because every acknowledgement waits for it: bench/queue-queries.ts has its Prisma form. */
export async function situationOf(
  client: Client,
  { playerId, communityId }: Member,
  { requestId, arrivedAt, challengeId }: Arrival,
  perMinute = 1,
): Promise<Situation> {
  const since = new Date(arrivedAt.getTime() - MINUTE_MS);
  // CROSS JOIN makes SQLite start from the queue, and not from all the players.
  const [situation] = await client.$queryRaw<[Situation]>`
    SELECT line.*,
      (SELECT "teamId" FROM "Player" WHERE id = ${playerId}) AS "teamId",
      (SELECT COUNT(*) FROM "Hint" WHERE "playerId" = ${playerId} AND "challengeId" = ${challengeId}) AS hints,
      (SELECT COUNT(*) FROM "Submission" WHERE "playerId" = ${playerId} AND "requestId" = ${requestId}) AS repeats,
      (SELECT COUNT(*) FROM "HeldCode"
        WHERE "playerId" = ${playerId} AND "arrivedAt" <= ${arrivedAt}
          AND ("challengeId" = ${challengeId} OR "requestId" = ${requestId})) AS held,
      (SELECT "arrivedAt" FROM "Submission"
        WHERE "playerId" = ${playerId} AND "arrivedAt" > ${since} AND "arrivedAt" <= ${arrivedAt}
        ORDER BY "arrivedAt" DESC LIMIT 1 OFFSET ${perMinute - 1}) AS "blockingAt"
    FROM (
      SELECT COUNT(*) AS total, MIN(turn) AS front,
        COUNT(*) FILTER (WHERE "communityId" = ${communityId}) AS community,
        MAX(turn) FILTER (WHERE "communityId" = ${communityId} AND NOT stalled) AS "communityLast",
        COUNT(*) FILTER (WHERE id = ${playerId}) AS own,
        MAX(turn) FILTER (WHERE id = ${playerId} AND NOT stalled) AS "ownTurn"
      FROM "QueueEntry" CROSS JOIN "Player" WHERE id = "playerId" AND rejudge = FALSE
    ) line`;
  return situation;
}
