import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** npm passes on a Ctrl-C that the terminal has already sent to us, so one press can arrive twice. */
const ECHO_MS = 500;

/** Aborts when the process is asked to stop. Being asked again ends it at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  let askedAt: number | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      askedAt ??= performance.now();
      if (performance.now() - askedAt > ECHO_MS) process.exit(128 + constants.signals[signal]);
      controller.abort();
    });
  }
  return controller.signal;
}
