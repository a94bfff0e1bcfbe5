import { ratingAfter } from "../../game/duel-rating.js";
import type { DuelResult } from "../../game/duel.js";
import { withRanks } from "../../game/ranks.js";
import type { Database } from "../database/database.js";
import type { Place } from "../people/members.js";

export interface DuelRecord extends Record<DuelResult, number> {
  playerId: number;
  name: string;
}

/** `points` is the rating. */
export type RatingRow = DuelRecord & { points: number; rank: number };

const played = ({ win, draw, loss }: DuelRecord): number => win + draw + loss;

export class DuelBoards {
  constructor(private readonly database: Database) {}

  /** Everybody who has finished a duel, the best first. */
  ratings({ communityId }: Place): Promise<RatingRow[]> {
    return this.database.read(async (client) => {
      const rated = { result: { not: null } };
      const sums = await client.duellist.groupBy({
        by: ["playerId", "result"],
        where: { ...rated, player: { communityId } },
        _sum: { muChange: true },
        _count: true,
      });
      const players = await client.player.findMany({
        where: { communityId, duellists: { some: rated } },
        select: { id: true, name: true },
      });
      const rows = new Map(
        players.map(({ id, name }) => [id, { playerId: id, name, win: 0, draw: 0, loss: 0, mu: 0 }]),
      );
      for (const { playerId, result, _sum, _count } of sums) {
        const row = rows.get(playerId);
        if (!row) continue;
        row[result as DuelResult] = _count;
        row.mu += _sum.muChange ?? 0;
      }
      const board = Array.from(rows.values(), ({ mu, ...row }) => ({ ...row, points: ratingAfter(mu) }));
      return withRanks(board.sort((a, b) => b.points - a.points || b.win - a.win || a.playerId - b.playerId));
    });
  }

  /** A player's record against each opponent, the most met first. In a race, the better rank beats the worse. */
  async headToHead(playerId: number): Promise<DuelRecord[]> {
    const rows = await this.database.read((client) =>
      client.duellist.findMany({
        where: { rank: { not: null }, duel: { duellists: { some: { playerId } } } },
        select: { duelId: true, playerId: true, rank: true, player: { select: { name: true } } },
      }),
    );
    const own = new Map(rows.filter((row) => row.playerId === playerId).map((row) => [row.duelId, row.rank]));
    const records = new Map<number, DuelRecord>();
    for (const { duelId, playerId: id, rank, player } of rows.filter((row) => row.playerId !== playerId)) {
      const record = records.get(id) ?? { playerId: id, name: player.name, win: 0, draw: 0, loss: 0 };
      const lead = Number(rank) - Number(own.get(duelId));
      record[lead > 0 ? "win" : lead < 0 ? "loss" : "draw"] += 1;
      records.set(id, record);
    }
    return [...records.values()].sort((a, b) => played(b) - played(a) || a.playerId - b.playerId);
  }
}
