import { HIDDEN_MARK, STACK_OVERFLOW } from "../report.js";
import type { Job, TestRun } from "../language.js";
import { runProgram } from "../run-program.js";
import { buildTests, needsDetector } from "./build.js";
import { memoryEnv } from "./memory.js";
import { explainCrash, tidyFault } from "./messages.js";

/** Four threads whatever the host has, so that goroutines interleave alike everywhere. */
const RUN_ENV = { GOMAXPROCS: "4", GORACE: "halt_on_error=1 atexit_sleep_ms=0" };
/** What a build writes. The solution has run since the last one, and could have left links in their place. */
const BUILD_FILES = ["tests", "_limit.go", "solution.go", "solution.a", "main.a", "program"];

export function runEnv({ limits }: Job): Record<string, string> {
  return { ...RUN_ENV, ...memoryEnv(limits) };
}

/** The race detector costs ten times the time and memory, so from a test that passes a limit it is left out. */
export async function runTests(job: Job): Promise<TestRun> {
  if (!needsDetector(job)) {
    await buildTests(job, "plain");
    return withoutNotes(await runProgram(job, runEnv(job), tidyFault));
  }
  await buildTests(job, "race");
  return withinLimits(await runProgram(job, runEnv(job), tidyFault), job);
}

/** The usual note says that the detector is on. */
function withoutNotes({ again, ...run }: TestRun): TestRun {
  return { ...run, notes: [], again: again && (async () => withoutNotes(await again())) };
}

async function withinLimits(raced: TestRun, job: Job): Promise<TestRun> {
  const { events, result, again } = raced;
  const passed = new Set(events.flatMap((event) => (event.event === "pass" ? [event.id] : [])));
  const tests = job.suite.tests.filter(({ id }) => !passed.has(id));
  if (!passedLimit(raced) || tests.length === 0 || events.some(({ event }) => event === "fail")) {
    return { ...raced, again: again && (async () => withinLimits(await again(), job)) };
  }

  const clear = (): void => BUILD_FILES.forEach((path) => job.container.remove(path));
  const rest = { ...job, suite: { ...job.suite, tests } };
  clear();
  await buildTests(rest, "plain");
  const plain = await runProgram(rest, runEnv(job), tidyFault);
  // Once a hidden test has run, nothing that the second run prints may be shown: the first could have left it notes.
  const hiddenRan = job.suite.tests.some(
    ({ id, hidden }) => hidden && events.some((event) => event.event === "start" && event.id === id),
  );
  const join = (first: Buffer, second: Buffer): Buffer => {
    const shown = first.subarray(0, Math.max(0, first.indexOf(HIDDEN_MARK)));
    return hiddenRan ? Buffer.concat([shown, Buffer.from(`${HIDDEN_MARK}\n`), second]) : second;
  };
  return {
    events: [...events, ...plain.events],
    result: {
      ...plain.result,
      stdout: join(result.stdout, plain.result.stdout),
      stderr: join(result.stderr, plain.result.stderr),
    },
    notes: [`The race detector passed a limit, so it was off from the test "${tests[0]?.name}" on.`],
    again() {
      clear();
      return runTests(job);
    },
  };
}

function passedLimit({ result }: TestRun): boolean {
  if (result.stop) return ["cpu", "memory", "stack"].includes(result.stop);
  const crash = result.exitCode === 0 ? undefined : explainCrash(result.stderr.toString());
  return crash?.kind === "memory" || crash?.error === STACK_OVERFLOW;
}
