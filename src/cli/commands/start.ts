import type { Logger } from "pino";
import { prepareDataFolder } from "../data-folder.js";
import { ensureSystemPackages } from "../install-packages.js";
import { openLog } from "../log.js";
import { print, report } from "../output.js";
import { type Service, serve } from "../serve.js";
import { loadSettings, type Settings } from "../settings.js";
import { requireSharedDatabase } from "../shard-settings.js";

export async function start({ setup }: { setup?: boolean }): Promise<number> {
  const settings = loadSettings();
  requireSharedDatabase(settings.discord?.shards, settings.databaseUrl);
  if (setup) await ensureSystemPackages(settings);
  if (!settings.discord && !settings.slack) {
    report("No Discord or Slack tokens are set (see .env.example), so this is the terminal chat.\n");
    return (await import("./chat.js")).chat({ greet: true });
  }
  prepareDataFolder(settings.dataDir);
  const log = openLog(settings, "stderr");
  await serve({
    settings,
    log,
    connections: await connect(settings, log),
    whileRunning() {
      const slash = `/${settings.discord ? "" : (settings.slackPrefix ?? "")}`;
      print(
        `Whetstone is ready. In a channel, try ${slash}challenge today, or ${slash}challenge-admin setup for a daily post.`,
      );
      return new Promise(() => {});
    },
  });
  return 0;
}

/** A platform's library is loaded only if it has tokens. */
async function connect(
  { discord, slack, slackPrefix, proxy }: Settings,
  log: Logger,
): Promise<Service["connections"]> {
  (await import("../../platforms/proxy.js")).useProxy(proxy);
  const connections: Service["connections"] = {};
  if (discord) {
    const { createDiscord } = await import("../../platforms/discord/connection.js");
    connections.discord = createDiscord({ ...discord, log, print });
  }
  if (slack) {
    const { checkSlackTokens, createSlack } = await import("../../platforms/slack/connection.js");
    // Bolt would log a bad app token in its own words before we could name the cure.
    await checkSlackTokens(slack);
    connections.slack = createSlack({ ...slack, prefix: slackPrefix, log, print });
  }
  return connections;
}
