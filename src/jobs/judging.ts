import { MINUTE_MS } from "../game/calendar.js";
import type { Solution } from "../judge/judge.js";
import type { Judgement } from "../judge/judgement.js";
import type { Claim } from "../store/submissions/claims.js";
import type { Services } from "./services.js";

/** The wait after each fault of the judge. After the last, `judge_error` is the verdict. */
const RETRY_MS = [0, 0, 1, 5, 30, 120, 720].map((minutes) => minutes * MINUTE_MS);
/** The player is told as soon as a retry means waiting. */
const FIRST_WAIT = RETRY_MS.findIndex((delay) => delay > 0);

/** Stores the verdict, or the next try after a fault of ours. `signal` hands the submission back to the queue. */
export async function judgeClaim(claim: Claim, services: Services, signal: AbortSignal): Promise<void> {
  const { store, catalog, now, log } = services;
  const { submissionId, challengeId, faults } = claim;
  const challenge = catalog.get(challengeId);
  const judgement = await tryJudging(claim, services, signal, (solution) =>
    services.judge.judge(solution, signal),
  );
  const { verdict, durationMs, cause = judgement.summary } = judgement;
  services.meters?.judged(judgement);
  const faulty = verdict === "judge_error";
  if (faulty && signal.aborted) return store.queue.release(claim, now());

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
}

type Code = Pick<Claim, "challengeId" | "language" | "source">;

/** Never rejects: whatever goes wrong, an abort included, is a `judge_error`. */
export async function tryJudging(
  claim: Code,
  { catalog, log }: Services,
  signal: AbortSignal,
  judge: (solution: Solution) => Promise<Judgement>,
): Promise<Judgement> {
  const { challengeId, language, source } = claim;
  const challenge = catalog.get(challengeId);
  if (challenge === undefined) return fault(claim, "The challenge is no longer in the catalogue.");
  try {
    signal.throwIfAborted();
    return await judge({ challenge, language, source });
  } catch (error) {
    if (!signal.aborted) log.error({ err: error, challengeId }, "The judge threw an error");
    const cause = error instanceof Error ? error.message : String(error);
    return { ...fault(claim, "The judge stopped before it reached a verdict."), cause };
  }
}

function fault({ language }: Code, summary: string): Judgement {
  return { verdict: "judge_error", language, summary, tests: [], notes: [], durationMs: 0 };
}
