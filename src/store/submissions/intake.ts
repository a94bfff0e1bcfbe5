import { join, raw, sqltag as sql } from "@prisma/client/runtime/client";
import { maySendMore, nextTurn, roomFor, type Waiting } from "../../game/queue.js";
import { replyExpiry } from "../../game/reply-expiry.js";
import type { Client, Database } from "../database/database.js";
import type { NewSubmission, Receipt, SubmissionRejection } from "./new-submission.js";
import { type Applicant, type Share, sharesOf, type Situation, situationsOf, waitOf } from "./situation.js";
import { type Standing, stillStanding } from "./standing.js";

type Limited = Applicant & { queueLength?: number };
export type Application = NewSubmission & Limited;

interface Entry extends Standing {
  application: Application;
  turn: number;
  receipt: Receipt & { kind: "queued" };
}

/** Stores different people's submissions as if one after another, in the same few statements however many they are. */
export async function takeIn(
  client: Client,
  batch: Application[],
  shared: Database["shared"],
): Promise<Receipt[]> {
  const situations = await situationsOf(client, batch);
  const shares = await sharesOf(client);
  const wasEmpty = shares.length === 0;
  const [receipts, entries]: [Receipt[], Entry[]] = [[], []];
  for (const [place, application] of batch.entries()) {
    const situation = situations[place] as Situation;
    const rejection = await findRejection(client, application, situation, shares);
    if (rejection) {
      receipts.push(rejection);
      continue;
    }
    const turn = joinLine(shares, application.communityId, situation.turn);
    const receipt = { kind: "queued" as const, ahead: entries.filter((other) => other.turn <= turn).length };
    const { hints, teamId } = application.standing
      ? await stillStanding(client, application.standing)
      : situation;
    if (situation.held > 0)
      await client.change`DELETE FROM "HeldCode" WHERE "playerId" = ${application.playerId}`;
    receipts.push(receipt);
    entries.push({ application, hints, teamId, turn, receipt });
  }
  const [first] = entries;
  if (!first) return receipts;
  if (!wasEmpty) await addThoseAhead(client, entries);
  const ids = await insert(client, entries);
  await shared?.dispatch(client, first.application.arrivedAt, ids);
  return receipts;
}

export async function findRejection(
  client: Client,
  applicant: Limited,
  { repeats, recent, waiting }: Situation,
  shares: Share[],
): Promise<SubmissionRejection | undefined> {
  const { playerId, communityId, roundId, perMinute = Infinity, queueLength = Infinity } = applicant;
  if (repeats > 0) return { kind: "repeat" };
  if (recent >= perMinute) return { kind: "too_fast", waitMs: await waitOf(client, applicant, perMinute) };
  if (waiting > 0 && !maySendMore(await waitingOf(client, playerId), roundId ?? null))
    return { kind: "too_many" };
  const total = shares.reduce((sum, { size }) => sum + size, 0);
  const community = shares.find((share) => share.communityId === communityId)?.size ?? 0;
  const room = roomFor({ total, community }, queueLength);
  return room === "room" ? undefined : { kind: room };
}

function waitingOf(client: Client, playerId: number): Promise<Waiting[]> {
  return client.rows`
    SELECT stalled, "roundId" FROM "QueueEntry" entry JOIN "Submission" ON id = "submissionId"
    WHERE entry."playerId" = ${playerId} AND NOT rejudge`;
}

/** Gives the new entry's turn, and counts it in. */
function joinLine(shares: Share[], communityId: number, ownTurn: number | null): number {
  const share = shares.find((one) => one.communityId === communityId);
  const front = shares.length > 0 ? Math.min(...shares.map((one) => one.front)) : null;
  const turn = ownTurn ?? nextTurn({ front, communityLast: share?.last ?? null });
  if (!share) shares.push({ communityId, size: 1, front: turn, last: turn });
  else Object.assign(share, { size: share.size + 1, last: Math.max(share.last ?? 0, turn) });
  return turn;
}

async function addThoseAhead(client: Client, entries: Entry[]): Promise<void> {
  const counts = entries.map(
    ({ turn }, place) => sql`COUNT(*) FILTER (WHERE turn <= ${turn}) AS ${raw(`"${place}"`)}`,
  );
  const [ahead] = await client.rows<Record<number, number>>`
    SELECT ${join(counts)} FROM "QueueEntry" WHERE rejudge = FALSE AND "runningFor" IS NULL AND NOT stalled`;
  entries.forEach(({ receipt }, place) => (receipt.ahead += ahead?.[place] ?? 0));
}

async function insert(client: Client, entries: Entry[]): Promise<number[]> {
  const submissions = entries.map(({ application: one, hints, teamId }) => {
    const expiresAt = replyExpiry(one.platform, one.answeredAt ?? one.arrivedAt);
    return sql`(${one.requestId}, ${one.playerId}, ${one.channelId}, ${one.challengeId}, ${one.arrivedAt},
      ${one.roundId ?? null}, ${one.duelId ?? null}, ${one.contestId ?? null}, ${one.guest ?? false}, ${hints}, ${teamId},
      ${one.language}, ${one.source}, ${Buffer.byteLength(one.source)}, ${one.replyTo}, ${expiresAt},
      ${one.repairNote ?? null}, ${one.flattened ?? false}, ${one.fromMessage ?? false})`;
  });
  const stored = await client.rows<{ id: number; playerId: number }>`
    INSERT INTO "Submission" ("requestId", "playerId", "channelId", "challengeId", "arrivedAt",
      "roundId", "duelId", "contestId", guest, hints, "teamId",
      language, source, bytes, "replyTo", "replyExpiresAt",
      "repairNote", flattened, "fromMessage")
    VALUES ${join(submissions)} RETURNING id, "playerId"`;
  const ids = new Map(stored.map(({ id, playerId }) => [playerId, id]));
  const rows = entries.map(
    ({ application: { playerId, platform, arrivedAt }, turn }) =>
      sql`(${ids.get(playerId)}, ${platform}, ${playerId}, ${arrivedAt}, ${turn})`,
  );
  await client.change`
    INSERT INTO "QueueEntry" ("submissionId", platform, "playerId", "dueAt", turn) VALUES ${join(rows)}`;
  return [...ids.values()];
}
