import type { Difficulty } from "../../game/difficulty.js";
import type { Platform } from "../../game/platform.js";
import type { RaceEntry } from "../../game/race.js";
import type { Judgement } from "../../judge/judgement.js";
import { settleAwards } from "../scoring/awards.js";
import type { Client, Database } from "../database/database.js";
import { enqueueReply } from "../outbox/enqueue.js";
import type { Place } from "../people/members.js";
import { afterJudging } from "../races/changes.js";
import { type Claim, claimNext, claimNextAmong, claimThis, queuedTasks, type Task } from "./claims.js";
import { advanceLine, sendToBack } from "./turns.js";

export interface Outcome {
  judgement: Judgement;
  /** Absent when the challenge has left the catalogue. */
  difficulty?: Difficulty;
  at: Date;
}

type Judged = RaceEntry & { former: string | null; communityId: number };

const WAITING = { runningFor: null, startedAt: null };

/** Judging a submission twice only wastes time: the first verdict to be stored is the only one. */
export class Queue {
  constructor(private readonly database: Database) {}

  claim(platforms: Platform[], at: Date, canJudge?: (task: Task) => boolean): Promise<Claim | undefined> {
    return this.database.writeOne((client) =>
      canJudge ? claimNextAmong(client, { platforms, canJudge }, at) : claimNext(client, platforms, at),
    );
  }

  /** The submission that the shared queue has handed to this process, unless it has its verdict by now. */
  take(submissionId: number, at: Date): Promise<Claim | undefined> {
    return this.database.writeOne((client) => claimThis(client, submissionId, at));
  }

  /**
   * Stores the verdict, what it earns and the messages that it calls for, all or nothing. A verdict that a
   * rejudge has overtaken is dropped, and the submission is judged anew.
   */
  finish(claim: Claim, { judgement, difficulty, at }: Outcome): Promise<void> {
    const { submissionId } = claim;
    return this.database.write(async (client) => {
      const [entry] = await client.rows<{ rejudge: boolean; turn: number }>`
        DELETE FROM "QueueEntry" WHERE "submissionId" = ${submissionId} AND version = ${claim.version}
        RETURNING rejudge, turn`;
      if (!entry) return this.putBack(client, claim, at);
      await advanceLine(client, entry);
      const moved = entry.rejudge ? [] : await sendToBack(client, claim.playerId);
      await this.database.shared?.dispatch(client, at, moved);
      const [{ former, communityId, ...race }] = (await client.rows`
        SELECT verdict AS former, "duelId", "contestId", "communityId"
        FROM "Submission" sent JOIN "Player" player ON player.id = "playerId" WHERE sent.id = ${submissionId}`) as [
        Judged,
      ];
      // A fault of ours in a rejudge leaves the verdict that stood.
      if (former !== null && judgement.verdict === "judge_error") return afterJudging(client, race, at);
      const changed = former !== judgement.verdict;
      await client.change`
        UPDATE "Submission" SET "formerVerdict" = CASE WHEN verdict = ${judgement.verdict} THEN "formerVerdict" ELSE verdict END,
          verdict = ${judgement.verdict}, judgement = ${JSON.stringify(judgement)}, "judgedAt" = ${at}
        WHERE id = ${submissionId}`;
      if (changed) await enqueueReply(client, { ...claim, kind: "verdict", at });
      if (changed && difficulty && [former, judgement.verdict].includes("accepted"))
        await settleAwards(client, { ...claim, communityId, difficulty, at });
      await afterJudging(client, race, at);
      await this.database.shared?.announce(client);
    });
  }

  /** Puts a submission back after a fault of the judge. */
  postpone(claim: Claim, { at, until, tell }: { at: Date; until: Date; tell: boolean }): Promise<void> {
    const { submissionId, faults } = claim;
    return this.database.write(async (client) => {
      const entry = await client.queueEntry.findUnique({ where: { submissionId } });
      if (entry?.version !== claim.version) return this.putBack(client, claim, at);
      if (entry.faults !== faults) return;
      await client.queueEntry.updateMany({
        where: { submissionId },
        data: { ...WAITING, dueAt: until, faults: faults + 1 },
      });
      if (tell) await this.stall(client, claim, at);
      const moved = entry.rejudge ? [] : await sendToBack(client, claim.playerId);
      await this.database.shared?.dispatch(client, at, [submissionId, ...moved]);
    });
  }

  release(claim: Claim, at: Date): Promise<void> {
    return this.database.write((client) => this.putBack(client, claim, at));
  }

  /** Tells the author of each submission that has been due since `dueBy`, and that no worker can take. */
  async reportUnattended(platforms: Platform[], dueBy: Date, at: Date): Promise<void> {
    const { shared } = this.database;
    if (!shared) return;
    const ids = await this.database.read((client) => shared.unattended(client, dueBy));
    if (ids.length === 0) return;
    await this.database.write(async (client) => {
      const where = { submissionId: { in: ids }, platform: { in: platforms } };
      for (const entry of await client.queueEntry.findMany({ where })) await this.stall(client, entry, at);
    });
  }

  /** Gives a job in the shared queue to each entry that has none, as after a restore. */
  dispatchStrays(at: Date): Promise<void> {
    return this.database.write(async (client) => this.database.shared?.dispatch(client, at));
  }

  /** Over all communities. `dueBy` leaves out those that wait for a later try. */
  depth(dueBy?: Date): Promise<number> {
    return this.database.readOne((client) => client.queueEntry.count({ where: { dueAt: { lte: dueBy } } }));
  }

  /** Of the submissions that are due, and of the runs. */
  tasks(platforms: Platform[], at: Date): Promise<Task[]> {
    return this.database.read((client) => queuedTasks(client, platforms, at));
  }

  /** Frees the claims of a process that died: all made by `startedBy` (or ever), but for those in `except`. */
  async releaseAbandoned(platforms: Platform[], except: number[], startedBy?: Date): Promise<void> {
    const startedAt = startedBy ? { lte: startedBy } : { not: null };
    await this.database.write((client) =>
      client.queueEntry.updateMany({
        where: { platform: { in: platforms }, submissionId: { notIn: except }, startedAt },
        data: WAITING,
      }),
    );
  }

  /** How many of a community's submissions await their verdict. */
  length({ communityId }: Place): Promise<number> {
    return this.database.read((client) => client.queueEntry.count({ where: { player: { communityId } } }));
  }

  private async putBack(client: Client, { submissionId }: Claim, at: Date): Promise<void> {
    await client.queueEntry.updateMany({ where: { submissionId }, data: WAITING });
    await this.database.shared?.dispatch(client, at, [submissionId]);
  }

  /** Its author is told once, whatever holds it up and however often. */
  private async stall(
    client: Client,
    { submissionId, platform, playerId }: Pick<Claim, "submissionId" | "platform" | "playerId">,
    at: Date,
  ): Promise<void> {
    const { count } = await client.queueEntry.updateMany({
      where: { submissionId, stalled: false },
      data: { stalled: true },
    });
    if (count === 0) return;
    await enqueueReply(client, { submissionId, platform, playerId, kind: "delay", at });
    const select = { duelId: true, contestId: true };
    await afterJudging(
      client,
      await client.submission.findUniqueOrThrow({ where: { id: submissionId }, select }),
      at,
    );
    await this.database.shared?.announce(client);
  }
}
