import { shardOf, type Shards } from "../../game/shards.js";
import type { Database } from "../database/database.js";
import { unclosed } from "./round.js";

/** Which of Discord's shards have a bot, where several have divided them. On PostgreSQL only. */
export class ShardsHeard {
  constructor(private readonly database: Database) {}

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
