import type { Database } from "../database/database.js";
import { enqueueCount } from "../outbox/enqueue.js";
import { unclosed } from "../rounds/round.js";
import { enqueueBoards } from "../scoring/live-boards.js";
import type { Member } from "./members.js";

export class Names {
  constructor(private readonly database: Database) {}

  /** For a name that the platform gave late. True if a message may show the former one, and is now owed an edit. */
  async change({ platform, communityId, playerId }: Member, name: string, at: Date): Promise<boolean> {
    const [player] = await this.database.writeOne(
      (client) => client.rows<{ solves: number }>`
        UPDATE "Player" SET name = ${name} WHERE id = ${playerId}
        RETURNING (SELECT COUNT(*) FROM "Solve" WHERE "playerId" = ${playerId}) AS solves`,
    );
    if (!player?.solves) return false;
    await this.database.write(async (client) => {
      const where = { ...unclosed(at, { communityId }), solves: { some: { playerId } } };
      for (const round of await client.round.findMany({ where }))
        await enqueueCount(client, { platform, round, at });
      await enqueueBoards(client, { platform, communityId, at });
    });
    return true;
  }
}
