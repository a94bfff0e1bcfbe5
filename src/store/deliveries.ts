import { randomBytes } from "node:crypto";
import type { Platform } from "../game/platform.js";
import type { Client, Database } from "./database.js";
import type { Prisma } from "./generated/client.js";
import { loadMessage, type Message } from "./message.js";

/** A message that this process has claimed. */
export interface Delivery {
  id: number;
  platform: Platform;
  lane: string;
  key: string;
  /** Counting this one. */
  tries: number;
  /** When the first try began, if this is a later one. */
  triedAt?: Date;
  /** Absent when events have overtaken it. */
  message?: Message;
}

export interface DeliveryFilter {
  platforms: Platform[];
  kinds: Message["kind"][];
  busyLanes: string[];
}

export class Deliveries {
  constructor(private readonly database: Database) {}

  /** The message that has been due the longest. Nobody else takes it before `until`. */
  claim(filter: DeliveryFilter, at: Date, until: Date): Promise<Delivery | undefined> {
    return this.database.write(async (client) => {
      const row = await client.delivery.findFirst({
        where: { ...matching(filter), dueAt: { lte: at } },
        orderBy: [{ dueAt: "asc" }, { id: "asc" }],
      });
      if (!row) return undefined;
      const { id, platform, lane, key, tries, firstTriedAt } = row;
      const { count } = await client.delivery.updateMany({
        where: { id, tries },
        data: { tries: tries + 1, dueAt: until, firstTriedAt: firstTriedAt ?? at },
      });
      if (count === 0) return undefined;
      const message = await loadMessage(client, row, at);
      return { id, platform, lane, key, tries: tries + 1, triedAt: firstTriedAt ?? undefined, message };
    });
  }

  async nextDueAt(filter: DeliveryFilter): Promise<Date | undefined> {
    const { _min } = await this.database.read((client) =>
      client.delivery.aggregate({ where: matching(filter), _min: { dueAt: true } }),
    );
    return _min.dueAt ?? undefined;
  }

  /** Keeps a claim alive, or sets the time of the next try after a `problem`. */
  postpone(delivery: Delivery, dueAt: Date, problem?: string): Promise<void> {
    return this.database.write(async (client) => {
      await client.delivery.updateMany({
        where: { id: delivery.id, tries: delivery.tries },
        data: { dueAt },
      });
      if (problem !== undefined) await noteProblem(client, delivery, problem);
    });
  }

  sent(delivery: Delivery, messageId?: string): Promise<void> {
    const { id, message } = delivery;
    return this.database.write(async (client) => {
      await client.delivery.deleteMany({ where: { id } });
      if (message?.kind === "round") {
        await client.round.updateMany({ where: { id: message.round.id }, data: { messageId } });
      }
      await noteProblem(client, delivery, null);
    });
  }

  abandon(delivery: Delivery, problem: string): Promise<void> {
    return this.database.write(async (client) => {
      await client.delivery.deleteMany({ where: { id: delivery.id } });
      await noteProblem(client, delivery, problem);
    });
  }
}

function matching({ platforms, kinds, busyLanes }: DeliveryFilter): Prisma.DeliveryWhereInput {
  return { platform: { in: platforms }, kind: { in: kinds }, lane: { notIn: busyLanes } };
}

/** Only a post says anything about its channel. */
async function noteProblem(client: Client, { message }: Delivery, problem: string | null): Promise<void> {
  if (message?.kind !== "round" && message?.kind !== "solve") return;
  await client.channel.updateMany({ where: { id: message.round.channelId }, data: { problem } });
}

interface Debt {
  platform: Platform;
  submissionId?: number;
  at: Date;
}

/** Call it in the transaction that stores the news, so that neither exists without the other. */
export function owePost(
  client: Client,
  post: Debt & { kind: "round" | "solve"; round: { id: number; channelId: number } },
): Promise<void> {
  return owe(client, { ...post, roundId: post.round.id, lane: `channel:${post.round.channelId}` });
}

export function oweReply(
  client: Client,
  reply: Debt & { kind: "verdict" | "delay"; playerId: number },
): Promise<void> {
  return owe(client, { ...reply, lane: `player:${reply.playerId}` });
}

async function owe(
  client: Client,
  debt: Debt & { kind: Message["kind"]; lane: string; roundId?: number },
): Promise<void> {
  const { platform, kind, lane, roundId, submissionId, at } = debt;
  // Random, because a platform remembers keys across databases.
  const key = randomBytes(10).toString("hex");
  await client.delivery.create({ data: { platform, kind, lane, key, roundId, submissionId, dueAt: at } });
}
