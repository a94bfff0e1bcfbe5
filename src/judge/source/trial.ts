import { type ChildProcess, spawn } from "node:child_process";
import pLimit from "p-limit";

export interface Trial {
  /** The path of `@ast-grep/napi`. */
  parser: string;
  grammars: object;
  grammar: string;
  source: string;
}

/** The source would hold up its reader, or crash it. */
export class Unparsable extends Error {
  override readonly name = "Unparsable";
}

/** CPU time, so that a busy machine cannot use it up. */
const BUDGET_MS = { base: 250, perKiB: 4 };
/** How a fault inside the parser ends its process. Any other signal came from outside. */
const CRASHES = ["SIGABRT", "SIGSEGV", "SIGBUS", "SIGILL", "SIGTRAP", "SIGFPE"];

/**
 * The child's whole program. It parses on a thread, so that it can watch its own clock. Its garbage collector does not
 * see the trees' memory, so it says when it has grown stale.
 */
const PROGRAM = `
let sg;
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.on("message", async ({ parser, grammars, grammar, source, budgetMs }) => {
  if (!sg) (sg = require(parser)).registerDynamicLanguage(grammars);
  const start = process.cpuUsage();
  const isLate = ({ user, system } = process.cpuUsage(start)) => user + system > budgetMs * 1000;
  const watch = setInterval(() => isLate() && process.send("late"), 20);
  await sg.parseAsync(grammar, source);
  clearInterval(watch);
  process.send(process.memoryUsage.rss() > 128 * 2 ** 20 ? "stale" : "parsed");
});`;

const inTurn = pLimit(1);
let waiting: ChildProcess | undefined;

/**
 * Throws `Unparsable` unless the parser gets through this source quickly and alive. Tree-sitter cannot be
 * interrupted, a few KiB of garbage can cost it seconds, and some sources abort it. So it is tried in a process that
 * can be ended.
 */
export async function tryParsing(trial: Trial): Promise<void> {
  // The process may have been ended from outside while it waited.
  if (!(await inTurn(() => attempt(trial).catch(() => attempt(trial))))) throw new Unparsable();
}

/** For a caller that can do without the tree. */
export function unlessUnparsable(error: unknown): undefined {
  if (!(error instanceof Unparsable)) throw error;
  return undefined;
}

/** Spares the first trial the start of its process. */
export function startTrials(): void {
  waiting ??= start();
}

function start(): ChildProcess {
  const child = spawn(process.execPath, ["--input-type=commonjs", "--eval", PROGRAM], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    env: { LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH, UV_THREADPOOL_SIZE: "1" },
    // Ctrl-C in a terminal is for the bot.
    detached: true,
  });
  // One that could not start is not connected, which its trial sees.
  child.on("error", () => {});
  rest(child);
  return child;
}

/** A child that only waits does not keep this process alive, and ends with it. */
function rest(child: ChildProcess): void {
  child.unref();
  child.channel?.unref();
}

async function attempt(trial: Trial): Promise<boolean> {
  const child = waiting ?? start();
  waiting = undefined;
  child.ref();
  let answer: unknown;
  try {
    answer = await new Promise((resolve, reject) => {
      child.once("message", resolve);
      child.once("exit", (status, signal) => {
        if (CRASHES.includes(signal ?? "")) resolve("crashed");
        else reject(new Error(`The parser's process ended with ${signal ?? `status ${status}`}.`));
      });
      if (!child.connected) throw new Error("The parser's process could not be started.");
      const budgetMs = BUDGET_MS.base + (BUDGET_MS.perKiB * trial.source.length) / 1024;
      child.send({ ...trial, budgetMs }, (error) => error && reject(error));
    });
    return answer === "parsed" || answer === "stale";
  } finally {
    child.removeAllListeners("message").removeAllListeners("exit");
    rest(child);
    // `startTrials` may have started another meanwhile.
    if (answer === "parsed" && !waiting) waiting = child;
    else child.kill("SIGKILL");
  }
}
