import type { Platform } from "../game/platform.js";
import type { Judgement } from "../judge/judgement.js";
import type { Reach, RunClaim } from "../store/submissions/run-queue.js";
import { tryJudging } from "./judging.js";
import { Pump } from "./pump.js";
import { judgeableLanguages } from "./rotate.js";
import type { Services } from "./services.js";
import type { JudgeSlots } from "./slots.js";
import { awaitedFor } from "./waiting.js";

/** How long a run stays with a process that has gone silent. */
const CLAIM_MS = 15_000;

export interface RunningOptions {
  platforms: Platform[];
  concurrency: number;
  slots: JudgeSlots;
  /** Hands what is running back to the queue, and ends the work. */
  signal: AbortSignal;
  /** A result may have been stored. */
  onNews?: () => void;
}

/** Runs players' code in the slots that submissions leave spare. A run that loses its slot starts again later. */
export function createRunPump(services: Services, options: RunningOptions): Pump<RunClaim> {
  const { store, catalog, judge, now, log } = services;
  const { platforms, concurrency, slots, signal, onNews } = options;
  const claimEnd = (): Date => new Date(now().getTime() + CLAIM_MS);
  const reach: Reach = {
    platforms,
    canJudge({ challengeId, language }) {
      const challenge = catalog.get(challengeId);
      if (!challenge || awaitedFor(judge, challenge, language).length > 0) return false;
      return judgeableLanguages(judge, challenge).includes(language);
    },
  };

  async function run(claim: RunClaim, recalled: AbortSignal): Promise<void> {
    const heartbeat = setInterval(() => {
      store.runQueue
        .renew(claim, claimEnd())
        .catch((error: unknown) => log.warn({ err: error }, "Could not renew the claim on a run"));
    }, CLAIM_MS / 3).unref();
    const judgement = await tryTwice(claim, AbortSignal.any([signal, recalled]));
    clearInterval(heartbeat);
    if (!judgement) return store.runQueue.release(claim);
    const { verdict, durationMs, cause } = judgement;
    const level = verdict === "judge_error" ? "warn" : "info";
    log[level]({ runId: claim.id, challengeId: claim.challengeId, verdict, durationMs, cause }, "Ran code");
    await store.runQueue.finish(claim, judgement, now());
    onNews?.();
  }

  /** Nothing if it was stopped. */
  async function tryTwice(claim: RunClaim, stop: AbortSignal): Promise<Judgement | undefined> {
    const attempt = (): Promise<Judgement> =>
      tryJudging(claim, services, stop, (solution) => judge.run(solution, claim.input ?? undefined, stop));
    const first = await attempt();
    const judgement = first.verdict === "judge_error" ? await attempt() : first;
    return judgement.verdict === "judge_error" && stop.aborted ? undefined : judgement;
  }

  const pump = new Pump<RunClaim>(
    {
      capacity: concurrency,
      claim: async () =>
        slots.hasSpare() && platforms.length > 0 ? store.runQueue.claim(reach, now(), claimEnd()) : undefined,
      run: (claim) => slots.lend((recalled) => run(claim, recalled)),
    },
    log,
  );
  slots.onSpare(() => pump.wake());
  judge.preparations?.onChange(() => pump.wake());
  signal.addEventListener("abort", () => pump.stop());
  return pump;
}
