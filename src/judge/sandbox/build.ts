import { constants, setPriority } from "node:os";
import { createInterface } from "node:readline";
import { execa } from "execa";

/** How a build that has been let in is to run. */
export interface Permit {
  /** Ends it, with all that it has started. */
  signal?: AbortSignal;
  /** Nobody waits for it, so it yields the cores to verdicts. */
  background?: boolean;
}

/** Asked before any slow work, which begins when it resolves. */
export type Turn = () => Promise<Permit>;

interface Build extends Permit {
  cwd?: string;
  env: NodeJS.ProcessEnv;
  extendEnv?: boolean;
  onLine?: (line: string, stream: "stdout" | "stderr") => void;
}

/**
 * Leads a process group. The first line on standard input starts the command, and the end of that input ends the
 * group, so no compiler outlives this process, however it dies.
 */
const TETHERED = `read -r go || exit
exec 3<&0 </dev/null
(read -r never <&3; kill -TERM 0) >/dev/null 2>&1 &
exec "$@" 3<&-`;
/** For a command that ignores the request to end. */
const KILL_AFTER_MS = 1000;

/** Runs one of our own recipes. Gives the end of its complaint if it fails, and rejects only if `signal` aborts. */
export async function runBuild(command: string[], build: Build): Promise<string | undefined> {
  const { signal, background, onLine, ...options } = build;
  signal?.throwIfAborted();
  const child = execa("/bin/sh", ["-c", TETHERED, "sh", ...command], {
    ...options,
    detached: true,
    reject: false,
  });
  const { pid } = child;
  if (background && pid) ignoringFailure(() => setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL));
  child.stdin.write("\n");
  for (const stream of ["stdout", "stderr"] as const)
    createInterface(child[stream]).on("line", (line) => onLine?.(line, stream));
  let killer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    child.stdin.end();
    if (pid) killer = setTimeout(() => ignoringFailure(() => process.kill(-pid, "SIGKILL")), KILL_AFTER_MS);
  };
  signal?.addEventListener("abort", stop);
  const { failed, stdout, stderr, exitCode, signal: ending } = await child;
  signal?.removeEventListener("abort", stop);
  clearTimeout(killer);
  signal?.throwIfAborted();
  if (!failed) return undefined;
  return (stderr.trim() || stdout.trim()).slice(-600) || `it ended with ${ending ?? `status ${exitCode}`}`;
}

/** The process may have ended by now. */
function ignoringFailure(act: () => void): void {
  try {
    act();
  } catch {
    // Then there is nothing left to do.
  }
}
