import { join } from "node:path";
import type { Logger } from "pino";
import { Refusal } from "../game/refusal.js";
import { fleetJudge } from "../jobs/fleet.js";
import type { Services } from "../jobs/services.js";
import { isPostgres } from "../store/database/open.js";
import { openCatalog } from "./open-catalog.js";
import { openServingJudge } from "./open-judge.js";
import { report } from "./output.js";
import type { Settings } from "./settings.js";

export type CloseLater = (close: () => Promise<void>) => void;

/** Wires the parts that a bot and a worker share, and takes them apart again whatever happens. */
export async function withServices(
  settings: Settings,
  log: Logger,
  use: (services: Services, closeLater: CloseLater) => Promise<void>,
  { whyNotReady = () => [], warn }: { whyNotReady?: () => string[]; warn?: (line: string) => void } = {},
): Promise<void> {
  if (settings.judges === 0 && !isPostgres(settings.databaseUrl)) {
    throw new Refusal("WHETSTONE_JUDGES can be 0 only on PostgreSQL, where workers can do the judging.");
  }
  const closers: (() => Promise<void>)[] = [];
  const keep = <Part extends { close(): Promise<void> }>(part: Part): Part => {
    closers.push(() => part.close());
    return part;
  };
  // One lost promise in a library must not take every community's bot down with it.
  process.on("unhandledRejection", (err) => log.error({ err }, "Unhandled rejection"));
  try {
    // The judge mostly waits for the toolchains to answer, so the store and the challenges load in the meantime.
    const storing = import("../store/store.js")
      .then(({ openStore }) => openStore(settings.databaseUrl))
      .then(keep);
    const [ownJudge, store, catalog] = await Promise.all([
      settings.judges > 0 ? openServingJudge(settings, log, warn).then(keep) : undefined,
      storing,
      storing.then(() =>
        openCatalog(settings, {
          onProblem: (problem) => log.warn({ problem }, "Skipped a challenge"),
          memo: join(settings.dataDir, "catalog.cache"),
        }),
      ),
    ]);
    const judge = store.shared || !ownJudge ? keep(await fleetJudge(store.shared, ownJudge)) : ownJudge;
    const meters =
      settings.http &&
      keep(await (await import("./monitor.js")).startMonitor(store, settings.http, whyNotReady));
    for (const problem of catalog.problems()) report(problem);
    await use({ store, catalog, judge, ownJudge, meters, now: () => new Date(), log }, (close) =>
      closers.push(close),
    );
  } finally {
    for (const close of closers.toReversed()) {
      await close().catch((err: unknown) => log.error({ err }, "A part did not stop cleanly"));
    }
  }
}
