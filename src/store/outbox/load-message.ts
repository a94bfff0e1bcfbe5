import { hasClosed } from "../../game/round.js";
import type { Judgement } from "../../judge/judgement.js";
import type { Client } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Delivery } from "../generated/client.js";
import { toRound } from "../rounds/round.js";
import { newsOf } from "../rounds/round-news.js";
import { podiumOf } from "../scoring/seasons.js";
import { toRun } from "../submissions/runs.js";
import { ERRAND_KINDS } from "./errand.js";
import type { Address, Message } from "./message.js";
import { loadReply } from "./reply.js";

const ADDRESS = { externalId: true, community: { select: { externalId: true } } } as const;

function toAddress(channel: { externalId: string; community: { externalId: string } }): Address {
  return { communityId: channel.community.externalId, channelId: channel.externalId };
}

/** An errand has nothing to load yet. */
export function errandOf({ kind, subject, playerId, channelId }: Delivery): Message | undefined {
  const errand = ERRAND_KINDS.find((one) => one === kind);
  if (!errand) return undefined;
  return {
    kind: errand,
    subject: subject ?? "",
    playerId: playerId ?? undefined,
    channelId: channelId ?? undefined,
  };
}

/** Undefined when events have overtaken the message, or what it is about has been deleted since the claim. */
export function loadMessage(client: Client, delivery: Delivery, at: Date): Promise<Message | undefined> {
  const { roundId, submissionId, runId, channelId, month, kind } = delivery;
  if (roundId !== null) return loadPost(client, { roundId, kind }, at);
  if (channelId !== null && month !== null) return loadPodium(client, channelId, month);
  if (submissionId !== null && kind === "delay") return loadDelay(client, submissionId, at);
  if (submissionId !== null) return loadReply(client, { id: submissionId, delayed: false }, at);
  if (runId !== null) return loadRunResult(client, runId);
  throw new Error(`Delivery ${delivery.id} is about nothing`);
}

async function loadPost(
  client: Client,
  { roundId, kind }: { roundId: number; kind: Delivery["kind"] },
  at: Date,
): Promise<Message | undefined> {
  const row = await client.round.findUnique({
    where: { id: roundId },
    include: { channel: { select: ADDRESS } },
  });
  if (!row) return undefined;
  const round = await toRound(client, row);
  const post = { to: toAddress(row.channel), round, news: await newsOf(client, round) };
  if (kind === "round") return hasClosed(row, at) ? undefined : { kind, ...post };
  const { messageId, messageKey: key, posted } = row;
  if (messageId !== null && key !== null)
    return { kind: "solve", ...post, shown: { messageId, key, posted } };
  return post.news.solvers.count > 0 ? { kind: "solve", ...post } : undefined;
}

async function loadDelay(client: Client, id: number, at: Date): Promise<Message | undefined> {
  const message = await loadReply(client, { id, delayed: true }, at);
  const entry = await client.queueEntry.findUnique({
    where: { submissionId: id },
    select: { faults: true, submission: { select: { language: true } } },
  });
  if (message?.kind !== "delay") return undefined;
  return { ...message, ...(entry && withLanguage(entry.submission)), unattended: entry?.faults === 0 };
}

async function loadRunResult(client: Client, id: number): Promise<Message | undefined> {
  const row = await client.run.findUnique({
    where: { id },
    include: { channel: { select: ADDRESS }, player: { select: { externalId: true } } },
  });
  if (!row) return undefined;
  return {
    kind: "run",
    to: { ...toAddress(row.channel), userId: row.player.externalId, replyTo: row.replyTo },
    run: toRun(row),
    judgement: row.judgement === null ? undefined : (JSON.parse(row.judgement) as Judgement),
  };
}

async function loadPodium(client: Client, channelId: number, month: string): Promise<Message | undefined> {
  const channel = await client.channel.findUnique({
    where: { id: channelId },
    select: { ...ADDRESS, communityId: true },
  });
  if (!channel) return undefined;
  const { communityId } = channel;
  const podium = await podiumOf(client, communityId, month);
  return podium && { kind: "podium", to: toAddress(channel), communityId, channelId, month, podium };
}
