import { shardOf, type Shards } from "../../game/shards.js";
import type { Database } from "../database/database.js";
import { unclosed } from "../rounds/round.js";
import type { DeliveryFilter } from "./deliveries.js";

/** Discord's formula, for a community whose platform may be another. */
const shardInSql = (count: number): string =>
  `CASE WHEN community.platform = 'discord' THEN (community."externalId"::bigint >> 22) % ${count} END`;

/** What bots that have divided Discord's shards must know of each other. On PostgreSQL only. */
export class Sharded {
  constructor(private readonly database: Database) {}

  /** The first of the replies that are owed on these shards, or on any other since `overdue`. */
  async replies(
    { platforms, kinds, busyLanes }: DeliveryFilter,
    shards: Shards,
    overdue: Date,
  ): Promise<number[]> {
    const rows = await this.database.read((client) =>
      client.$queryRawUnsafe<{ id: number }[]>(
        `SELECT delivery.id FROM "Delivery" delivery
         LEFT JOIN "Submission" submission ON submission.id = delivery."submissionId"
         LEFT JOIN "Run" run ON run.id = delivery."runId"
         LEFT JOIN "Player" player ON player.id = coalesce(submission."playerId", run."playerId")
         LEFT JOIN "Community" community ON community.id = player."communityId"
         WHERE delivery.platform = ANY($1) AND delivery.kind = ANY($2) AND delivery.lane <> ALL($3::text[])
           AND (delivery."dueAt" <= $4::timestamp OR coalesce(${shardInSql(shards.count)} = ANY($5::int[]), true))
         ORDER BY delivery."dueAt", delivery.id LIMIT 10`,
        platforms,
        kinds,
        busyLanes,
        overdue.toISOString(),
        shards.ids,
      ),
    );
    return rows.map(({ id }) => id);
  }

  /** Notes that a bot hears these shards. Each signs in among the workers, as one that judges nothing. */
  async beat({ ids, count }: Shards, at: Date): Promise<void> {
    const names = ids.map((id) => `shard ${id}/${count}`);
    await this.database.writeOne(
      (client) => client.$executeRaw`
        INSERT INTO "Worker" (id, languages, "seenAt")
        SELECT unnest(${names}::text[]), '[]', ${at.toISOString()}::timestamp
        ON CONFLICT (id) DO UPDATE SET "seenAt" = excluded."seenAt"`,
    );
  }

  /** Marks the open rounds on the shards that no bot has heard since then, so that they break no streak. */
  async markUnheard(count: number, since: Date, at: Date): Promise<void> {
    const heard = await this.database.read((client) =>
      client.worker.findMany({ where: { seenAt: { gt: since } }, select: { id: true } }),
    );
    const names = new Set(heard.map(({ id }) => id));
    const unheard = Array.from({ length: count }, (_, id) => id).filter(
      (id) => !names.has(`shard ${id}/${count}`),
    );
    if (unheard.length === 0) return;
    const open = await this.database.read((client) =>
      client.round.findMany({
        where: { ...unclosed(at), disrupted: false, channel: { community: { platform: "discord" } } },
        select: { id: true, channel: { select: { community: { select: { externalId: true } } } } },
      }),
    );
    const ids = open
      .filter(({ channel }) => unheard.includes(shardOf(channel.community.externalId, count)))
      .map(({ id }) => id);
    if (ids.length === 0) return;
    await this.database.write((client) =>
      client.round.updateMany({ where: { id: { in: ids } }, data: { disrupted: true } }),
    );
  }
}
