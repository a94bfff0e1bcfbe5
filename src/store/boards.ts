import { withRanks } from "../game/ranks.js";
import type { Client, Database } from "./database.js";
import type { Member } from "./members.js";

export interface Standing {
  rank: number;
  playerId: number;
  name: string;
  points: number;
  solved: number;
}

export interface Board {
  top: Standing[];
  /** The viewer's row, wherever it stands. */
  own?: Standing;
  players: number;
}

const ROW = { playerId: true, points: true, solved: true, player: { select: { name: true } } } as const;

export class Boards {
  constructor(private readonly database: Database) {}

  /** `period` is one of `periodKeys`. Tied players stand in the order in which they first came. */
  people({ communityId, playerId }: Member, period: string, size: number): Promise<Board> {
    return this.database.read(async (client) => {
      const where = { communityId, period };
      const rows = await client.score.findMany({
        where,
        orderBy: [{ points: "desc" }, { playerId: "asc" }],
        take: size,
        select: ROW,
      });
      return {
        top: withRanks(rows.map(({ player, ...row }) => ({ ...row, ...player }))),
        own: await standingOf(client, { communityId, playerId, period }),
        players: await client.score.count({ where }),
      };
    });
  }
}

async function standingOf(
  client: Client,
  { communityId, playerId, period }: { communityId: number; playerId: number; period: string },
): Promise<Standing | undefined> {
  const score = await client.score.findUnique({
    where: { playerId_period: { playerId, period } },
    select: ROW,
  });
  if (!score) return undefined;
  const { player, ...row } = score;
  const above = await client.score.count({ where: { communityId, period, points: { gt: row.points } } });
  return { ...row, ...player, rank: above + 1 };
}
