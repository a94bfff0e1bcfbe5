import { join, sqltag as sql } from "@prisma/client/runtime/client";
import { MINUTE_MS } from "../../game/calendar.js";
import type { RaceEntry } from "../../game/race.js";
import type { Client } from "../database/database.js";
import type { Member } from "../people/members.js";

export interface Arrival extends RaceEntry {
  requestId: string;
  challengeId: string;
  /** Absent unless a round of the challenge is open, which it may be during a race too. */
  roundId?: number;
  arrivedAt: Date;
}

export interface Applicant extends Arrival, Member {
  /** Their allowance. */
  perMinute?: number;
}

/** All that taking a submission depends on, of its author. The counts of the queue leave rejudges out. */
export interface Situation {
  teamId: number | null;
  hints: number;
  repeats: number;
  /** Whether held code gives way to this. */
  held: number;
  /** Submissions in the minute before. */
  recent: number;
  waiting: number;
  turn: number | null;
}

/** One for each applicant, in their order. */
export function situationsOf(client: Client, applicants: Applicant[]): Promise<Situation[]> {
  const each = applicants.map(
    ({ playerId, requestId, challengeId, arrivedAt }, place) =>
      sql`SELECT ${place}, ${playerId}, ${requestId}, ${challengeId}, ${arrivedAt}, ${minuteBefore(arrivedAt)}`,
  );
  // The first SELECT gives no row, only the columns' types.
  return client.rows`
    WITH applicant (place, player, request, challenge, arrival, since) AS (
      SELECT id, "playerId", "requestId", "challengeId", "arrivedAt", "arrivedAt" FROM "Submission" WHERE FALSE
      UNION ALL ${join(each, " UNION ALL ")})
    SELECT (SELECT "teamId" FROM "Player" WHERE id = player) AS "teamId",
      (SELECT COUNT(*) FROM "Hint" WHERE "playerId" = player AND "challengeId" = challenge AND "takenAt" <= arrival) AS hints,
      (SELECT COUNT(*) FROM "Submission" WHERE "playerId" = player AND "requestId" = request) AS repeats,
      (SELECT COUNT(*) FROM "HeldCode" WHERE "playerId" = player AND "arrivedAt" <= arrival
        AND ("challengeId" = challenge OR "requestId" = request)) AS held,
      (SELECT COUNT(*) FROM "Submission" WHERE "playerId" = player AND "arrivedAt" > since AND "arrivedAt" <= arrival) AS recent,
      (SELECT COUNT(*) FROM "QueueEntry" WHERE "playerId" = player AND NOT rejudge) AS waiting,
      (SELECT MAX(turn) FROM "QueueEntry" WHERE "playerId" = player AND NOT rejudge AND NOT stalled) AS turn
    FROM applicant ORDER BY place`;
}

/** How long somebody who has used up their allowance has to wait for room in it. */
export async function waitOf(
  client: Client,
  { playerId, arrivedAt }: Applicant,
  perMinute: number,
): Promise<number> {
  const blocking = await client.submission.findFirst({
    where: { playerId, arrivedAt: { gt: minuteBefore(arrivedAt), lte: arrivedAt } },
    orderBy: { arrivedAt: "desc" },
    skip: perMinute - 1,
    select: { arrivedAt: true },
  });
  return +(blocking?.arrivedAt ?? arrivedAt) + MINUTE_MS - +arrivedAt;
}

function minuteBefore(at: Date): Date {
  return new Date(+at - MINUTE_MS);
}

/** One community's part of the queue. */
export interface Share {
  communityId: number;
  size: number;
  front: number;
  /** What is stalled pushes nothing back. */
  last: number | null;
}

export function sharesOf(client: Client): Promise<Share[]> {
  // CROSS JOIN makes SQLite start from the queue, and not from all the players.
  return client.rows`
    SELECT "communityId", COUNT(*) AS size, MIN(turn) AS front, MAX(turn) FILTER (WHERE NOT stalled) AS last
    FROM "QueueEntry" CROSS JOIN "Player" WHERE id = "playerId" AND rejudge = FALSE
    GROUP BY "communityId"`;
}
