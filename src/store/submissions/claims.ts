import { type Sql, sqltag as sql } from "@prisma/client/runtime/client";
import type { Language } from "../../game/language.js";
import type { Platform } from "../../game/platform.js";
import type { Client } from "../database/database.js";
import { oneOf } from "../database/plain-sql.js";
import { withLanguage } from "../database/stored-language.js";

export interface Task {
  challengeId: string;
  language: Language;
}

/** A submission that this process has claimed. */
export interface Claim extends Task {
  submissionId: number;
  platform: Platform;
  playerId: number;
  /** How often the judge has failed on it. */
  faults: number;
  /** The entry's, when it was claimed. */
  version: number;
  source: string;
}

/** Due, and from a player who has none running. */
function claimable(platforms: Platform[], at: Date): Sql {
  return sql`${oneOf(sql`entry.platform`, platforms)} AND entry."dueAt" <= ${at}
    AND NOT EXISTS (SELECT 1 FROM "QueueEntry" other WHERE other."runningFor" = entry."playerId")`;
}

async function markRunning(client: Client, which: Sql, at: Date): Promise<Claim | undefined> {
  const [entry] = await client.rows<Omit<Claim, keyof Task | "source">>`
    UPDATE "QueueEntry" SET "runningFor" = "playerId", "startedAt" = ${at} WHERE "submissionId" = (${which})
    RETURNING "submissionId", platform, "playerId", faults, version`;
  if (!entry) return undefined;
  const [code] = await client.rows<Task & { source: string }>`
    SELECT "challengeId", language, source FROM "Submission" WHERE id = ${entry.submissionId}`;
  return code && { ...entry, ...withLanguage(code) };
}

/** The submission whose turn it is. */
export function claimNext(client: Client, platforms: Platform[], at: Date): Promise<Claim | undefined> {
  const next = sql`SELECT "submissionId" FROM "QueueEntry" entry WHERE ${claimable(platforms, at)}
    ORDER BY rejudge, turn, "submissionId" LIMIT 1`;
  return markRunning(client, next, at);
}

/** The same, passing over those that `canJudge` refuses. */
export async function claimNextAmong(
  client: Client,
  { platforms, canJudge }: { platforms: Platform[]; canJudge: (task: Task) => boolean },
  at: Date,
): Promise<Claim | undefined> {
  const entries = await client.rows<Task & { id: number }>`
    SELECT id, "challengeId", language FROM "QueueEntry" entry JOIN "Submission" ON id = "submissionId"
    WHERE ${claimable(platforms, at)} ORDER BY rejudge, turn, id`;
  const next = entries.map(withLanguage).find(canJudge);
  if (!next) return undefined;
  // Asked again, because another process may have claimed it since.
  const still = sql`SELECT "submissionId" FROM "QueueEntry" entry
    WHERE "submissionId" = ${next.id} AND ${claimable(platforms, at)}`;
  return markRunning(client, still, at);
}

/** The kinds of submission that are due, and of run that are queued, being judged or not. */
export async function queuedTasks(client: Client, platforms: Platform[], at: Date): Promise<Task[]> {
  const platform = { in: platforms };
  const select = { challengeId: true, language: true };
  const entries = await client.queueEntry.findMany({
    where: { platform, dueAt: { lte: at } },
    select: { submission: { select } },
  });
  const runs = await client.run.findMany({ where: { platform, queued: true }, select });
  return [...entries.map(({ submission }) => submission), ...runs].flatMap(({ challengeId, language }) =>
    language ? [withLanguage({ challengeId, language })] : [],
  );
}

export async function claimThis(client: Client, submissionId: number, at: Date): Promise<Claim | undefined> {
  // What is marked as running for this player was left by a worker that died.
  await client.change`
    UPDATE "QueueEntry" SET "runningFor" = NULL, "startedAt" = NULL
    WHERE "runningFor" = (SELECT "playerId" FROM "QueueEntry" WHERE "submissionId" = ${submissionId})`;
  return markRunning(client, sql`${submissionId}`, at);
}

/** The kinds of submission that could be claimed at this moment. */
export async function waitingTasks(client: Client, platforms: Platform[], at: Date): Promise<Task[]> {
  const tasks = await client.rows<Task>`
    SELECT DISTINCT "challengeId", language FROM "QueueEntry" entry JOIN "Submission" ON id = "submissionId"
    WHERE ${claimable(platforms, at)}`;
  return tasks.map(withLanguage);
}
