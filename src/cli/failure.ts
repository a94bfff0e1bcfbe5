import { Refusal } from "../game/refusal.js";
import { stripControls } from "../platforms/plain-text.js";

/** An error as the person at the command line reads it. The stack is shown only when debugging. */
export function describeFailure(error: unknown): string {
  if (error instanceof Refusal) return stripControls(error.message);
  if (!(error instanceof Error)) return `Whetstone failed: ${String(error)}`;
  if (process.env.WHETSTONE_LOG_LEVEL === "debug") return error.stack ?? error.message;
  if (/Could not locate the bindings file|NODE_MODULE_VERSION/.test(error.message)) {
    return "SQLite is not built for this Node; allow better-sqlite3's install script and run `npm rebuild better-sqlite3`.";
  }
  const [cause] = error.message.trim().split("\n");
  return `Whetstone failed: ${cause} (set WHETSTONE_LOG_LEVEL=debug to see where)`;
}
