import { EventEmitter } from "node:events";
import { raw, sqltag as sql } from "@prisma/client/runtime/client";
import { Logger, run, type Task, type WorkerEvents } from "graphile-worker";
import pg from "pg";
import * as z from "zod";
import type { Language } from "../../../game/language.js";
import type { PlainSql } from "../plain-sql.js";
import { ABSENCE, type Fleet, type Offer, readFleet, UTC_NOW } from "./fleet.js";
import { POOLED_POLL_MS, pollForNews, skipListen } from "./pooler.js";
import { takeTurn } from "./turns.js";

const SILENCE = "8 seconds";
const NEWS = "whetstone_news";
const ENTRIES = sql`"QueueEntry" entry JOIN "Submission" submission ON submission.id = entry."submissionId"`;
const TASK = sql`submission.language || ':' || submission."challengeId"`;

/** graphile-worker's own log speaks of pools and jobs; what matters is logged by those who use it. */
export const QUIET: Logger = new Logger(() => () => {});

/** One stretch of taking jobs, under one id. */
export interface Shift {
  /** Says that this process lives. False if the shift can no longer be trusted with the jobs that it holds. */
  beat(): Promise<boolean>;
  /** Waits for the running jobs, and hands back any other. */
  end(): Promise<void>;
}

export interface ShiftOptions {
  /** One that is `later` is not taken in this shift, but its submissions do not count as unattended. */
  abilities: { language: Language; challengeId: string; later?: boolean }[];
  offers: Offer[];
  concurrency: number;
  /** If it throws, the job runs again. */
  judge: (submissionId: number) => Promise<void>;
}

/**
 * graphile-worker hands each queue entry to one process that can judge it. The entry stays the truth: a job only
 * points at it, so a job that runs twice, or for an entry that has gone, does no harm.
 */
export class SharedQueue {
  private readonly endedShifts: string[] = [];

  constructor(
    private readonly pool: pg.Pool,
    private readonly pooled: boolean,
  ) {}

  /**
   * Gives entries their jobs, in the transaction that stores them: those named, or else all that have none. A
   * player's jobs share a named queue, so one runs at a time. Jobs are taken by priority and then by time, so a turn
   * is written as a time long past. One that waits out a fault needs its real time, and makes up for it in priority.
   */
  async dispatch(client: PlainSql, at: Date, submissionIds?: number[]): Promise<void> {
    if (submissionIds?.length === 0) return;
    const wanted = submissionIds
      ? sql`entry."submissionId" = ANY(${submissionIds}::int[])`
      : sql`NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE key = entry."submissionId"::text)`;
    const postponed = sql`(entry.faults > 0 AND entry."dueAt" > ${at}::timestamp)`;
    await client.change`
      SELECT count(graphile_worker.add_job(
        identifier => ${TASK},
        payload => to_json(submission.id),
        queue_name => 'player:' || entry."playerId",
        run_at => CASE WHEN ${postponed} THEN now() + (entry."dueAt" - ${at}::timestamp)
          ELSE to_timestamp(entry.turn) + submission.id % 1000000 * interval '1 microsecond' END,
        max_attempts => 1000,
        job_key => submission.id::text,
        priority => 2 * entry.rejudge::int - ${postponed}::int))
      FROM ${ENTRIES} WHERE ${wanted}`;
  }

  /** The submissions, due by then and not yet known to be stalled, that no living worker takes. */
  async unattended(client: PlainSql, dueBy: Date): Promise<number[]> {
    const rows = await client.rows<{ id: number }>`
      SELECT submission.id FROM ${ENTRIES}
      WHERE NOT entry.rejudge AND NOT entry.stalled AND entry."dueAt" <= ${dueBy} AND NOT EXISTS (
        SELECT FROM "Worker" WHERE "seenAt" > ${raw(UTC_NOW)} - ${ABSENCE}::interval
          AND coalesce(tasks @> to_jsonb(${TASK}), languages @> to_jsonb(submission.language::text)))`;
    return rows.map(({ id }) => id);
  }

  /** Tells every process, when this transaction commits, that a message is owed or a run waits. */
  async announce(client: PlainSql): Promise<void> {
    await client.change`NOTIFY ${raw(NEWS)}`;
  }

