import type { Challenge } from "../catalog/challenge.js";
import type { Language } from "../game/language.js";
import { RUN_LIMITS } from "../game/limits.js";
import type { Platform } from "../game/platform.js";
import type { Judge } from "../judge/judge.js";
import type { Task } from "../store/submissions/claims.js";
import type { RunFate } from "../store/submissions/run-queue.js";
import { pause } from "./pause.js";
import { problemWith } from "./rotate.js";
import type { Services } from "./services.js";

// Code whose runner is still being prepared stays in its queue, unclaimed, and is passed over until then.

/** How often the queues are read while a runner is being prepared. */
const LOOK_MS = 250;

/** The runners that are still being prepared, of those that this code needs: its own and its checker's. */
export function awaitedFor(judge: Judge, challenge: Challenge, language: Language): Language[] {
  const pending = judge.preparations?.pending() ?? [];
  if (pending.length === 0) return pending;
  const checker = challenge.variants[language]?.judgedBy === "cases" ? challenge.checker : undefined;
  return pending.filter((one) => one === language || one === checker?.language);
}

export function awaitsRunner(services: Services, task: Task): boolean {
  return runnersAwaited(services, task).length > 0;
}

function runnersAwaited({ judge, catalog }: Services, { challengeId, language }: Task): Language[] {
  const challenge = catalog.get(challengeId);
  return challenge ? awaitedFor(judge, challenge, language) : [];
}

/** Why this code cannot be judged, with the cure. */
export function problemOf({ judge, catalog }: Services, { challengeId, language }: Task): string | undefined {
  const challenge = catalog.get(challengeId);
  return challenge && problemWith(judge, challenge, language);
}

export function isPreparing({ judge }: Services): boolean {
  return (judge.preparations?.pending().length ?? 0) > 0;
}

/** Has the runners prepared first that queued code waits for, whichever process stored it, until none is left. */
export async function hurryForWaiting(
  services: Services,
  platforms: Platform[],
  signal: AbortSignal,
): Promise<void> {
  const { store, judge, now, log } = services;
  while (!signal.aborted && isPreparing(services)) {
    try {
      for (const task of await store.queue.tasks(platforms, now()))
        for (const language of runnersAwaited(services, task)) judge.preparations?.hurry(language);
    } catch (error) {
      log.debug({ cause: String(error) }, "Could not see which runners are waited for");
    }
    await pause(LOOK_MS, signal);
  }
}

/** Gives up the runs that cannot be served. A run's wait for a judge begins only when its runner is ready. */
export function createRunLapser(services: Services): () => Promise<void> {
  const { store, now } = services;
  const patienceMs = RUN_LIMITS.waitMinutes * 60_000;
  /** For each run that has waited for a runner, when that was seen to be over. */
  const freedAt = new Map<number, number>();
  function fateOf(run: Task & { id: number }): RunFate {
    if (awaitsRunner(services, run)) {
      freedAt.set(run.id, Infinity);
      return "keep";
    }
    if (problemOf(services, run)) return "give_up";
    if (freedAt.get(run.id) === Infinity) freedAt.set(run.id, +now());
    return +now() - (freedAt.get(run.id) ?? -Infinity) < patienceMs ? "keep" : "by_age";
  }
  return () => store.runQueue.lapse(now(), fateOf);
}
