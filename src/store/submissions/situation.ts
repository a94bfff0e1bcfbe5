import { join, raw, sqltag as sql } from "@prisma/client/runtime/client";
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
  /** The arrival that uses up the player's allowance, if any does. There is room again when it is a minute old. */
  blockingAt: Date | string | null;
  waiting: number;
  turn: number | null;
}

/** One for each applicant, in their order. */
export function situationsOf(client: Client, applicants: Applicant[]): Promise<Situation[]> {
  const each = applicants.map(({ playerId, requestId, challengeId, arrivedAt, perMinute = 1 }, place) => {
    const since = new Date(arrivedAt.getTime() - MINUTE_MS);
    const own = sql`"playerId" = ${playerId}`;
    return sql`
      SELECT ${raw(String(place))} AS place,
        (SELECT "teamId" FROM "Player" WHERE id = ${playerId}) AS "teamId",
        (SELECT COUNT(*) FROM "Hint"
          WHERE ${own} AND "challengeId" = ${challengeId} AND "takenAt" <= ${arrivedAt}) AS hints,
        (SELECT COUNT(*) FROM "Submission" WHERE ${own} AND "requestId" = ${requestId}) AS repeats,
        (SELECT COUNT(*) FROM "HeldCode" WHERE ${own} AND "arrivedAt" <= ${arrivedAt}
          AND ("challengeId" = ${challengeId} OR "requestId" = ${requestId})) AS held,
        (SELECT "arrivedAt" FROM "Submission" WHERE ${own} AND "arrivedAt" > ${since} AND "arrivedAt" <= ${arrivedAt}
          ORDER BY "arrivedAt" DESC LIMIT 1 OFFSET ${perMinute - 1}) AS "blockingAt",
        (SELECT COUNT(*) FROM "QueueEntry" WHERE ${own} AND NOT rejudge) AS waiting,
        (SELECT MAX(turn) FROM "QueueEntry" WHERE ${own} AND NOT rejudge AND NOT stalled) AS turn`;
  });
  return client.rows`${join(each, " UNION ALL ")} ORDER BY place`;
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
