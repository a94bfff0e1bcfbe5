import type { Database } from "../database/database.js";
import type { Place } from "../people/members.js";
import { dropCheckpoints } from "../scoring/checkpoints.js";
import { turnFor } from "./turns.js";

/** Within what one statement may carry. */
const BATCH = 500;

export class Rejudges {
  constructor(private readonly database: Database) {}

  /** Has all the community's submissions to a challenge judged from now on, but those whose code was dropped. */
  request(
    { communityId, platform }: Place,
    challengeId: string,
    at: Date,
  ): Promise<{ waiting: number; skipped: number }> {
    return this.database.write(async (client) => {
      const where = { challengeId, player: { communityId } };
      const queued = { submission: where };
      const postponed = await client.queueEntry.findMany({ where: { ...queued, dueAt: { gt: at } } });
      // What is being judged has read the old tests, and what waits out a fault may just have been mended.
      const { count } = await client.queueEntry.updateMany({
        where: queued,
        data: { version: { increment: 1 }, faults: 0 },
      });
      await client.queueEntry.updateMany({ where: { ...queued, dueAt: { gt: at } }, data: { dueAt: at } });

      const judged = await client.submission.findMany({
        where: { ...where, queueEntry: { is: null } },
        orderBy: { id: "asc" },
        select: { id: true, playerId: true, droppedAt: true },
      });
      await dropCheckpoints(client, { communityId, player: { submissions: { some: { challengeId } } } });
      const first = await turnFor(client, communityId, true);
      const kept = judged.filter(({ droppedAt }) => droppedAt === null);
      const entries = kept.map(({ id, playerId }, index) => {
        return {
          submissionId: id,
          playerId,
          platform,
          turn: first + index,
          dueAt: at,
          rejudge: true,
          version: 1,
        };
      });
      for (let start = 0; start < entries.length; start += BATCH) {
        await client.queueEntry.createMany({ data: entries.slice(start, start + BATCH) });
      }
      const due = [...postponed, ...entries].map(({ submissionId }) => submissionId);
      await this.database.shared?.dispatch(client, at, due);
      return { waiting: count + kept.length, skipped: judged.length - kept.length };
    });
  }
}
