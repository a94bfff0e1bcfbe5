import type { ChallengeLimits } from "../../../catalog/manifest.js";
import { type Fault, STACK_OVERFLOW } from "../report.js";
import { type StepResult, WORK_FOLDER } from "../../sandbox/sandbox.js";
import type { Program } from "../language.js";

export const HARNESS = "/runner/node_modules/whetstone";
/** Sixteen times Node's own, which is about 150,000 calls. */
const FIRST_STACK_MIB = 16;
const OUT_OF_MEMORY =
  /^FATAL ERROR: .*(out of memory|Allocation failed)|^# Fatal (JavaScript|process) (OOM|out of memory|invalid size)/m;

/** Where Node begins on an uncaught error, and V8 on a full heap. */
export const CRASH_REPORT =
  /^(?:file:\/\/\/runner\/|\/runner\/|node:)\S+:\d+$|^<--- Last few GCs|^FATAL ERROR: |^#\n# Fatal/m;

export function explainCrash(stderr: string): Fault | undefined {
  return OUT_OF_MEMORY.test(stderr) ? { kind: "memory" } : undefined;
}

/**
 * Every collection of garbage walks the whole stack, so on a large one endless recursion runs out of time or memory
 * before it overflows, and leaves no line. So the stack is modest at first, and only a run that overflows it is
 * repeated with all the memory. If that passes a limit too, the overflow stands.
 */
export function nodeProgram(
  role: "program" | "tests",
  limits: ChallengeLimits,
): Program & Required<Pick<Program, "retry">> {
  const { memoryMiB } = limits;
  const start = (stackMiB: number, ...flags: string[]): Program => ({
    command: [
      "/toolchain/bin/node",
      `--stack-size=${stackMiB * 1024}`,
      // V8 sizes its heap by the host's memory, and would collect too late to stay under the cap.
      `--max-old-space-size=${memoryMiB - 64}`,
      // Or the memory of dead Buffers and typed arrays is given back only after more has been taken.
      "--no-incremental-marking",
      "--no-concurrent-array-buffer-sweeping",
      ...flags,
      role === "tests" ? `${HARNESS}/main.js` : `${WORK_FOLDER}/out/solution.js`,
    ],
    // Unlike a flag, this also reaches a Node that the solution starts.
    env: { NODE_OPTIONS: `--require ${HARNESS}/preload.cjs`, WHETSTONE_ROLE: role },
    deepStack: true,
    // In the work folder, a package.json left by an earlier case could name other code to load before the gate.
    ...(role === "program" && { startMs: 40, folder: "/" }),
  });
  const youngMiB = Math.floor(memoryMiB / 8);
  return {
    ...start(FIRST_STACK_MIB, `--max-semi-space-size=${Math.min(16, Math.floor(memoryMiB / 32))}`),
    async retry(first, run) {
      if (!overflowed(first)) return first;
      // A larger young generation is collected less often.
      const second = await run(
        start(memoryMiB - 64, `--min-semi-space-size=${youngMiB}`, `--max-semi-space-size=${youngMiB}`),
      );
      const spent = second.stop === "cpu" || second.stop === "memory" || second.stop === "stack";
      return spent || explainCrash(second.stderr.toString()) ? first : second;
    },
  };
}

/** The harness reports an overflow that nothing caught, and one that was caught is commonly printed. */
function overflowed({ report, stdout, stderr }: StepResult): boolean {
  return (
    report.includes(`"error":"${STACK_OVERFLOW}"`) ||
    [stdout, stderr].some((stream) => stream.includes("Maximum call stack size exceeded"))
  );
}
