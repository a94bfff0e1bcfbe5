import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../../game/language.js";
import { diagnoseJudge } from "../../judge/diagnose.js";
import { paletteOf } from "../../platforms/terminal/paint.js";
import { isPostgres, openDatabase } from "../../store/database/open.js";
import { prepareDataFolder } from "../data-folder.js";
import { describeFailure } from "../failure.js";
import { openCatalog } from "../open-catalog.js";
import { judgeOptions } from "../open-judge.js";
import { print } from "../output.js";
import { loadSettings, type Settings } from "../settings.js";
import { requireSharedDatabase } from "../shard-settings.js";

/** A warning is worth a look, but the bot works. */
const LEVELS = {
  ok: { word: "ok  ", colour: "green" },
  warn: { word: "warn", colour: "yellow" },
  fail: { word: "FAIL", colour: "red" },
} as const;

interface Finding {
  name: string;
  level: keyof typeof LEVELS;
  detail: string;
}

export async function doctor(): Promise<number> {
  const settings = loadSettings();
  const discord = await examine("Discord", () => tryDiscord(settings));
  const findings = [
    ...(await (settings.judges > 0 ? examineJudge(settings) : examineWorkers(settings))),
    ...examineCatalog(settings),
    await examine("Database", () => tryDatabase(settings)),
    discord,
    ...(discord.level === "ok"
      ? [...(await examineShards(settings)), ...(await examineExposure(settings))]
      : []),
    await examine("Slack", () => trySlack(settings)),
  ];
  const palette = paletteOf(process.stdout);
  const width = Math.max(...findings.map(({ name }) => name.length));
  for (const { name, level, detail } of findings) {
    const { word, colour } = LEVELS[level];
    print(`${palette.paint(colour, word)}  ${name.padEnd(width)}  ${detail}`);
  }
  return findings.some(({ level }) => level === "fail") ? 1 : 0;
}

/** One fault never hides the next. */
async function examine(name: string, attempt: () => Promise<string>): Promise<Finding> {
  try {
    return { name, level: "ok", detail: await attempt() };
  } catch (error) {
    return { name, level: "fail", detail: describeFailure(error) };
  }
}

async function examineJudge(settings: Settings): Promise<Finding[]> {
  const diagnoses = await diagnoseJudge(judgeOptions(settings));
  return diagnoses.map(({ name, ok, detail }) => ({ name, level: ok ? "ok" : "fail", detail }));
}

/** A missing worker is no fault of this process: submissions wait for one. */
async function examineWorkers({ databaseUrl }: Settings): Promise<Finding[]> {
  const name = "Workers";
  if (!isPostgres(databaseUrl)) {
    const detail = "WHETSTONE_JUDGES can be 0 only on PostgreSQL, where workers can do the judging.";
    return [{ name, level: "fail", detail }];
  }
  let judged: Language[];
  try {
    const database = await openDatabase(databaseUrl);
    try {
      const fleet = await database.shared?.fleet();
      judged = LANGUAGES.filter((one) => fleet?.ready.includes(one) || fleet?.preparing.includes(one));
    } finally {
      await database.close();
    }
  } catch {
    return [{ name, level: "warn", detail: "unknown until the database answers" }];
  }
  if (judged.length === 0) {
    return [
      { name, level: "warn", detail: "none is running, or ready yet: start one with `whetstone worker`" },
    ];
  }
  return LANGUAGES.map((language) => ({
    name: LANGUAGE_FACTS[language].label,
    ...(judged.includes(language)
      ? { level: "ok", detail: "judged by a worker" }
      : { level: "warn", detail: "no worker judges it: run `whetstone doctor` where a worker runs" }),
  }));
}

function examineCatalog(settings: Settings): Finding[] {
  const catalog = openCatalog(settings);
  const { length } = catalog.all();
  return [
    { name: "Challenges", level: length > 0 ? "ok" : "fail", detail: `${length} loaded` },
    ...catalog.problems().map((detail): Finding => ({ name: "Challenges", level: "fail", detail })),
  ];
}

async function tryDatabase({ dataDir, databaseUrl }: Settings): Promise<string> {
  prepareDataFolder(dataDir);
  const { openStore } = await import("../../store/store.js");
  await (await openStore(databaseUrl)).close();
  return databaseUrl.startsWith("file:") ? databaseUrl.slice("file:".length) : "reached through DATABASE_URL";
}

async function tryDiscord({ discord, proxy }: Settings): Promise<string> {
  if (!discord) return "off: DISCORD_TOKEN is not set";
  (await import("../../platforms/proxy.js")).useProxy(proxy);
  const { checkDiscordToken } = await import("../../platforms/discord/connection.js");
  return `the token belongs to ${await checkDiscordToken(discord)}`;
}

async function examineShards({ discord, databaseUrl }: Settings): Promise<Finding[]> {
  if (!discord?.shards) return [];
  const { shards } = discord;
  const name = "Shards";
  try {
    requireSharedDatabase(shards, databaseUrl);
    const { recommendedShards } = await import("../../platforms/discord/connection.js");
    const { callsASecond } = await import("../../platforms/discord/sharing.js");
    const wanted = await recommendedShards(discord);
    const share = Number(callsASecond(shards).toPrecision(2));
    const detail = `this bot opens ${shards.ids.join(", ")} of ${shards.count}, and makes up to ${share} calls a second`;
    if (wanted <= shards.count) return [{ name, level: "ok", detail }];
    const advice = `Discord recommends ${wanted} shards: raise the number in every bot's WHETSTONE_SHARDS`;
    return [{ name, level: "warn", detail: `${detail}. ${advice}` }];
  } catch (error) {
    return [{ name, level: "fail", detail: describeFailure(error) }];
  }
}

async function examineExposure(settings: Settings): Promise<Finding[]> {
  if (!settings.discord) return [];
  const { discordWarnings } = await import("../../platforms/discord/exposure.js");
  return (await discordWarnings(settings)).map((detail) => ({ name: "Discord", level: "warn", detail }));
}

async function trySlack({ slack, proxy }: Settings): Promise<string> {
  if (!slack) return "off: SLACK_BOT_TOKEN and SLACK_APP_TOKEN are not set";
  (await import("../../platforms/proxy.js")).useProxy(proxy);
  const { checkSlackTokens } = await import("../../platforms/slack/connection.js");
  return `both tokens work, in ${await checkSlackTokens(slack)}`;
}
