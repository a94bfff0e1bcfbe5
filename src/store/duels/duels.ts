import { type DuelTry, sufferedOutage, type Voided } from "../../game/duel.js";
import type { Language } from "../../game/language.js";
import type { Platform } from "../../game/platform.js";
import { Refusal } from "../../game/refusal.js";
import type { Client, Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Duel as Row } from "../generated/client.js";
import type { Member, Place } from "../people/members.js";
import { currentDuel, type Duel, endDuel, enqueuePart, findDuels, loadDuel, triesOf } from "./duel.js";
import { refreshDuel, settle } from "./refresh.js";
import { type Stock, startDuel } from "./start.js";

export type PlayedDuel = Duel & { tries: DuelTry[] };

/** With its community's id on the platform. */
export type UnfinishedDuel = Row & { externalId: string };

export class Duels {
  constructor(private readonly database: Database) {}

  get(id: number): Promise<PlayedDuel> {
    return this.database.read(async (client) => ({
      ...(await loadDuel(client, id)),
      tries: await triesOf(client, id),
    }));
  }

  async exists({ communityId }: Place, id: number): Promise<boolean> {
    return (await this.database.read((client) => client.duel.count({ where: { id, communityId } }))) > 0;
  }

  current({ playerId }: Member): Promise<Duel | undefined> {
    return this.database.read((client) => currentDuel(client, playerId));
  }

  /** The id of the member's latest duel that started, or of the latest one with this opponent. */
  async latest({ communityId, playerId }: Member, opponentId = playerId): Promise<number | undefined> {
    const AND = [playerId, opponentId].map((id) => ({ duellists: { some: { playerId: id } } }));
    const where = { communityId, startsAt: { not: null }, AND };
    const [duel] = await this.database.read((client) =>
      findDuels(client, { where, orderBy: [{ startsAt: "desc" }, { id: "desc" }], take: 1 }),
    );
    return duel?.id;
  }

  /** Nothing if its author hides their solutions, and no source if that has been dropped. */
  async code(id: number): Promise<{ language: Language; source?: string } | undefined> {
    const where = { id, player: { shares: true } };
    const row = await this.database.read((client) =>
      client.submission.findFirst({ where, select: { language: true, source: true, droppedAt: true } }),
    );
    return row ? withLanguage({ ...row, source: row.droppedAt ? undefined : row.source }) : undefined;
  }

  /** Gives the duel as it was before. With `invitation` it only withdraws from that, so an old button resigns nothing. */
  resign({ playerId }: Member, at: Date, invitation?: number): Promise<Duel> {
    return this.database.write(async (client) => {
      const duel = await currentDuel(client, playerId);
      if (invitation !== undefined && (duel?.id !== invitation || duel.startsAt))
        throw new Refusal("You are not waiting for that duel, so there is nothing to withdraw.");
      if (!duel) throw new Refusal("You are not in a duel; /duel invite or /duel open starts one.");
      await (duel.startsAt ? giveUp : withdraw)(client, duel, playerId, at);
      return duel;
    });
  }

  async unfinished(platforms: Platform[]): Promise<UnfinishedDuel[]> {
    const where = { platform: { in: platforms }, endedAt: null };
    const include = { channel: { select: { community: { select: { externalId: true } } } } };
    const rows = await this.database.read((client) => client.duel.findMany({ where, include }));
    return rows.map(({ channel, ...row }) => ({ ...row, externalId: channel.community.externalId }));
  }

  /** Notes that a bot is looking after these. */
  async beat(ids: number[], at: Date): Promise<void> {
    const where = { id: { in: ids }, aliveAt: { lt: at } };
    await this.database.writeOne((client) => client.duel.updateMany({ where, data: { aliveAt: at } }));
  }

  /** Does what a duel's `endsAt` calls for, if that has come. */
  expire(id: number, stock: Stock): Promise<void> {
    return this.change(id, async (client, duel) => {
      if (duel.endsAt > stock.at) return;
      if (duel.startsAt) await settle(client, duel, stock.at);
      else if (duel.racers.length > 1) await startDuel(client, duel, stock);
      else await endDuel(client, duel, "lapsed", stock.at);
    });
  }

  /** Voids it if no bot had looked after it for too long by `until`. */
  voidIfAbandoned(id: number, until: Date, at: Date): Promise<void> {
    return this.change(id, async (client, duel) => {
      if (sufferedOutage(duel, until)) await endDuel(client, duel, "outage", at);
    });
  }

  void(id: number, reason: Voided, at: Date): Promise<void> {
    return this.change(id, (client, duel) => endDuel(client, duel, reason, at));
  }

  /** Another process may have ended it first. */
  private change(id: number, work: (client: Client, duel: Duel) => Promise<void>): Promise<void> {
    return this.database.write(async (client) => {
      const duel = await loadDuel(client, id);
      if (duel.endedAt === null) await work(client, duel);
    });
  }
}

async function withdraw(client: Client, duel: Duel, playerId: number, at: Date): Promise<void> {
  if (duel.racers.length === 1) return endDuel(client, duel, "withdrawn", at);
  await client.duellist.deleteMany({ where: { duelId: duel.id, playerId } });
  await enqueuePart(client, duel, "invitation", { at });
}

async function giveUp(client: Client, duel: Duel, playerId: number, at: Date): Promise<void> {
  const { id, endsAt, racers } = duel;
  if (at >= endsAt || racers.filter(({ resignedAt }) => resignedAt === null).length < 2)
    throw new Refusal("Your duel is over, and only waits for a verdict.");
  await client.duellist.updateMany({ where: { duelId: id, playerId }, data: { resignedAt: at, busy: null } });
  await refreshDuel(client, id, at);
}
