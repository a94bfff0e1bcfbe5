import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import cron, { type ScheduledTask } from "node-cron";
import pLimit from "p-limit";
import type { Platform } from "../game/platform.js";
import { Refusal } from "../game/refusal.js";
import type { Shards } from "../game/shards.js";
import type { Announcer } from "./announcer.js";
import { watchDisruptions } from "./disruptions.js";
import { createDuelClock } from "./duel-clock.js";
import { createJudgingQueue } from "./judging-queue.js";
import { createOutbox } from "./outbox.js";
import { byRotation } from "./rotate.js";
import type { Services } from "./services.js";
import { watchShards } from "./shard-watch.js";

/** How long stopping waits for messages that are on their way. */
const GRACE_MS = 5000;

export interface Lifecycle {
  /** Resumes queued work and undelivered messages, catches up on posts, and starts the minute tick. */
  start(): Promise<void>;
  /** Opens the rounds and closes the seasons that are due, and sets off whatever else is. It does not wait for deliveries. */
  tick(): Promise<void>;
  /** Resolves when nothing is being judged or delivered, and nothing is due. */
  idle(): Promise<void>;
  /** Hands running submissions back to the queue. The store and the judge stay open. */
  stop(): Promise<void>;
}

export interface Jobs extends Lifecycle {
  /** Call after storing a submission. */
  wakeJudging(): void;
  /** Call after storing a run. */
  wakeRuns(): void;
  /** Call after storing a post or an errand. */
  wakePosting(): void;
  /** Brings the duels up to this moment, and sets the alarm for the next. Never rejects. */
  turnDuels(): Promise<void>;
}

export interface JobsOptions {
  /** Work for any other platform is left to the process that serves it. */
  platforms: Platform[];
  announcer: Announcer;
  concurrency?: number;
  /** Any other community gets no daily posts. */
  communities?: string[];
  /** How long the code of a failed submission is kept; for ever, if left out. */
  keepDays?: number;
  /** Discord's commands arrive only from these. Posts go out for every server. */
  shards?: Shards;
  /** Whether commands can arrive at this moment, from one of `shards` if it is named; always, if left out. */
  isConnected?: (platform: Platform, shard?: number) => boolean;
}

export function createJobs(services: Services, options: JobsOptions): Jobs {
  const { store, now, log } = services;
  const { platforms, announcer, shards, concurrency = availableParallelism() } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  // Each running judge listens, and Node warns from the eleventh on.
  setMaxListeners(0, signal);
  // Apart, so that a morning's posts never delay a verdict.
  const replies = createOutbox(services, {
    platforms,
    announcer,
    shards,
    kinds: ["verdict", "delay", "run"],
  });
  const posts = createOutbox(services, {
    platforms,
    announcer,
    kinds: ["round", "solve", "podium", "board", "recap", "duel", "contest"],
    onPosted: () => errands.wake(),
  });
  // Few at a time, so that thousands of these leave the platforms' rate limits to posts.
  const errands = createOutbox(services, { platforms, announcer, kinds: ["reminder", "roles"], lanes: 3 });
  const judging = createJudgingQueue(services, {
    platforms,
    concurrency,
    signal,
    onNews() {
      replies.wake();
      posts.wake();
      errands.wake();
    },
  });
  const pumps = [replies, posts, errands];
  const duels = createDuelClock(services, { ...options, onNews: () => posts.wake() });
  const markDisruptions = watchDisruptions(services, platforms);
  const markUnheard = watchShards(services, options);
  const inTurn = pLimit(1);
  let clock: ScheduledTask | undefined;

  async function postDueRounds(): Promise<void> {
    for (const place of await store.schedules.due(platforms, now(), options.communities)) {
      if (signal.aborted) return;
      try {
        await store.rounds.postDue({ place, at: now(), choose: byRotation(services) });
        posts.wake();
      } catch (error) {
        if (error instanceof Refusal) await store.rounds.noteProblem(place, error.message);
        else log.error({ err: error, channelId: place.channelId }, "Could not open a round");
      }
      await setImmediate();
    }
  }

  async function closeSeasons(): Promise<void> {
    for (const communityId of await store.seasons.due(platforms, now())) {
      if (signal.aborted) return;
      try {
        await store.seasons.close(communityId, now());
        posts.wake();
      } catch (error) {
        log.error({ err: error, communityId }, "Could not close a season");
      }
      await setImmediate();
    }
  }

  async function enqueueErrands(): Promise<void> {
    for (const part of [store.liveBoards, store.recaps, store.reminders, store.roles]) {
      await part
        .enqueueDue(platforms, now(), options.communities)
        .catch((err: unknown) => log.error({ err }, "Could not store what is due"));
    }
    for (const pump of pumps) pump.wake();
  }

  function catchUp(starting: boolean): Promise<void> {
    return inTurn(async () => {
      if (signal.aborted) return;
      // First, so that no verdict decides a duel that an outage has spoilt.
      await duels.turn({ starting });
      await judging.recover(starting);
      for (const pump of pumps) pump.wake();
      await store.zones.applyDue(now());
      await markDisruptions();
      await markUnheard();
      await postDueRounds();
      await closeSeasons();
      await enqueueErrands();
      await store.people.dropExpiredTokens(now());
      // Nobody's start should wait for it.
      if (options.keepDays && !starting) await store.oldCode.drop(options.keepDays, now());
      await store.people
        .wipe()
        .catch((err: unknown) => log.error({ err }, "Could not wipe deleted data from the database file"));
    });
  }

  function tick(): Promise<void> {
    return catchUp(false);
  }

  async function idle(): Promise<void> {
    await inTurn(() => {});
    await duels.idle();
    await judging.idle();
    while (pumps.some((pump) => pump.busy)) await Promise.all(pumps.map((pump) => pump.idle()));
  }

  return {
    tick,
    idle,
    wakeJudging: () => judging.wake(),
    turnDuels: () => duels.turn(),
    wakeRuns: () => judging.wakeRuns(),
    wakePosting() {
      posts.wake();
      errands.wake();
    },
    async start() {
      await catchUp(true);
      if (signal.aborted || clock) return;
      const safeTick = (): Promise<void> =>
        tick().catch((error: unknown) => log.error({ err: error }, "The minute tick failed"));
      // node-cron skips times in a clock change and never catches up, so it only keeps the beat and the
      // database says what is due.
      clock = cron.schedule("* * * * *", safeTick, { timezone: "UTC", suppressMissedWarning: true });
      clock.on("execution:missed", safeTick);
    },
    async stop() {
      for (const pump of pumps) pump.stop();
      stopping.abort();
      await clock?.destroy();
      await Promise.race([duels.stop(), sleep(GRACE_MS, undefined, { ref: false })]);
      await judging.idle();
      await Promise.race([idle(), sleep(GRACE_MS, undefined, { ref: false })]);
    },
  };
}
