import { once } from "node:events";
import type { Logger } from "pino";
import { createBot } from "../chat/create-bot.js";
import type { Platform } from "../game/platform.js";
import type { Services } from "../jobs/services.js";
import type { Connection } from "../platforms/connection.js";
import { type CloseLater, withServices } from "./services.js";
import type { Settings } from "./settings.js";
import { stopSignal } from "./signals.js";

export interface Service {
  settings: Settings;
  log: Logger;
  connections: Partial<Record<Platform, Connection>>;
  /** Tells the operator of a runner that fails after the start, where the log is not in sight. */
  warn?: (line: string) => void;
  /** Runs once everything is up. The bot stops when it resolves, or on a signal. */
  whileRunning: (bot: { idle(): Promise<void> }) => Promise<void>;
}

/** Runs the bot on its platforms. A connection that breaks stops it in good order, and is thrown as a `Refusal`. */
export function serve({ settings, log, connections, warn, whileRunning }: Service): Promise<void> {
  const platforms = Object.entries(connections);
  let phase: "starting" | "running" | "stopping" = "starting";
  const whyNotReady = (): string[] =>
    phase === "running"
      ? platforms.flatMap(([name, each]) =>
          each.isConnected?.() === false ? [`The connection to ${name} is down.`] : [],
        )
      : [`The bot is ${phase}.`];

  async function use(services: Services, closeLater: CloseLater): Promise<void> {
    const messengers = Object.fromEntries(platforms.map(([name, { messenger }]) => [name, messenger]));
    const bot = createBot({
      ...services,
      ...settings.limits,
      messengers,
      concurrency: settings.judges,
      communities: settings.communities,
      keepDays: settings.keepDays,
      shards: connections.discord && settings.discord?.shards,
      isConnected: (platform, shard) => connections[platform]?.isConnected?.(shard) ?? true,
    });
    const { shared } = services.store;
    const run = async (): Promise<void> => {
      await Promise.all(
        platforms.map(([, connection]) => connection.start(bot, shared?.takeTurn.bind(shared))),
      );
      if (phase === "stopping") return;
      await bot.start();
      if (phase === "starting") phase = "running";
      await whileRunning(bot);
    };
    // The bot stops before its connections, so that a message on its way still gets out.
    for (const [, connection] of platforms) closeLater(() => connection.stop());
    closeLater(() => bot.stop());
    const breaks = platforms.flatMap(([, { broken }]) => broken ?? []);
    const failed = Promise.race(breaks).then((cause) => Promise.reject(cause));
    try {
      await Promise.race([once(stopSignal(), "abort"), failed, run()]);
    } finally {
      phase = "stopping";
    }
  }
  return withServices(settings, log, use, { whyNotReady, warn });
}
