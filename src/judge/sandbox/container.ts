import { constants } from "node:os";
import { execa } from "execa";
import { encodeFrame, readFrames } from "./frames.js";
import { type Container, STOPS, type Step, type StepResult, WORK_FOLDER } from "./sandbox.js";

const BASE_ENV = {
  PATH: "/toolchain/bin:/usr/bin",
  LD_LIBRARY_PATH: "/toolchain/lib",
  HOME: WORK_FOLDER,
  TMPDIR: WORK_FOLDER,
  LANG: "C.UTF-8",
  TZ: "UTC",
};
/** How much longer than its own caps a supervisor may stay silent before it counts as dead. */
const GRACE_MS = 60_000;
const OPEN_GATE = "\n";

export interface Launch {
  /** Starts a container whose first process is the supervisor, on the command's standard input and output. */
  command: [string, ...string[]];
  env: NodeJS.ProcessEnv;
  /** Runs if the command does not end well. */
  cleanUp?: () => Promise<unknown>;
}

/** Resolves once the supervisor has locked the container down. */
export async function startContainer({ command: [file, ...args], env, cleanUp }: Launch): Promise<Container> {
  const child = execa(file, args, {
    env,
    extendEnv: false,
    reject: false,
    buffer: { stdout: false, stderr: true },
    maxBuffer: 65_536,
    // Ctrl-C in a terminal is for the bot, which decides what becomes of running work.
    detached: true,
  });
  const ended = child.then(({ failed }) => (failed ? cleanUp?.() : undefined));
  const frames = readFrames(child.stdout);
  let preloaded: { step: Buffer; file?: Uint8Array } | undefined;

  function send(frame: Buffer): void {
    if (child.stdin.writable) child.stdin.write(frame);
  }

  async function receive(type: string, withinMs: number = GRACE_MS): Promise<Buffer> {
    const watchdog = setTimeout(() => child.kill("SIGKILL"), withinMs);
    const frame = await frames.next().finally(() => clearTimeout(watchdog));
    if (frame.value?.type === type) return frame.value.payload;
    child.kill("SIGKILL");
    await ended;
    const { stderr, shortMessage } = await child;
    throw new Error(stderr.trim() || shortMessage?.split("\n").at(-1) || "The container ended unasked.");
  }

  async function finish(input: string | Uint8Array, withinMs?: number): Promise<StepResult> {
    send(encodeFrame("I", input));
    const stdout = await receive("O", withinMs);
    const stderr = await receive("E");
    const report = await receive("R");
    const ending = parseEnding((await receive("X")).toString());
    return { stdout, stderr: withGapMarked(stderr, ending.droppedBytes), report, ...ending };
  }

  await receive("H");
  return {
    write(files) {
      for (const [path, contents] of Object.entries(files)) send(encodeFrame("W", path, "\0", contents));
    },
    remove: (path) => send(encodeFrame("D", path)),
    preload(step, file) {
      preloaded = { step: encodeStep(step), file };
      if (file) send(encodeFrame("F", file));
      send(preloaded.step);
    },
    async run(step, input = "") {
      const wanted = encodeStep(step);
      const early = preloaded;
      preloaded = undefined;
      if (!early?.step.equals(wanted) || early.file !== (step.inputAsFile ? input : undefined)) {
        if (early) await finish("");
        if (step.inputAsFile) send(encodeFrame("F", input));
        send(wanted);
      }
      return finish(step.gated ? OPEN_GATE : step.inputAsFile ? "" : input, step.caps.wallMs + GRACE_MS);
    },
    isAlive: () => child.exitCode === null && child.signalCode === null,
    async close() {
      // The supervisor leaves at the end of its input, and the kernel then ends all that it started.
      child.stdin.end();
      const watchdog = setTimeout(() => child.kill("SIGKILL"), 10_000);
      await frames.return().catch(() => undefined);
      child.stdout.resume();
      await ended;
      clearTimeout(watchdog);
    },
  };
}

export function encodeStep({ command, env, caps, deepStack, gated, folder }: Step): Buffer {
  const words = [
    ...[caps.cpuMs, caps.waitingMs, caps.wallMs, caps.memoryBytes, caps.processes, caps.outputBytes].map(
      Math.round,
    ),
    deepStack ? 1 : 0,
    gated ? 1 : 0,
    folder ?? WORK_FOLDER,
    ...Object.entries({ ...BASE_ENV, ...env }).map(([name, value]) => `${name}=${value}`),
    "",
    ...command,
  ];
  return encodeFrame("S", `${words.join("\0")}\0`);
}

function parseEnding(ending: string): Omit<StepResult, "stdout" | "stderr" | "report"> {
  const [stop, exitCode, signal, cpuMs, waitingMs, memoryBytes, droppedBytes] = ending.split(" ");
  return {
    stop: STOPS.find((known) => known === stop),
    exitCode: exitCode === "-1" ? undefined : Number(exitCode),
    signal: Object.entries(constants.signals).find(([, number]) => number === Number(signal))?.[0],
    cpuMs: Number(cpuMs),
    waitingMs: Number(waitingMs),
    memoryBytes: Number(memoryBytes),
    droppedBytes: Number(droppedBytes),
  };
}

/** The supervisor keeps two equal halves. */
function withGapMarked(stderr: Buffer, droppedBytes: number): Buffer {
  if (droppedBytes === 0) return stderr;
  const half = stderr.length / 2;
  const mark = Buffer.from(`\n… [dropped: ${droppedBytes} bytes]\n`);
  return Buffer.concat([stderr.subarray(0, half), mark, stderr.subarray(half)]);
}
