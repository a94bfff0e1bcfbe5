import type { Challenge } from "../catalog/challenge.js";
import type { Platform } from "../game/platform.js";
import type { Judgement } from "../judge/judgement.js";
import type { Claim } from "../store/queue.js";
import { Pump } from "./pump.js";
import type { Services } from "./services.js";

const MINUTE_MS = 60_000;
/** The wait after each fault of the judge. After the last, `judge_error` is the verdict. */
const RETRY_MS = [0, 0, 1, 5, 30, 120, 720].map((minutes) => minutes * MINUTE_MS);
/** The player is told as soon as a retry means waiting. */
const FIRST_WAIT = RETRY_MS.findIndex((delay) => delay > 0);

export interface JudgingOptions {
  platforms: Platform[];
  concurrency: number;
  /** Hands running submissions back to the queue. */
  signal: AbortSignal;
  /** A message for the player may have been stored. */
  onNews(): void;
}

export function createJudging(services: Services, options: JudgingOptions): Pump<Claim> {
  const { store, catalog, now, log } = services;
  const { platforms, concurrency, signal } = options;

  async function run(claim: Claim): Promise<void> {
    const { submissionId, challengeId, faults } = claim;
    const challenge = catalog.get(challengeId);
    const judgement = await judgeClaim(claim, challenge);
    const { verdict, durationMs, cause = judgement.summary } = judgement;
    const faulty = verdict === "judge_error";
    if (faulty && signal.aborted) return store.queue.release(claim);

    const at = now();
    const delay = faulty ? RETRY_MS[faults] : undefined;
    if (delay === undefined) {
      await store.queue.finish(claim, { judgement, difficulty: challenge?.difficulty, at });
      if (faulty) log.error({ submissionId, challengeId, cause }, "The judge failed for the last time");
      else log.info({ submissionId, challengeId, verdict, durationMs }, "Judged a submission");
    } else {
      await store.queue.postpone(claim, {
        at,
        until: new Date(at.getTime() + delay),
        tell: faults === FIRST_WAIT,
      });
      log.warn({ submissionId, challengeId, cause }, "The judge failed and will try again");
    }
    options.onNews();
  }

  async function judgeClaim(claim: Claim, challenge: Challenge | undefined): Promise<Judgement> {
    const { language, source, submissionId } = claim;
    if (challenge === undefined) return fault(claim, "The challenge is no longer in the catalogue.");
    try {
      signal.throwIfAborted();
      return await services.judge.judge({ challenge, language, source }, signal);
    } catch (error) {
      if (!signal.aborted) log.error({ err: error, submissionId }, "The judge threw an error");
      const cause = error instanceof Error ? error.message : String(error);
      return { ...fault(claim, "The judge stopped before it reached a verdict."), cause };
    }
  }

  return new Pump({ capacity: concurrency, claim: () => store.queue.claim(platforms, now()), run }, log);
}

function fault({ language }: Claim, summary: string): Judgement {
  return { verdict: "judge_error", language, summary, tests: [], notes: [], durationMs: 0 };
}
