import { existsSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import * as z from "zod";
import { PACKAGE_ROOT } from "../catalog/paths.js";
import { DEFAULT_LIMITS, type BotLimits } from "../game/limits.js";
import { Refusal } from "../game/refusal.js";
import type { Shards } from "../game/shards.js";
import { defaultCacheDir } from "../judge/sandbox/default-cache.js";
import { readEnvFile, type Warn } from "./env-file.js";
import { report } from "./output.js";
import { proxyAddress, withoutUnusableProxies, withProxyNames } from "./proxy-settings.js";
import { shardRange } from "./shard-settings.js";
import { unknownSettings } from "./unknown-settings.js";

const oneOf = <const T extends readonly string[]>(values: T): z.ZodType<T[number]> =>
  z.enum(values, { error: `must be one of ${values.join(", ")}` });
const token = z.string().regex(/^[!-~]+$/, { error: "must be the token alone, without spaces" });
const address = z.url({ protocol: /^https?$/, error: "must be an http or https address" });
const amount = z
  .string()
  .regex(/^[1-9]\d{0,8}$/, { error: "must be a whole number from 1, in digits only" })
  .transform(Number);

/** No message quotes a value, since most of them are secret. */
const schema = z.object({
  DISCORD_TOKEN: token.optional(),
  DISCORD_API_URL: address.optional(),
  WHETSTONE_SHARDS: shardRange.optional(),
  SLACK_BOT_TOKEN: token.optional(),
  SLACK_APP_TOKEN: token.optional(),
  SLACK_API_URL: address.optional(),
  // Slack allows a command 32 characters, and /challenge-admin takes half of them.
  WHETSTONE_SLACK_PREFIX: z
    .string()
    .regex(/^\/?[a-z0-9][a-z0-9_-]{0,14}-?$/i, {
      error: "must be up to 15 letters, digits or dashes, such as ws",
    })
    .transform((typed) =>
      typed
        .toLowerCase()
        .replace(/^\//, "")
        .replace(/(?<![-_])$/, "-"),
    )
    .optional(),
  DATABASE_URL: z.string().optional(),
  WHETSTONE_DATA_DIR: z.string().optional(),
  WHETSTONE_CACHE_DIR: z.string().optional(),
  WHETSTONE_SANDBOX: oneOf(["auto", "bubblewrap", "docker", "podman"]).default("auto"),
  WHETSTONE_IMAGE_REGISTRY: z
    .string()
    .regex(/^[\w.:/-]+$/, { error: "must be a prefix of image names, such as mirror.example/library" })
    .optional(),
  WHETSTONE_CONTAINER_FLAGS: z.string().optional(),
  WHETSTONE_JUDGES: z
    .string()
    .regex(/^\d{1,3}$/, { error: "must be a whole number from 0" })
    .transform(Number)
    .default(availableParallelism),
  WHETSTONE_SUBMISSIONS_PER_MINUTE: amount.default(DEFAULT_LIMITS.submissionsPerMinute),
  WHETSTONE_RUNS_PER_MINUTE: amount.default(DEFAULT_LIMITS.runsPerMinute),
  WHETSTONE_QUEUE_LENGTH: amount.default(DEFAULT_LIMITS.queueLength),
  WHETSTONE_KEEP_DAYS: amount.optional(),
  WHETSTONE_HTTP_PORT: amount.refine((port) => port <= 65_535, { error: "must be at most 65535" }).optional(),
  WHETSTONE_HTTP_HOST: z.string().default("127.0.0.1"),
  WHETSTONE_COMMUNITIES: z
    .string()
    .transform((typed) => typed.split(/[\s,;]+/).filter(Boolean))
    .pipe(
      z
        .array(
          z.string().regex(/^(\d{5,20}|[TE][A-Z\d]+)$/, {
            error: "must list Discord servers' ids or Slack workspaces' (T…)",
          }),
        )
        .min(1, { error: "must list at least one id" }),
    )
    .optional(),
  HTTPS_PROXY: proxyAddress.optional(),
  HTTP_PROXY: proxyAddress.optional(),
  NO_PROXY: z.string().optional(),
  WHETSTONE_LOG_LEVEL: oneOf(["debug", "info", "warn", "error", "silent"]).default("info"),
});
type Variables = z.output<typeof schema>;

export interface Settings {
  discord?: { token: string; apiUrl?: string; shards?: Shards };
  slack?: { botToken: string; appToken: string; apiUrl?: string };
  /** Stands between the slash and the name of each Slack command: "ws-". */
  slackPrefix?: string;
  databaseUrl: string;
  dataDir: string;
  cacheDir: string;
  sandbox: Variables["WHETSTONE_SANDBOX"];
  registry?: string;
  containerFlags?: string[];
  /** How many submissions this process judges at once. With 0, workers do it all. */
  judges: number;
  limits: BotLimits;
  /** How long the code of a failed submission is kept; for ever, if left out. */
  keepDays?: number;
  /** The servers and workspaces to serve, by id; all if left out. */
  communities?: string[];
  proxy: { https?: string; http?: string; except?: string };
  /** Where /healthz, /readyz and /metrics are served. */
  http?: { host: string; port: number };
  logLevel: Variables["WHETSTONE_LOG_LEVEL"];
  /** Folders that hold secrets or players' data, which no sandbox may show. */
  privatePaths: string[];
}

/**
 * The environment wins over `.env`, and an empty value means "not set". What `.env` holds is kept out of
 * `process.env`, so that no child process inherits it.
 */
export function loadSettings(
  env: NodeJS.ProcessEnv = process.env,
  folder = process.cwd(),
  warn: Warn = warnOnce,
): Settings {
  const envFile = join(folder, ".env");
  const fromFile = readEnvFile(envFile, warn);
  const variables = { ...withProxyNames(fromFile), ...withoutUnusableProxies(withProxyNames(env), warn) };
  for (const warning of unknownSettings(Object.keys(variables), Object.keys(schema.shape))) warn(warning);
  const given = Object.entries(variables).map(([name, value]) => [name, value?.trim() || undefined]);
  const parsed = schema.safeParse(Object.fromEntries(given));
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}`);
    throw new Refusal(`${[...new Set(faults)].join("; ")}.`);
  }
  const { data } = parsed;
  const dataDir = resolve(folder, expandHome(data.WHETSTONE_DATA_DIR ?? defaultDataDir(env)));
  return {
    discord: data.DISCORD_TOKEN
      ? { token: data.DISCORD_TOKEN, apiUrl: data.DISCORD_API_URL, shards: data.WHETSTONE_SHARDS }
      : undefined,
    slack: slackSettings(data),
    slackPrefix: data.WHETSTONE_SLACK_PREFIX,
    databaseUrl: data.DATABASE_URL ?? `file:${join(dataDir, "whetstone.db")}`,
    dataDir,
    cacheDir: resolve(folder, expandHome(data.WHETSTONE_CACHE_DIR ?? defaultCacheDir())),
    sandbox: data.WHETSTONE_SANDBOX,
    registry: data.WHETSTONE_IMAGE_REGISTRY,
    containerFlags: data.WHETSTONE_CONTAINER_FLAGS?.split(/\s+/),
    judges: data.WHETSTONE_JUDGES,
    limits: {
      submissionsPerMinute: data.WHETSTONE_SUBMISSIONS_PER_MINUTE,
      runsPerMinute: data.WHETSTONE_RUNS_PER_MINUTE,
      queueLength: data.WHETSTONE_QUEUE_LENGTH,
    },
    keepDays: data.WHETSTONE_KEEP_DAYS,
    communities: data.WHETSTONE_COMMUNITIES,
    proxy: { https: data.HTTPS_PROXY, http: data.HTTP_PROXY, except: data.NO_PROXY },
    http: data.WHETSTONE_HTTP_PORT
      ? { host: data.WHETSTONE_HTTP_HOST, port: data.WHETSTONE_HTTP_PORT }
      : undefined,
    logLevel: data.WHETSTONE_LOG_LEVEL,
    privatePaths: fromFile ? [dataDir, dirname(envFile)] : [dataDir],
  };
}

const warned = new Set<string>();

/** One command may read its settings twice. */
function warnOnce(warning: string): void {
  if (!warned.has(warning)) report(warning);
  warned.add(warning);
}

function slackSettings(variables: Variables): Settings["slack"] {
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_API_URL: apiUrl } = variables;
  if (botToken && appToken) return { botToken, appToken, apiUrl };
  if (!botToken && !appToken) return undefined;
  const missing = botToken ? "SLACK_APP_TOKEN (xapp-…)" : "SLACK_BOT_TOKEN (xoxb-…)";
  throw new Refusal(`Slack needs two tokens, and ${missing} is not set.`);
}

/** An installed copy keeps nothing in its own folder, which an upgrade replaces. */
function defaultDataDir(env: NodeJS.ProcessEnv): string {
  if (existsSync(join(PACKAGE_ROOT, "src"))) return join(PACKAGE_ROOT, "data");
  return join(env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "whetstone");
}

/** No shell reads `.env`. */
function expandHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, homedir());
}
