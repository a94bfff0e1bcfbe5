import { once } from "node:events";
import type { Logger } from "pino";
import { createBot } from "../chat/create-bot.js";
import { LANGUAGES } from "../game/language.js";
import type { Platform } from "../game/platform.js";
import type { Connection } from "../platforms/connection.js";
import { openCatalog } from "./open-catalog.js";
import { openJudge } from "./open-judge.js";
import { report } from "./output.js";
import type { Settings } from "./settings.js";
import { stopSignal } from "./signals.js";

export interface Service {
  settings: Settings;
  log: Logger;
  connections: Partial<Record<Platform, Connection>>;
  /** Runs once everything is up. The bot stops when it resolves, or on a signal. */
  whileRunning: (bot: { idle(): Promise<void> }) => Promise<void>;
}

/** Wires the parts together, runs the bot, and takes them apart again whatever happens. */
export async function serve({ settings, log, connections, whileRunning }: Service): Promise<void> {
  const closers: (() => Promise<void>)[] = [];
  const closeLater = <Part extends { close(): Promise<void> }>(part: Part): Part => {
    closers.push(() => part.close());
    return part;
  };
  // One lost promise in a chat library must not take every community's bot down with it.
  process.on("unhandledRejection", (err) => log.error({ err }, "Unhandled rejection"));
  try {
    // The judge mostly waits for the toolchains to answer, so the store loads in the meantime.
    const [judge, store] = await Promise.all([
      openJudge(settings).then(closeLater),
      import("../store/store.js").then(({ openStore }) => openStore(settings.databaseUrl)).then(closeLater),
    ]);
    const catalog = openCatalog(settings, (problem) => log.warn({ problem }, "Skipped a challenge"));
    const problems = [
      ...catalog.problems(),
      ...LANGUAGES.flatMap((language) => judge.problem(language) ?? []),
    ];
    for (const problem of problems) report(problem);

    const platforms = Object.entries(connections);
    const messengers = Object.fromEntries(platforms.map(([name, { messenger }]) => [name, messenger]));
    const bot = createBot({
      ...settings.limits,
      store,
      catalog,
      judge,
      now: () => new Date(),
      log,
      messengers,
    });
    const run = async (stopping: AbortSignal): Promise<void> => {
      await Promise.all(platforms.map(([, connection]) => connection.start(bot)));
      if (stopping.aborted) return;
      await bot.start();
      await whileRunning(bot);
    };
    // The bot stops before its connections, so that a message on its way still gets out.
    closers.push(
      ...platforms.map(
        ([, connection]) =>
          () =>
            connection.stop(),
      ),
      () => bot.stop(),
    );
    const stopping = stopSignal();
    await Promise.race([once(stopping, "abort"), run(stopping)]);
  } finally {
    for (const close of closers.toReversed()) {
      await close().catch((err: unknown) => log.error({ err }, "A part did not stop cleanly"));
    }
  }
}
