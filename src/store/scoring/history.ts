import { type Sql, sqltag as sql } from "@prisma/client/runtime/client";
import type { Accepted, PlayerHistory } from "../../game/awards.js";
import { DAY_MS, monthOf } from "../../game/calendar.js";
import { cameBefore, type DatedRound } from "../../game/looks.js";
import type { Client } from "../database/database.js";

/** One player and one challenge. */
export interface Account {
  communityId: number;
  playerId: number;
  challengeId: string;
}

/** The submission whose verdict is being dealt with. */
export interface Judged {
  submissionId: number;
  at: Date;
}

export interface Attempt extends Accepted {
  verdict: string | null;
  formerVerdict: string | null;
  teamId: number | null;
  round: (DatedRound & { channelId: number }) | null;
  solve: { roundId: number } | null;
}

/** The round's columns mean nothing where `roundId` is null, nor the award's where `points` is. */
interface Row extends Omit<Attempt, "round" | "solve" | "award">, Omit<DatedRound, "id"> {
  roundId: number | null;
  channelId: number;
  solved: number | null;
  points: number | null;
  awardDay: string;
  month: string;
  paidHints: number | null;
  looks: number;
}

/** As much as the verdict can bear on. `attempts` adds those that a rejudge has just overturned. */
export async function loadHistory(
  client: Client,
  account: Account,
  judged: Judged,
): Promise<PlayerHistory & { attempts: Attempt[] }> {
  const { playerId, challengeId } = account;
  const rows =
    (await recentRows(client, account, judged)) ??
    (await rowsWhere(
      client,
      sql`sent."playerId" = ${playerId} AND sent."challengeId" = ${challengeId}
        AND (verdict = 'accepted' OR solve."roundId" IS NOT NULL)`,
    ));
  const attempts = rows.map(toAttempt);
  const accepted = attempts.filter(({ verdict }) => verdict === "accepted");
  const all = rows[0]?.looks ? await client.look.findMany({ where: { playerId, challengeId } }) : [];
  const looks = all.filter((look) => !accepted.some((one) => cameBefore(one, look)));
  return { attempts, accepted, looks, rounds: looks.length > 0 ? await roundsOf(client, account) : [] };
}

export function roundsOf(client: Client, { communityId, challengeId }: Account): Promise<DatedRound[]> {
  return client.round.findMany({ where: { communityId, challengeId }, orderBy: { id: "asc" } });
}

/**
 * The first accepted code, on which hints and looks turn, and all since last month began. Earlier months are settled,
 * unless the verdict is a rejudge's or a very late one, for which this gives nothing.
 */
async function recentRows(
  client: Client,
  { playerId, challengeId }: Account,
  { submissionId, at }: Judged,
): Promise<Row[] | undefined> {
  const start = new Date(Date.UTC(at.getUTCFullYear(), at.getUTCMonth() - 1));
  // A month begins earlier in the east.
  const since = new Date(+start - DAY_MS);
  const accepted = sql`SELECT id FROM "Submission"
    WHERE "challengeId" = ${challengeId} AND verdict = 'accepted' AND "playerId" = ${playerId}`;
  const rows = await rowsWhere(
    client,
    sql`sent.id IN (${accepted} AND "arrivedAt" >= ${since} UNION ALL SELECT (${accepted} ORDER BY "arrivedAt", id LIMIT 1))`,
  );
  const own = rows.find(({ id }) => id === submissionId);
  if (own?.formerVerdict !== null || own.arrivedAt < since) return undefined;
  if (rows.every(({ arrivedAt }) => arrivedAt >= since)) return rows;
  // Half of a month would be settled wrongly. An award of release 0.1 may be of the month after its round's.
  const month = monthOf(start.toISOString());
  const isRecent = (row: Row): boolean =>
    row.roundId === null || row.day >= month || (row.points !== null && row.month >= month);
  return isRecent(own) ? rows.filter((row, index) => index === 0 || isRecent(row)) : undefined;
}

/** In the order of arrival. Plain SQL, because each accepted verdict waits for it. */
function rowsWhere(client: Client, condition: Sql): Promise<Row[]> {
  return client.rows<Row>`
    SELECT sent.id, verdict, "formerVerdict", sent.hints, "arrivedAt", "teamId",
      sent."roundId", round."channelId", round.day, "opensAt", "closesAt", solve."roundId" AS solved,
      points, award.day AS "awardDay", month, award.hints AS "paidHints",
      (SELECT COUNT(*) FROM "Look" WHERE "playerId" = sent."playerId" AND "challengeId" = sent."challengeId") AS looks
    FROM "Submission" sent
    LEFT JOIN "Round" round ON round.id = sent."roundId"
    LEFT JOIN "Solve" solve ON solve."submissionId" = sent.id
    LEFT JOIN "Award" award ON award."submissionId" = sent.id
    WHERE ${condition} ORDER BY "arrivedAt", sent.id`;
}

function toAttempt(row: Row): Attempt {
  const { roundId, channelId, day, opensAt, closesAt, solved, points, awardDay, month, paidHints } = row;
  return {
    ...row,
    round: roundId === null ? null : { id: roundId, channelId, day, opensAt, closesAt },
    solve: solved === null ? null : { roundId: solved },
    award: points === null ? null : { day: awardDay, month, points, hints: paidHints },
  };
}
