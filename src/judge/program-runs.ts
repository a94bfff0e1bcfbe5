import { budgetMs, runCaps } from "./sandbox/caps.js";
import type { Usage } from "./judgement.js";
import type { Job, Program } from "./languages/language.js";
import type { Fault } from "./languages/report.js";
import type { Caps, Container, Step, StepResult, Stop } from "./sandbox/sandbox.js";
import { twinOf } from "./twin.js";
import { addUsage, NO_USAGE } from "./verdicts/usage.js";

/** About what a better build costs to make, so that waiting for this one at most doubles the time. */
const QUICK_BUILD_MS = 500;
/** Unoptimised code also has larger frames, and keeps what an optimiser would never make. */
const BUILD_MAY_CAUSE: (Stop | undefined)[] = ["cpu", "memory", "stack"];
/** A twin costs about 25 ms of CPU, and can hide half of the time that all the starts take. */
const TWIN_PAYS_FROM_MS = 150;

export interface ProgramRun {
  result: StepResult;
  /** What the runs together have passed, if this one alone was within the limits. */
  overspent?: { seconds: number; of: "time" | "sleep" };
}

/** One program's runs on several inputs, under one budget. */
export interface ProgramRuns {
  /** `next` gives the input that is likely to follow. It is asked only if its run can be started ahead. */
  run(input: Uint8Array, next?: () => Uint8Array): Promise<ProgramRun>;
  /** Gives the fault its line where the language can find it by running again, which is not charged. */
  locate(fault: Fault, input: Uint8Array): Promise<Fault>;
  usage(): Usage;
}

/**
 * Where a runtime is slow to start, two containers take turns: while the solution runs in one, the next case's runtime
 * starts in the other and waits at its gate, out of the solution's reach.
 */
export function programRuns(first: Program, job: Job, count: number): ProgramRuns {
  const { limits } = job;
  const full = runCaps(limits);
  const budget = budgetMs(limits, count);
  let program = first;
  let usage = NO_USAGE;
  let sleptMs = 0;

  let { container } = job;
  const opening = (first.startMs ?? 0) * count >= TWIN_PAYS_FROM_MS ? job.openTwin?.() : undefined;
  const copy = opening && twinOf(container, opening);
  let idle = copy?.twin;
  let startedAhead: Container | undefined;

  const start = (one: Program, input: Uint8Array, caps: Caps): Promise<StepResult> =>
    container.run(stepOf(one, caps), input);

  /** With this run's caps. If the budget has changed them by then, the next run starts anew. */
  async function startAhead(next: () => Uint8Array, caps: Caps): Promise<void> {
    startedAhead = await idle;
    startedAhead?.preload(stepOf(program, caps), next());
  }

  async function atItsBest(input: Uint8Array, caps: Caps): Promise<StepResult> {
    if (program.faster) {
      const cpuMs = Math.min(caps.cpuMs, QUICK_BUILD_MS - (usage.totalMs - sleptMs));
      const result = await start(program, input, { ...caps, cpuMs });
      if (!BUILD_MAY_CAUSE.includes(result.stop)) return result;
      program = await program.faster();
    }
    const result = await start(program, input, caps);
    return program.retry?.(result, (other) => start(other, input, caps)) ?? result;
  }

  return {
    async run(input, next) {
      await copy?.copied;
      if (startedAhead)
        [container, idle, startedAhead] = [startedAhead, Promise.resolve(container), undefined];
      const left = budget - usage.totalMs;
      const sleepLeft = full.waitingMs - sleptMs;
      const caps = { ...full, cpuMs: Math.min(full.cpuMs, left), waitingMs: Math.min(sleepLeft, left) };
      const [result] = await Promise.all([atItsBest(input, caps), next && startAhead(next, caps)]);
      usage = addUsage(usage, result);
      sleptMs += result.waitingMs;
      const { stop } = result;
      if (stop === "waiting" && sleepLeft <= left) {
        return { result, overspent: count > 1 ? { seconds: full.waitingMs / 1000, of: "sleep" } : undefined };
      }
      const spent =
        stop === "waiting" || (stop === "cpu" ? left < full.cpuMs : !stop && usage.totalMs > budget);
      return { result, overspent: spent ? { seconds: budget / 1000, of: "time" } : undefined };
    },
    locate: (fault, input) =>
      program.locate && !fault.lines?.length
        ? program.locate(fault, (other) => start(other, input, full))
        : Promise.resolve(fault),
    usage: () => usage,
  };
}

function stepOf({ command, env, folder, deepStack, startMs }: Program, caps: Caps): Step {
  return { command, env, folder, deepStack, caps, inputAsFile: true, gated: startMs !== undefined };
}
