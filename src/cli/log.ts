import { join } from "node:path";
import { destination, type Logger, pino, stdTimeFunctions } from "pino";
import type { Settings } from "./settings.js";

/** The terminal chat logs to a file, since standard error shares its screen. */
export function openLog(settings: Settings, to: "stderr" | "file"): Logger {
  const dest = to === "stderr" ? process.stderr.fd : join(settings.dataDir, "whetstone.log");
  const stream = destination({ dest, sync: true, maxLength: 2 ** 20 });
  // On a full disk the log is the one thing that may be lost.
  stream.on("error", () => {});
  const secrets = secretsOf(settings);
  // Libraries put tokens in errors under names of their own, so the finished line is searched instead.
  const write = (line: string): void =>
    void stream.write(secrets.reduce((text, secret) => text.replaceAll(secret, "[secret]"), line));
  return pino({ level: settings.logLevel, base: undefined, timestamp: stdTimeFunctions.isoTime }, { write });
}

function secretsOf({ discord, slack, databaseUrl }: Settings): string[] {
  const database = databaseUrl.includes("@") ? databaseUrl : undefined;
  const password = URL.parse(databaseUrl)?.password;
  // A short password would blank out ordinary words.
  return [
    discord?.token,
    slack?.botToken,
    slack?.appToken,
    database,
    password && password.length >= 8 ? password : undefined,
  ].filter((secret) => secret !== undefined);
}
