import type { Platform } from "../game/platform.js";
import type { Claim, Task } from "../store/submissions/claims.js";
import type { SharedQueue } from "../store/database/postgres/shared-queue.js";
import { judgeClaim } from "./judging.js";
import { pause } from "./pause.js";
import { Pump } from "./pump.js";
import { createRunPump } from "./running.js";
import type { Services } from "./services.js";
import { followNews, workOn, type WorkerOptions } from "./shared-judging.js";
import { createJudgeSlots, type JudgeSlots } from "./slots.js";
import { awaitsRunner, createRunLapser, hurryForWaiting, isPreparing, problemOf } from "./waiting.js";

/** Longer than judging takes: a submission claimed this long ago belongs to a process that died. */
const ABANDONED_MS = 5 * 60_000;
/** A submission gives a worker this long to turn up. With the checks' interval, that stays well within a minute. */
const [PATIENCE_MS, CHECK_MS] = [20_000, 5000];

export interface JudgingOptions extends WorkerOptions {
  platforms: Platform[];
  /** A message for a player may have been stored. */
  onNews: () => void;
}

/** How a bot gets its submissions judged, and its runs run. */
export interface JudgingQueue {
  /** Call after storing a submission. */
  wake(): void;
  /** Call after storing a run. */
  wakeRuns(): void;
  /**
   * Gives up lapsed runs and held code, and sets off work that a dead process left behind. At the start, that is all that is not
   * running here.
   */
  recover(starting: boolean): Promise<void>;
  /** Resolves when nothing is being judged or due, but for what awaits a runner; after the signal, when this process has let go of its work. */
  idle(): Promise<void>;
}

export function createJudgingQueue(services: Services, options: JudgingOptions): JudgingQueue {
  const { shared } = services.store;
  const slots = createJudgeSlots(options.concurrency);
  const queue = shared
    ? throughWorkers(shared, services, { ...options, slots })
    : inProcess(services, { ...options, slots });
  const lapseRuns = createRunLapser(services);
  services.judge.preparations?.onChange(() => {
    if (options.signal.aborted) return;
    lapseRuns().then(options.onNews, (err: unknown) =>
      services.log.warn({ err }, "Could not look after the runs"),
    );
  });
  return {
    ...queue,
    wake() {
      slots.noteArrival();
      queue.wake();
    },
    async recover(starting) {
      await lapseRuns();
      await services.store.heldCode.lapse(services.now());
      await queue.recover(starting);
    },
  };
}

/** On SQLite the entries themselves are the queue. */
function inProcess(
  services: Services,
  { platforms, concurrency, signal, onNews, slots }: JudgingOptions & { slots: JudgeSlots },
): JudgingQueue {
  const { store, now, log } = services;
  const isReady = (task: Task): boolean => !awaitsRunner(services, task);
  const pump = new Pump<Claim>(
    {
      capacity: concurrency,
      claim: () => store.queue.claim(platforms, now(), isPreparing(services) ? isReady : undefined),
      run: (claim) => slots.use(() => judgeClaim(claim, services, signal)).then(onNews),
    },
    log,
  );
  const runs = createRunPump(services, { platforms, concurrency, signal, onNews, slots });
  signal.addEventListener("abort", () => pump.stop());
  services.judge.preparations?.onChange(() => pump.wake());
  const hurrying = hurryForWaiting(services, platforms, signal);
  return {
    wake: () => pump.wake(),
    wakeRuns: () => runs.wake(),
    async idle() {
      while (pump.busy || runs.busy) await Promise.all([pump.idle(), runs.idle()]);
      if (signal.aborted) await hurrying;
    },
    async recover(starting) {
      const own = pump.running.map(({ submissionId }) => submissionId);
      await store.queue.releaseAbandoned(
        platforms,
        own,
        starting ? undefined : new Date(now().getTime() - ABANDONED_MS),
      );
      if (starting) await store.runQueue.releaseAll(platforms);
      pump.wake();
      runs.wake();
    },
  };
}

/** On PostgreSQL the bot is one worker among any number, or none if its concurrency is 0. */
function throughWorkers(shared: SharedQueue, services: Services, options: JudgingOptions): JudgingQueue {
  const { store, now, log } = services;
  const { platforms, concurrency, signal, onNews } = options;
  let loops: Promise<unknown> | undefined;
  async function watchUnattended(): Promise<void> {
    while (!signal.aborted) {
      await store.queue
        .reportUnattended(platforms, new Date(now().getTime() - PATIENCE_MS), now())
        .catch((error: unknown) => log.warn({ cause: String(error) }, "Could not check for workers"));
      await pause(CHECK_MS, signal);
    }
  }
  function wake(): void {
    loops ??= Promise.all([
      watchUnattended(),
      followNews(shared, onNews, signal),
      concurrency > 0 && workOn(shared, services, options),
    ]);
  }
  const hasWork = async (): Promise<boolean> =>
    (await store.queue.tasks(platforms, now())).some(
      (task) => !awaitsRunner(services, task) && !problemOf(services, task),
    );
  return {
    wake,
    wakeRuns: wake,
    async recover() {
      await store.queue.dispatchStrays(now());
      wake();
    },
    async idle() {
      while (!signal.aborted && (await hasWork())) await pause(25, signal);
      if (signal.aborted) await loops;
      else onNews();
    },
  };
}
