import { nameKey } from "../../game/names.js";
import type { Database } from "../database/database.js";
import { enqueueCount } from "../outbox/enqueue.js";
import { leavingRaces } from "../races/changes.js";
import { enqueueBoards } from "../scoring/live-boards.js";
import type { Place } from "./members.js";
import { unnamePrivateChannels } from "./private-channels.js";
import { dropExpiredTokens } from "./reply-tokens.js";
import { enqueueForgottenRoles } from "./role-errands.js";
import { dropUnusedTeams } from "./teams.js";

export interface Person {
  playerId: number;
  userId: string;
  name: string;
}

/** Finding a person, and deleting their data. */
export class People {
  constructor(private readonly database: Database) {}

  /** The player with this id on the platform. */
  async withId({ communityId }: Place, externalId: string): Promise<Person | undefined> {
    const row = await this.database.read((client) =>
      client.player.findUnique({ where: { communityId_externalId: { communityId, externalId } } }),
    );
    return row ? toPerson(row) : undefined;
  }

  async withName({ communityId }: Place, name: string): Promise<Person[]> {
    const rows = await this.database.read((client) =>
      client.player.findMany({
        where: { communityId },
        select: { id: true, externalId: true, name: true },
        orderBy: { id: "asc" },
      }),
    );
    const key = nameKey(name);
    return rows.filter((row) => nameKey(row.name) === key).map(toPerson);
  }

  /** Everything that a player owns goes with their row. Gives their name, or undefined if they were gone. `wipe` follows. */
  forget({ communityId, platform }: Place, playerId: number, at: Date): Promise<string | undefined> {
    return this.database.erase(async (client) => {
      const player = await client.player.findFirst({ where: { id: playerId, communityId } });
      if (!player) return undefined;
      const solved = await client.round.findMany({ where: { communityId, solves: { some: { playerId } } } });
      for (const round of solved) await enqueueCount(client, { platform, round, at });
      await enqueueBoards(client, { platform, communityId, at });
      await enqueueForgottenRoles(client, { platform, communityId, at }, player.externalId);
      await unnamePrivateChannels(client, { platform }, player);
      if (this.database.shared) {
        await client.$executeRaw`
          SELECT graphile_worker.remove_job("submissionId"::text) FROM "QueueEntry" WHERE "playerId" = ${playerId}`;
      }
      await leavingRaces(client, { playerId, at }, () => client.player.delete({ where: { id: playerId } }));
      await dropUnusedTeams(client, { communityId });
      return player.name;
    });
  }

  /** Empties each `replyTo` that has expired. What is owed later goes by direct message. */
  dropExpiredTokens(at: Date): Promise<void> {
    return dropExpiredTokens(this.database, at);
  }

  /** Makes what was deleted unreadable in a SQLite file. False if some of that is left for a later call. */
  wipe(): Promise<boolean> {
    return this.database.wipe();
  }
}

function toPerson({ id, externalId, name }: { id: number; externalId: string; name: string }): Person {
  return { playerId: id, userId: externalId, name };
}
