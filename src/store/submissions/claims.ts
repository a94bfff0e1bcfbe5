import type { Language } from "../../game/language.js";
import type { Platform } from "../../game/platform.js";
import type { Client } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Prisma } from "../generated/client.js";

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

const CLAIM = {
  submissionId: true,
  platform: true,
  playerId: true,
  faults: true,
  version: true,
  submission: { select: { challengeId: true, language: true, source: true } },
} as const;

/** Due, and from a player who has none running. */
function claimable(platforms: Platform[], at: Date): Prisma.QueueEntryWhereInput {
  const player = { queueEntries: { none: { runningFor: { not: null } } } };
  return { platform: { in: platforms }, dueAt: { lte: at }, player };
}

async function firstClaim(client: Client, where: Prisma.QueueEntryWhereInput): Promise<Claim | undefined> {
  const row = await client.queueEntry.findFirst({
    where,
    orderBy: [{ rejudge: "asc" }, { turn: "asc" }, { submissionId: "asc" }],
    select: CLAIM,
  });
  if (!row) return undefined;
  const { submission, ...entry } = row;
  return { ...entry, ...withLanguage(submission) };
}

/** The submission whose turn it is. */
export function nextClaim(client: Client, platforms: Platform[], at: Date): Promise<Claim | undefined> {
  return firstClaim(client, claimable(platforms, at));
}

/** The same, passing over those that `canJudge` refuses. */
export async function nextClaimAmong(
  client: Client,
  { platforms, canJudge }: { platforms: Platform[]; canJudge: (task: Task) => boolean },
  at: Date,
): Promise<Claim | undefined> {
  const entries = await client.queueEntry.findMany({
    where: claimable(platforms, at),
    orderBy: [{ rejudge: "asc" }, { turn: "asc" }, { submissionId: "asc" }],
    select: { submissionId: true, submission: { select: { challengeId: true, language: true } } },
  });
  const next = entries.find(({ submission }) => canJudge(withLanguage(submission)));
  return next && claimOf(client, next.submissionId);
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

export function claimOf(client: Client, submissionId: number): Promise<Claim | undefined> {
  return firstClaim(client, { submissionId });
}

export async function waitingTasks(client: Client, platforms: Platform[], at: Date): Promise<Task[]> {
  const entries = await client.queueEntry.findMany({
    where: claimable(platforms, at),
    select: { submission: { select: { challengeId: true, language: true } } },
  });
  return entries.map(({ submission }) => withLanguage(submission));
}
