import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import pLimit from "p-limit";
import { PACKAGE_ROOT } from "../../catalog/paths.js";
import type { Block } from "../view.js";
import type { Order } from "./cards.js";
import type { Answer } from "./painter.js";

export const IDLE_MS: number = 5 * 60_000;
/** Far more than a start and a picture take, even on a machine that is overloaded. */
export const HANG_MS = 60_000;

const LONGEST_COMPLAINT = 2000;
const FROM_SOURCE = import.meta.url.endsWith(".ts");

/** A crowd of requests holds one canvas, and loads each font once. */
const inTurn = pLimit(1);
let painter: ChildProcess | undefined;
let idle: NodeJS.Timeout | undefined;
let hangs = 0;

/**
 * Has the painter draw, which is started at need and ended when idle. It is a process and not a thread because the canvas is
 * native: a thread's end would give back little of its memory, and its crash would be the bot's.
 */
export function paint(order: Order): Promise<Block> {
  const hangsBefore = hangs;
  return inTurn(async () => {
    // Those that queued behind a hang have waited long enough.
    if (hangs > hangsBefore) throw new Error("The painter hung.");
    clearTimeout(idle);
    try {
      const answer = await ask((painter ??= start()), order);
      if ("problem" in answer) throw new Error(answer.problem);
      return answer.picture;
    } finally {
      idle = setTimeout(stop, IDLE_MS).unref();
    }
  });
}

function start(): ChildProcess {
  const child = fork(new URL(FROM_SOURCE ? "painter.ts" : "painter.js", import.meta.url), {
    cwd: PACKAGE_ROOT,
    execArgv: FROM_SOURCE ? ["--import", "tsx"] : [],
    // It needs no token. The host's fonts are slow to scan, and would make pictures differ from host to host.
    env: { LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH, DISABLE_SYSTEM_FONTS_LOAD: "1" },
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const forget = (): void => {
    if (painter === child) stop();
  };
  child.on("error", forget).on("exit", forget).unref();
  child.channel?.unref();
  (child.stderr as Socket | null)?.resume().unref();
  return child;
}

function stop(): void {
  const child = painter;
  painter = undefined;
  if (child?.pid !== undefined) child.kill("SIGKILL");
}

function ask(child: ChildProcess, order: Order): Promise<Answer> {
  return new Promise((resolve) => {
    // First, since it throws for facts that cannot be sent.
    child.send(order);
    const deadline = setTimeout(() => {
      hangs++;
      stop();
      settle({ problem: "The painter hung." });
    }, HANG_MS);
    let complaint = "";
    const listen = (chunk: Buffer): void =>
      void (complaint = `${complaint}${String(chunk)}`.slice(-LONGEST_COMPLAINT));
    const failed = (error: Error): void => settle({ problem: error.message });
    const ended = (code: number | null, signal: string | null): void =>
      settle({ problem: `The painter ended with ${signal ?? `status ${code}`}. ${complaint}`.trim() });
    function settle(answer: Answer): void {
      clearTimeout(deadline);
      child.off("message", settle).off("error", failed).off("close", ended);
      child.stderr?.off("data", listen);
      resolve(answer);
    }
    child.on("message", settle).on("error", failed).on("close", ended);
    child.stderr?.on("data", listen);
  });
}
