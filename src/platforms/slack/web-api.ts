import { setTimeout as sleep } from "node:timers/promises";
import { type Logger, LogLevel, webApi } from "@slack/bolt";
import type pino from "pino";

export const REQUEST_TIMEOUT_MS = 10_000;
const LONGEST_RATE_LIMIT_WAIT_S = 10;
const TRIES = 3;

export type WebClient = webApi.WebClient;

/**
 * By default the client has no time-out and resends for half an hour, which doubles a post whose answer was
 * lost. With these options each call is made once. Bolt changes the object it is given, so never share one.
 */
export function clientOptions(apiUrl: string | undefined): webApi.WebClientOptions {
  return {
    slackApiUrl: (apiUrl ?? "https://slack.com/api").replace(/\/?$/, "/"),
    timeout: REQUEST_TIMEOUT_MS,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
  };
}

export function createClient(token: string, apiUrl: string | undefined, log?: pino.Logger): WebClient {
  return new webApi.WebClient(token, { ...clientOptions(apiUrl), logger: libraryLogger(log) });
}

/** For a call that must not happen twice. Only a rate limit proves that it did not happen. */
export function callOnce<T>(call: () => Promise<T>): Promise<T> {
  return retry(call, rateLimitWait);
}

/** For a call that is harmless to repeat. */
export function callAgainIfLost<T>(call: () => Promise<T>): Promise<T> {
  return retry(call, (error) => {
    const lost = error instanceof webApi.WebAPIHTTPError || error instanceof webApi.WebAPIRequestError;
    return lost ? 200 : rateLimitWait(error);
  });
}

/** Slack's own name for what went wrong, where it answered with one. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
}

/** Drops the library's debug lines, which hold whole payloads: players' code and response URLs. */
export function libraryLogger(log: pino.Logger | undefined): Logger {
  const ignore = (): void => {};
  const warn = (message: unknown): void => log?.warn({ platform: "slack" }, String(message));
  const getLevel = (): LogLevel => LogLevel.WARN;
  return { debug: ignore, info: ignore, warn, error: warn, setLevel: ignore, setName: ignore, getLevel };
}

function rateLimitWait(error: unknown): number | undefined {
  const brief =
    error instanceof webApi.WebAPIRateLimitedError && error.retryAfter <= LONGEST_RATE_LIMIT_WAIT_S;
  return brief ? error.retryAfter * 1000 : undefined;
}

async function retry<T>(
  call: () => Promise<T>,
  waitAfter: (error: unknown) => number | undefined,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await call();
    } catch (error) {
      const wait = waitAfter(error);
      if (wait === undefined || tries === TRIES) throw error;
      await sleep(wait);
    }
  }
}
