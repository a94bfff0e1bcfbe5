import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { MOST_TEAMS, type TeamName } from "../../game/team.js";
import type { Client, Database } from "../database/database.js";
import { refreshContestsOf } from "../contests/refresh.js";
import { enqueueBoards } from "../scoring/live-boards.js";
import type { Member } from "./members.js";

export interface Team {
  id: number;
  name: string;
  key: string;
  members: number;
}

/** The names of the teams on either side of a change. */
export interface Move {
  from?: string;
  to?: string;
  /** The team had been left empty. */
  revived?: boolean;
}

export class Teams {
  constructor(private readonly database: Database) {}

  /** Those with members, the largest first. */
  async list(community: Pick<Member, "communityId">): Promise<Team[]> {
    return (await this.all(community)).filter(({ members }) => members > 0);
  }

  /** Empty ones too, which stay for the sake of their points. */
  async all({ communityId }: Pick<Member, "communityId">): Promise<Team[]> {
    const rows = await this.database.read((client) =>
      client.team.findMany({
        where: { communityId },
        orderBy: { key: "asc" },
        select: { id: true, name: true, key: true, _count: { select: { members: true } } },
      }),
    );
    return rows.map(({ _count, ...team }) => ({ ...team, ..._count })).sort((a, b) => b.members - a.members);
  }

  of({ playerId }: Pick<Member, "playerId">): Promise<Pick<Team, "id" | "name"> | undefined> {
    return this.database.read((client) => teamOf(client, playerId));
  }

  /** The name of an empty team brings that team back, since a board cannot hold two of one name. */
  create({ communityId, playerId }: Member, { name, key }: TeamName): Promise<Move> {
    return this.database.write(async (client) => {
      const taken = await client.team.findUnique({ where: { communityId_key: { communityId, key } } });
      if (taken && (await hasMembers(client, taken)))
        throw new Refusal(`There is already a team ${quote(taken.name)}; /team join joins it.`);
      const team = taken ?? (await client.team.create({ data: { communityId, name, key } }));
      return { ...(await found(client, playerId, team)), revived: taken !== null };
    });
  }

  join({ communityId, playerId }: Member, { name, key }: TeamName): Promise<Move> {
    return this.database.write(async (client) => {
      const team = await client.team.findUnique({ where: { communityId_key: { communityId, key } } });
      if (!team) throw new Refusal(`There is no team ${quote(name)}; /team list shows those there are.`);
      if (await hasMembers(client, team)) return move(client, playerId, team);
      return { ...(await found(client, playerId, team)), revived: true };
    });
  }

  leave({ playerId }: Member): Promise<Move> {
    return this.database.write((client) => move(client, playerId));
  }

  /** False if the community has no such team. */
  rename({ platform, communityId }: Member, id: number, { name, key }: TeamName, at: Date): Promise<boolean> {
    return this.database.write(async (client) => {
      const taken = await client.team.findUnique({ where: { communityId_key: { communityId, key } } });
      if (taken && taken.id !== id) {
        const which = (await hasMembers(client, taken)) ? "a team" : "an empty team";
        throw new Refusal(`There is already ${which} ${quote(taken.name)}; rename or delete that one first.`);
      }
      await enqueueBoards(client, { platform, communityId, at }, "teams");
      await refreshContestsOf(client, id, at);
      return (await client.team.updateMany({ where: { id, communityId }, data: { name, key } })).count > 0;
    });
  }

  /** Gives its name, if the community had it. The team's sums go with it; people's own stay. */
  delete({ platform, communityId }: Member, id: number, at: Date): Promise<string | undefined> {
    return this.database.write(async (client) => {
      const team = await client.team.findFirst({ where: { id, communityId } });
      if (!team) return undefined;
      await refreshContestsOf(client, id, at);
      await client.team.delete({ where: { id } });
      await enqueueBoards(client, { platform, communityId, at }, "teams");
      return team.name;
    });
  }
}

async function hasMembers(client: Client, { id }: { id: number }): Promise<boolean> {
  return (await client.player.findFirst({ where: { teamId: id }, select: { id: true } })) !== null;
}

/** Makes the player a team's first member. It counts after the move, which may have emptied another team. */
async function found(
  client: Client,
  playerId: number,
  team: { id: number; name: string; communityId: number },
): Promise<Move> {
  const moved = await move(client, playerId, team);
  const teams = await client.team.count({ where: { communityId: team.communityId, members: { some: {} } } });
  if (teams <= MOST_TEAMS) return moved;
  throw new Refusal(`A community can have at most ${MOST_TEAMS} teams; /team list shows those to join.`);
}

async function teamOf(client: Client, playerId: number): Promise<{ id: number; name: string } | undefined> {
  const player = await client.player.findUnique({ where: { id: playerId }, select: { team: true } });
  return player?.team ?? undefined;
}

/** An empty team stays while any code was sent for it, since that has points or may yet get them. */
export async function dropUnusedTeams(
  client: Client,
  where: { id: number } | { communityId: number },
): Promise<void> {
  await client.team.deleteMany({
    where: {
      ...where,
      members: { none: {} },
      submissions: { none: {} },
      heldCode: { none: {} },
      contestants: { none: {} },
    },
  });
}

async function move(client: Client, playerId: number, to?: { id: number; name: string }): Promise<Move> {
  const from = await teamOf(client, playerId);
  await client.player.update({ where: { id: playerId }, data: { teamId: to?.id ?? null } });
  if (from) await dropUnusedTeams(client, { id: from.id });
  return { from: from?.name, to: to?.name };
}
