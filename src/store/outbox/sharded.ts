import type { Shards } from "../../game/shards.js";
import type { Database } from "../database/database.js";
import type { DeliveryFilter } from "./deliveries.js";

/** Discord's formula, for a community whose platform may be another. */
const shardInSql = (count: number): string =>
  `CASE WHEN community.platform = 'discord' THEN (community."externalId"::bigint >> 22) % ${count} END`;

/** Divides replies among bots that have divided Discord's shards. On PostgreSQL only. */
export class Sharded {
  constructor(private readonly database: Database) {}

  /** The first of the replies that are owed on these shards, or on any other since `overdue`. */
  async replies(
    { platforms, kinds, busyLanes }: DeliveryFilter,
    shards: Shards,
    overdue: Date,
  ): Promise<number[]> {
    const rows = await this.database.readOne((client) =>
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
}
