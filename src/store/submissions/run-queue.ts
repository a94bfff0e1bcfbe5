import { MINUTE_MS } from "../../game/calendar.js";
import { RUN_LIMITS } from "../../game/limits.js";
import type { Platform } from "../../game/platform.js";
import type { Judgement } from "../../judge/judgement.js";
import type { Client, Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import { enqueueRunResult } from "../outbox/enqueue.js";
import { type Task, waitingTasks } from "./claims.js";

/** A run that this process has claimed. */
export interface RunClaim extends Task {
  id: number;
  platform: Platform;
  playerId: number;
  source: string;
  input: string | null;
}

/** What a process can take. */
export interface Reach {
  platforms: Platform[];
  canJudge: (task: Task) => boolean;
}

export type RunFate = "keep" | "give_up" | "by_age";

/** The rows themselves are the queue, on both databases. Running one twice only wastes time. */
export class RunQueue {
  constructor(private readonly database: Database) {}

  /** The next run of a player who has none running, unless a submission waits. It is held until `until`. */
  async claim(reach: Reach, at: Date, until: Date): Promise<RunClaim | undefined> {
    // This is asked after every verdict, and mostly there is nothing, so it begins without a transaction.
    const any = await this.database.readOne(
      (client) => client.rows`SELECT id FROM "Run" WHERE queued = TRUE LIMIT 1`,
    );
    if (any.length === 0 || !(await this.database.read((client) => nextRun(client, reach, at))))
      return undefined;
    return this.database.write(async (client) => {
      const next = await nextRun(client, reach, at);
      if (!next) return undefined;
      const claimed = await client.run.update({
        where: { id: next.id },
        data: { claimedUntil: until },
        select: { platform: true, playerId: true, source: true, input: true },
      });
      return { ...next, ...claimed };
    });
  }

  async renew({ id }: RunClaim, claimedUntil: Date): Promise<void> {
    const where = { id, claimedUntil: { not: null } };
    await this.database.write((client) => client.run.updateMany({ where, data: { claimedUntil } }));
  }

  /** Puts a run back, at the place that it had. */
  release({ id }: RunClaim): Promise<void> {
    return this.database.write(async (client) => {
      await client.run.updateMany({ where: { id }, data: { claimedUntil: null } });
      await this.database.shared?.announce(client);
    });
  }

  /** Frees the claims of the process that served these platforms before this one. */
  async releaseAll(platforms: Platform[]): Promise<void> {
    const where = { queued: true, platform: { in: platforms } };
    await this.database.write((client) => client.run.updateMany({ where, data: { claimedUntil: null } }));
  }

  /** Stores the result and the message that it calls for, all or nothing. */
  finish(claim: RunClaim, judgement: Judgement, at: Date): Promise<void> {
    return this.database.write((client) => this.end(client, { ...claim, at }, JSON.stringify(judgement)));
  }

  /** Deletes old runs, and gives up those that have waited too long or in vain, telling their players. */
  async lapse(at: Date, fateOf: (run: Task & { id: number }) => RunFate): Promise<void> {
    const before = (minutes: number): Date => new Date(at.getTime() - minutes * MINUTE_MS);
    const old = { arrivedAt: { lte: before(RUN_LIMITS.keptHours * 60) } };
    async function findOverdue(client: Client): Promise<Pick<RunClaim, "id" | "platform" | "playerId">[]> {
      const runs = await client.run.findMany({
        where: { queued: true, OR: [{ claimedUntil: null }, { claimedUntil: { lte: at } }] },
        select: {
          id: true,
          platform: true,
          playerId: true,
          challengeId: true,
          language: true,
          arrivedAt: true,
        },
      });
      return runs.filter(({ id, challengeId, language, arrivedAt }) => {
        const fate = language ? fateOf(withLanguage({ id, challengeId, language })) : "by_age";
        return fate === "by_age" ? arrivedAt <= before(RUN_LIMITS.waitMinutes) : fate === "give_up";
      });
    }
    const isAnyDue = await this.database.read(
      async (client) =>
        (await findOverdue(client)).length > 0 || (await client.run.count({ where: old })) > 0,
    );
    if (!isAnyDue) return;
    await this.database.write(async (client) => {
      await client.run.deleteMany({ where: old });
      for (const run of await findOverdue(client)) await this.end(client, { ...run, at }, null);
    });
  }

  private async end(
    client: Client,
    run: Pick<RunClaim, "id" | "platform" | "playerId"> & { at: Date },
    judgement: string | null,
  ): Promise<void> {
    const { count } = await client.run.updateMany({
      where: { id: run.id, queued: true },
      data: { queued: false, claimedUntil: null, judgement },
    });
    if (count === 0) return;
    await enqueueRunResult(client, run);
    await this.database.shared?.announce(client);
  }
}

async function nextRun(
  client: Client,
  { platforms, canJudge }: Reach,
  at: Date,
): Promise<(Task & { id: number }) | undefined> {
  const platform = { in: platforms };
  const runs = await client.run.findMany({
    where: { queued: true, platform },
    orderBy: [{ turn: "asc" }, { id: "asc" }],
    select: { id: true, challengeId: true, language: true, playerId: true, claimedUntil: true },
  });
  const busy = new Set(
    runs.filter((run) => run.claimedUntil && run.claimedUntil > at).map((run) => run.playerId),
  );
  const next = runs
    .flatMap(({ id, challengeId, language, playerId }) =>
      language && !busy.has(playerId) ? [withLanguage({ id, challengeId, language })] : [],
    )
    .find(canJudge);
  if (!next) return undefined;
  // A submission that this process could not take now anyway is no reason to leave a judge idle.
  return (await waitingTasks(client, platforms, at)).some(canJudge) ? undefined : next;
}
