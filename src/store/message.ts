import type { Earning } from "../game/points.js";
import type { Judgement } from "../judge/judgement.js";
import type { Client } from "./database.js";
import type { Delivery } from "./generated/client.js";
import { type Round, toRound, WITH_SCHEDULE } from "./round.js";

/** In the platform's own ids. */
interface Address {
  communityId: string;
  channelId: string;
}

interface ReplyAddress extends Address {
  userId: string;
  replyTo: string;
}

/** The facts of a message that the bot owes, as they stand when it is sent. */
export type Message =
  | { kind: "round"; to: Address; round: Round }
  | { kind: "solve"; to: Address; round: Round; playerName: string }
  | { kind: "verdict"; to: ReplyAddress; challengeId: string; judgement: Judgement; earning?: Earning }
  /** The judge keeps failing, and will try again later. */
  | { kind: "delay"; to: ReplyAddress; challengeId: string };

const ADDRESS = { externalId: true, community: { select: { externalId: true } } } as const;

function toAddress(channel: { externalId: string; community: { externalId: string } }): Address {
  return { communityId: channel.community.externalId, channelId: channel.externalId };
}

/** Undefined when events have overtaken the message. */
export function loadMessage(client: Client, delivery: Delivery, at: Date): Promise<Message | undefined> {
  const { roundId, submissionId, kind } = delivery;
  if (roundId !== null) return loadPost(client, { roundId, submissionId }, at);
  if (submissionId !== null) return loadReply(client, submissionId, kind === "delay");
  throw new Error(`Delivery ${delivery.id} is about nothing`);
}

async function loadPost(
  client: Client,
  { roundId, submissionId }: { roundId: number; submissionId: number | null },
  at: Date,
): Promise<Message | undefined> {
  const row = await client.round.findUniqueOrThrow({
    where: { id: roundId },
    include: { channel: { select: { ...WITH_SCHEDULE.channel.select, ...ADDRESS } } },
  });
  const post = { to: toAddress(row.channel), round: toRound(row) };
  if (submissionId === null)
    return row.closesAt && row.closesAt <= at ? undefined : { kind: "round", ...post };
  const { player } = await client.submission.findUniqueOrThrow({
    where: { id: submissionId },
    select: { player: { select: { name: true } } },
  });
  return { kind: "solve", ...post, playerName: player.name };
}

async function loadReply(client: Client, id: number, delayed: boolean): Promise<Message | undefined> {
  const row = await client.submission.findUniqueOrThrow({
    where: { id },
    omit: { source: true },
    include: { channel: { select: ADDRESS }, player: true, solve: true, award: true },
  });
  const to = { ...toAddress(row.channel), userId: row.player.externalId, replyTo: row.replyTo };
  const reply = { to, challengeId: row.challengeId };
  if (delayed) return row.verdict === null ? { kind: "delay", ...reply } : undefined;
  const earning = row.verdict === "accepted" ? earningOf(row) : undefined;
  return { kind: "verdict", ...reply, judgement: row.judgement as unknown as Judgement, earning };
}

function earningOf(row: {
  roundId: number | null;
  hints: number;
  solve: object | null;
  award: { points: number } | null;
}): Earning {
  if (row.award) return { kind: "points", points: row.award.points, hints: row.hints };
  if (row.roundId === null) return { kind: "practice" };
  return { kind: row.solve ? "scored_this_month" : "solved_this_round" };
}
