import type { Platform } from "../../game/platform.js";
import type { Database } from "../database/database.js";
import { dropCheckpointsOver } from "../scoring/checkpoints.js";
import { unclosed } from "./round.js";

/** Rounds that could not be solved, which therefore break no streak. */
export class Disruptions {
  constructor(private readonly database: Database) {}

  /** Marks the rounds that have been open since a moment, and whose challenge cannot be played now. */
  async mark(
    platforms: Platform[],
    since: Date,
    isPlayable: (challengeId: string) => boolean,
  ): Promise<void> {
    const where = {
      ...unclosed(since),
      disrupted: false,
      channel: { community: { platform: { in: platforms } } },
    };
    const open = await this.database.read((client) => client.round.groupBy({ by: ["challengeId"], where }));
    for (const { challengeId } of open.filter((one) => !isPlayable(one.challengeId))) {
      await this.database.write(async (client) => {
        const marked = await client.round.updateManyAndReturn({
          where: { ...where, challengeId },
          data: { disrupted: true },
          select: { id: true },
        });
        for (const { id } of marked) await dropCheckpointsOver(client, id);
      });
    }
  }
}
