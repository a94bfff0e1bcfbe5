import { type Sql, sqltag as sql } from "@prisma/client/runtime/client";
import type { Platform } from "../../game/platform.js";
import type { Client, Database } from "../database/database.js";
import { oneOf } from "../database/plain-sql.js";
import { enqueueCount, enqueueErrand, gapAfter } from "./enqueue.js";
import { enqueuePostReminders } from "./enqueue-reminders.js";
import type { Delivery as Row } from "../generated/client.js";
import { dropCheckpointsOver, renewCheckpoint } from "../scoring/checkpoints.js";
import { errandOf, loadMessage } from "./load-message.js";
import { isErrand } from "./errand.js";
import type { Message } from "./message.js";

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
  /** Only these, if given. */
  ids?: number[];
}

export class Deliveries {
  constructor(private readonly database: Database) {}

  /** The message that has been due the longest. Nobody else takes it before `until`. */
  async claim(filter: DeliveryFilter, at: Date, until: Date): Promise<Delivery | undefined> {
    const taken = await this.database.writeOne(async (client) => {
      const [row] = await client.rows<Row>`
        SELECT id, platform, kind, lane, key, tries, "firstTriedAt", subject, month,
          "roundId", "submissionId", "runId", "channelId", "playerId"
        FROM "Delivery" WHERE ${matching(filter)} AND "dueAt" <= ${at} ORDER BY "dueAt", id LIMIT 1`;
      if (!row) return undefined;
      // Of two processes that pick one row, the second changes nothing.
      const claimed = await client.change`
        UPDATE "Delivery" SET tries = tries + 1, stale = FALSE, urgent = FALSE,
          "dueAt" = ${until}, "firstTriedAt" = ${row.firstTriedAt ?? at}
        WHERE id = ${row.id} AND tries = ${row.tries} AND "dueAt" <= ${at}`;
      return claimed > 0 ? row : undefined;
    });
    if (!taken) return undefined;
    const { id, platform, lane, key, tries, firstTriedAt } = taken;
    const message = errandOf(taken) ?? (await this.database.read((client) => loadMessage(client, taken, at)));
    return { id, platform, lane, key, tries: tries + 1, triedAt: firstTriedAt ?? undefined, message };
  }

  async nextDueAt(filter: DeliveryFilter): Promise<Date | undefined> {
    const [next] = await this.database.readOne(
      (client) => client.rows<{ dueAt: Date }>`
        SELECT "dueAt" FROM "Delivery" WHERE ${matching(filter)} ORDER BY "dueAt" LIMIT 1`,
    );
    return next?.dueAt;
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

  async sent(delivery: Delivery, at: Date, messageId?: string): Promise<void> {
    const { id, platform, key, message, triedAt } = delivery;
    if (message?.kind === "verdict" || message?.kind === "run") {
      await this.database.writeOne((client) => client.change`DELETE FROM "Delivery" WHERE id = ${id}`);
      // Apart, so that a failure here does not have the verdict sent again.
      const renewal = message.kind === "verdict" && message.renewal;
      if (renewal) await this.database.write((client) => renewCheckpoint(client, renewal, at));
      return;
    }
    return this.database.write(async (client) => {
      const [row] = await client.rows<{ stale: boolean; urgent: boolean }>`
        DELETE FROM "Delivery" WHERE id = ${id} RETURNING stale, urgent`;
      if (!row) return;
      await noteProblem(client, delivery, null);
      if (message && isErrand(message) && row.stale) {
        await enqueueErrand(client, message, {
          platform,
          lane: delivery.lane,
          at: row.urgent ? at : new Date(+at + gapAfter(message.kind)),
        });
      }
      if (message?.kind !== "round" && message?.kind !== "solve") return;
      const { round, news } = message;
      const posted = message.kind === "round";
      await client.round.updateMany({
        where: { id: round.id },
        data: { ...(messageId && { messageId, messageKey: key, posted }), ...(!posted && { countedAt: at }) },
      });
      if (messageId) await dropCheckpointsOver(client, round.id);
      if (posted) await enqueuePostReminders(client, round.id, at);
      // A retry may have found its message already there, with the count of the first try.
      const found = messageId !== undefined && triedAt !== undefined && news.solvers.count > 0;
      if (row.stale || found) await enqueueCount(client, { platform, round, at });
    });
  }

  abandon(delivery: Delivery, at: Date, problem: string): Promise<void> {
    const { id, message } = delivery;
    return this.database.write(async (client) => {
      await client.delivery.deleteMany({ where: { id } });
      await noteProblem(client, delivery, problem);
      if (message?.kind !== "solve") return;
      await client.round.updateMany({ where: { id: message.round.id }, data: { countedAt: at } });
    });
  }
}

function matching({ platforms, kinds, busyLanes, ids }: DeliveryFilter): Sql {
  return sql`${oneOf(sql`platform`, platforms)} AND ${oneOf(sql`kind`, kinds)}
    AND NOT ${oneOf(sql`lane`, busyLanes)} AND ${ids ? oneOf(sql`id`, ids) : sql`TRUE`}`;
}

/** Only a round's post or a podium says anything about its channel: a count fails whenever its post is deleted. */
async function noteProblem(client: Client, { message }: Delivery, problem: string | null): Promise<void> {
  if (message?.kind !== "round" && message?.kind !== "podium") return;
  const id = message.kind === "round" ? message.round.channelId : message.channelId;
  await client.channel.updateMany({ where: { id }, data: { problem } });
}
