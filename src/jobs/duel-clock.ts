import pLimit from "p-limit";
import { DUEL_LIMITS } from "../game/duel.js";
import type { Platform } from "../game/platform.js";
import { candidatesOf } from "./rotate.js";
import type { Services } from "./services.js";

const BEAT_MS = 5000;
/** Often enough to take over another bot's duel before that counts as an outage. */
const LOOKOUT_MS = 20_000;

export interface DuelClock {
  /** Never rejects. */
  turn(how?: { starting: boolean }): Promise<void>;
  idle(): Promise<void>;
  stop(): Promise<void>;
}

interface Options {
  platforms: Platform[];
  isConnected?: (platform: Platform) => boolean;
  /** Hears that a message may be owed. */
  onNews: () => void;
}

/**
 * Ends invitations and duels on the second, and keeps a heartbeat on those that run. The heartbeat is judged only
 * when this process has reason to doubt it: at its start, and when its own beat was broken in real time.
 */
export function createDuelClock(services: Services, options: Options): DuelClock {
  const { store, catalog, now, log } = services;
  const { platforms, isConnected = () => true, onNews } = options;
  const inTurn = pLimit(1);
  /** For each platform that has duels to look after, when this process last could, by the real clock. */
  const lastBeats = new Map<Platform, number>();
  /** Until the first turn. A command may bring that on before the bot has started. */
  let bornAt: Date | undefined = now();
  let alarm: NodeJS.Timeout | undefined;
  let stopped = false;

  /** The time up to which the stored heartbeat has to account for this platform, if this process cannot. */
  function doubtedUntil(platform: Platform, starting: boolean): Date | undefined {
    // There each player starts a process of their own.
    if (platform === "terminal") return undefined;
    const isBroken = Date.now() - (lastBeats.get(platform) ?? Infinity) > DUEL_LIMITS.outageMs;
    return starting || isBroken ? now() : bornAt;
  }

  /** Gives the time until the next turn. */
  async function lookAfter(starting: boolean): Promise<number> {
    let duels = await store.duels.unfinished(platforms);
    let changed = false;
    for (const { id, platform, challengeId, endsAt } of duels) {
      const until = doubtedUntil(platform, starting);
      const isDue = endsAt <= now();
      const isGone = challengeId !== null && !catalog.get(challengeId);
      if (until) await store.duels.voidIfAbandoned(id, until, now());
      if (isGone) await store.duels.void(id, "judge_fault", now());
      if (isDue) await store.duels.expire(id, { candidates: candidatesOf(services), at: now() });
      changed ||= until !== undefined || isDue || isGone;
    }
    bornAt = undefined;
    if (changed) {
      onNews();
      duels = await store.duels.unfinished(platforms);
    }

    const beating = duels.filter(({ platform }) => platform !== "terminal");
    const owed = beating.filter(
      ({ platform, aliveAt }) => aliveAt && aliveAt < now() && isConnected(platform),
    );
    const ids = owed.map(({ id }) => id);
    if (ids.length > 0) await store.duels.beat(ids, now());
    for (const platform of platforms) {
      if (!beating.some((duel) => duel.platform === platform)) lastBeats.delete(platform);
      else if (isConnected(platform) || !lastBeats.has(platform)) lastBeats.set(platform, Date.now());
    }
    if (duels.length === 0) return store.shared ? LOOKOUT_MS : Infinity;
    return Math.min(BEAT_MS, ...duels.map(({ endsAt }) => +endsAt - +now()).filter((wait) => wait > 0));
  }

  function turn({ starting } = { starting: false }): Promise<void> {
    return inTurn(async () => {
      if (stopped) return;
      const wait = await lookAfter(starting).catch((err: unknown) => {
        log.error({ err }, "Could not look after the duels");
        return BEAT_MS;
      });
      clearTimeout(alarm);
      // A timer may fire a moment before the wall clock reaches its time.
      if (wait < Infinity && !stopped) alarm = setTimeout(() => void turn(), wait + 10).unref();
    });
  }

  return {
    turn,
    idle: () => inTurn(() => {}),
    async stop() {
      // A last beat, so that a restart is measured from here.
      const last = lastBeats.size > 0 && !stopped ? inTurn(() => lookAfter(false)) : undefined;
      stopped = true;
      clearTimeout(alarm);
      await last?.catch((err: unknown) => log.warn({ err }, "Could not mark the duels before stopping"));
    },
  };
}
