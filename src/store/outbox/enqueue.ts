import { randomBytes } from "node:crypto";
import type { Platform } from "../../game/platform.js";
import type { Client } from "../database/database.js";
import type { Prisma } from "../generated/client.js";
import type { Errand } from "./errand.js";

// Call these in the transaction that stores the news, so that neither exists without the other.

/** Twelve edits a minute: Discord allows five in five seconds in a channel, Slack fifty a minute. */
export const COUNT_GAP_MS = 5000;

/** All eight boards that a channel can have, and its solver count, stay within Slack's fifty edits a minute. */
export const BOARD_GAP_MS = 15_000;

/** The least time between two errands on one subject. */
export function gapAfter(kind: Errand["kind"]): number {
  return kind === "board" || kind === "contest" ? BOARD_GAP_MS : COUNT_GAP_MS;
}

interface Due {
  platform: Platform;
  at: Date;
}

interface RoundDue extends Due {
  round: { id: number; channelId: number };
}

export function enqueuePost(client: Client, { platform, round, at }: RoundDue): Promise<void> {
  return enqueue(client, {
    platform,
    kind: "round",
    roundId: round.id,
    lane: `channel:${round.channelId}`,
    dueAt: at,
  });
}

/**
 * Brings a round's solver count up to date. A round owes one message at most, which is drawn when it is sent,
 * so any number of solves in between make one edit.
 */
export async function enqueueCount(client: Client, { platform, round, at }: RoundDue): Promise<void> {
  const roundId = round.id;
  if ((await client.change`UPDATE "Delivery" SET stale = TRUE WHERE "roundId" = ${roundId}`) > 0) return;
  const { countedAt } = await client.round.findUniqueOrThrow({ where: { id: roundId } });
  const dueAt = new Date(Math.max(at.getTime(), (countedAt?.getTime() ?? 0) + COUNT_GAP_MS));
  await enqueue(client, { platform, kind: "solve", roundId, lane: `channel:${round.channelId}`, dueAt });
}

export function enqueuePodium(
  client: Client,
  podium: Due & { channelId: number; month: string },
): Promise<void> {
  const { platform, channelId, month, at } = podium;
  return enqueue(client, {
    platform,
    kind: "podium",
    channelId,
    month,
    lane: `channel:${channelId}`,
    dueAt: at,
  });
}

export function enqueueReply(
  client: Client,
  reply: Due & { kind: "verdict" | "delay"; playerId: number; submissionId: number },
): Promise<void> {
  const { platform, kind, submissionId, playerId, at } = reply;
  return enqueue(client, { platform, kind, submissionId, lane: `player:${playerId}`, dueAt: at });
}

export function enqueueRunResult(client: Client, run: Due & { id: number; playerId: number }): Promise<void> {
  const { platform, id, playerId, at } = run;
  // In a lane of its own, so that a result that is slow to send holds up no verdict.
  return enqueue(client, { platform, kind: "run", runId: id, lane: `runs:${playerId}`, dueAt: at });
}

/** If it is owed already, that one serves: or, if it is under way, it is done once more. */
export async function enqueueErrand(
  client: Client,
  errand: Errand,
  { platform, lane, at }: Due & { lane: string },
): Promise<void> {
  const { kind, subject, playerId = null, channelId } = errand;
  const owed = await client.delivery.updateMany({
    where: { kind, subject, playerId },
    data: { stale: true },
  });
  if (owed.count === 0)
    await enqueue(client, { platform, kind, subject, playerId, channelId, lane, dueAt: at });
}

async function enqueue(
  client: Client,
  delivery: Omit<Prisma.DeliveryUncheckedCreateInput, "key">,
): Promise<void> {
  const { platform, kind, lane, dueAt, subject = null, month = null } = delivery;
  const { roundId = null, submissionId = null, runId = null, channelId = null, playerId = null } = delivery;
  // Random, because a platform remembers keys across databases.
  const key = randomBytes(10).toString("hex");
  await client.change`
    INSERT INTO "Delivery" (platform, kind, lane, key, "dueAt", subject, month,
      "roundId", "submissionId", "runId", "channelId", "playerId")
    VALUES (${platform}, ${kind}, ${lane}, ${key}, ${dueAt}, ${subject}, ${month},
      ${roundId}, ${submissionId}, ${runId}, ${channelId}, ${playerId})`;
}