  /** Calls `onNews` on each announcement until `signal` aborts. Rejects when the connection is lost. */
  async listen(onNews: () => void, signal: AbortSignal): Promise<void> {
    if (this.pooled) return pollForNews(onNews, signal);
    const client = new pg.Client(this.pool.options).on("notification", onNews);
    const ended = new Promise<void>((resolve, reject) => client.on("end", resolve).on("error", reject));
    const end = (): void => void client.end();
    signal.addEventListener("abort", end);
    try {
      const listening = client
        .connect()
        .then(() => client.query(`LISTEN ${NEWS}`))
        .then(onNews);
      // pg may never settle a `connect` that `end` has cut short.
      await Promise.race([ended, listening.then(() => ended)]);
    } finally {
      signal.removeEventListener("abort", end);
      end();
    }
  }

  takeTurn(turn: Parameters<typeof takeTurn>[1]): Promise<void> {
    return takeTurn(this.pool.options, turn);
  }

  fleet(): Promise<Fleet> {
    return readFleet(this.pool);
  }

  async beginShift({ abilities, offers, concurrency, judge }: ShiftOptions): Promise<Shift> {
    const running = new Set<string>();
    const task: Task = async (payload, { job }) => {
      running.add(job.id);
      await judge(z.int().parse(payload)).finally(() => running.delete(job.id));
    };
    let id = "";
    let broken = false;
    const events: WorkerEvents = new EventEmitter();
    events.on("pool:create", ({ workerPool }) => (id = workerPool.id));
    events.on("worker:fatalError", () => (broken = true)).on("stop", () => (broken = true));
    if (this.pooled) events.on("pool:listen:success", skipListen);
    const tasks = abilities.map(({ language, challengeId }) => `${language}:${challengeId}`);
    const taskList = Object.fromEntries(
      tasks.filter((_, n) => !abilities[n]?.later).map((name) => [name, task]),
    );
    const runner = await run({
      pgPool: this.pool,
      taskList,
      concurrency,
      events,
      logger: QUIET,
      noHandleSignals: true,
      parsedCronItems: [],
      noPreparedStatements: this.pooled,
      pollInterval: this.pooled ? POOLED_POLL_MS : 1000,
    });
    runner.promise.catch(() => (broken = true));
    let suspects: string[] = [];

    return {
      beat: async () => {
        const seen = await this.pool.query(`UPDATE "Worker" SET "seenAt" = ${UTC_NOW} WHERE id = $1`, [id]);
        if (seen.rowCount === 0) {
          await this.pool.query(
            `INSERT INTO "Worker" (id, languages, tasks, "seenAt") VALUES ($1, $2, $3, ${UTC_NOW})`,
            [id, JSON.stringify(offers), JSON.stringify(tasks)],
          );
        }
        // A shift that has been succeeded must not go on promising a runner that has failed since.
        for (const ended of this.endedShifts.splice(0))
          await this.pool.query(
            `UPDATE "Worker" SET "seenAt" = "seenAt" - interval '${ABSENCE}' WHERE id = $1`,
            [ended],
          );
        await this.freeJobsOfTheSilent();
        // A connection lost at the wrong moment leaves a job locked to this shift with nobody running it.
        const { rows } = await this.pool.query<{ id: string }>(
          "SELECT id FROM graphile_worker.jobs WHERE locked_by = $1",
          [id],
        );
        const idle = rows.map((row) => row.id).filter((job) => !running.has(job));
        const stuck = idle.some((job) => suspects.includes(job));
        suspects = idle;
        return !broken && !stuck;
      },
      end: async () => {
        await runner.stop().catch(() => {});
        this.endedShifts.push(id);
        await this.pool.query("SELECT graphile_worker.force_unlock_workers($1)", [[id]]);
        await this.pool.query(`DELETE FROM "Worker" WHERE "seenAt" < ${UTC_NOW} - interval '7 days'`);
      },
    };
  }

  /** graphile-worker itself would leave them for four hours. A job that was only just taken may precede its first beat. */
  private async freeJobsOfTheSilent(): Promise<void> {
    await this.pool.query(
      `SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by)) FROM graphile_worker.jobs
       WHERE locked_at < now() - interval '${SILENCE}'
         AND locked_by NOT IN (SELECT id FROM "Worker" WHERE "seenAt" > ${UTC_NOW} - interval '${SILENCE}')
       HAVING count(*) > 0`,
    );
  }
}
