import { setTimeout as sleep } from "node:timers/promises";
import type { IIdentifyThrottler, RESTOptions } from "discord.js";
import pLimit, { type LimitFunction } from "p-limit";
import type { Shards } from "../../game/shards.js";
import type { TakeTurn } from "../connection.js";

/** Discord's global limit, for all who use one token. */
const CALLS_A_SECOND = 50;
/** The library's own. */
const CALL_TIMEOUT_MS = 15_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Discord's five seconds, and room for an earlier login that is slower on its way. */
const IDENTIFY_GAP_MS = 5500;

/** The shares of bots whose ranges do not overlap add up to the limit at most, so they need not talk. */
export function callsASecond({ ids, count }: Shards): number {
  const share = (CALLS_A_SECOND * ids.length) / count;
  return share < 1 ? share : Math.floor(share);
}

/**
 * Holds a bot to its share. The library counts in seconds of its own, two of which can fall within one of Discord's.
 * Here a call keeps its place until a second after its answer, so no second holds more, however long the way is.
 */
export function withinShare(makeRequest: RESTOptions["makeRequest"], shards: Shards): Partial<RESTOptions> {
  const share = callsASecond(shards);
  const places = pLimit(Math.max(share, 1));
  const holdMs = 1000 / Math.min(share, 1);
  const timed: typeof makeRequest = async (url, init) => {
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), CALL_TIMEOUT_MS);
    return makeRequest(url, { ...init, signal: late.signal }).finally(() => clearTimeout(timer));
  };
  return {
    // The library's time limit would count the wait for a place.
    timeout: LONGEST_TIMER_MS,
    makeRequest: (url, init) =>
      new Promise((resolve, reject) => {
        void places(async () => {
          await timed(url, init).then(resolve, reject);
          await sleep(holdMs, undefined, { ref: false });
        });
      }),
  };
}

/**
 * Discord lets one shard of each bucket log in every five seconds, whichever bot it belongs to. Where no turn can
 * be had, the bot still spaces its own; Discord then turns away one that clashes, and the library tries again.
 */
export function identifyInTurn(
  buckets: number,
  takeTurn: TakeTurn,
  stopped: AbortSignal,
): IIdentifyThrottler {
  const queues: LimitFunction[] = [];
  return {
    waitForIdentify: (shard, closed) =>
      new Promise((resolve, reject) => {
        const bucket = shard % buckets;
        const signal = AbortSignal.any([closed, stopped]);
        void (queues[bucket] ??= pLimit(1))(async () => {
          await takeTurn({ name: `identify ${bucket}`, gapMs: IDENTIFY_GAP_MS, signal }).catch(() => {});
          if (closed.aborted) return reject(new Error("The shard closed before its turn"));
          if (stopped.aborted) return;
          resolve();
          await sleep(IDENTIFY_GAP_MS, undefined, { ref: false });
        });
      }),
  };
}
