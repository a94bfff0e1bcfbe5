import { setMaxListeners } from "node:events";
import { constants } from "node:os";
import { report } from "./output.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** npm passes on a Ctrl-C that the terminal has already sent to us, so one press can arrive twice. */
const ECHO_MS = 500;

/** Without its database, a stop would wait for that as long as the retries last. Leaving at any moment loses nothing. */
const STOP_MS = 25_000;

/** Aborts when the process is asked to stop. Being asked again ends it at once, as does a stop that takes too long. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Each of a worker's judges listens, and Node warns from the eleventh on.
  setMaxListeners(0, controller.signal);
  let askedAt: number | undefined;
  const giveUp = (): void => {
    report("Stopping took too long, so the next start takes up what is left.");
    process.exit(1);
  };
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      askedAt ??= performance.now();
      if (performance.now() - askedAt > ECHO_MS) process.exit(128 + constants.signals[signal]);
      setTimeout(giveUp, STOP_MS).unref();
      controller.abort();
    });
  }
  return controller.signal;
}
