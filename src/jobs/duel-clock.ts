import pLimit from "p-limit";
import { DUEL_LIMITS, sufferedOutage } from "../game/duel.js";
import type { Platform } from "../game/platform.js";
import { isElsewhere, shardOf, type Shards } from "../game/shards.js";
import type { UnfinishedDuel } from "../store/duels/duels.js";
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
  shards?: Shards;
  isConnected?: (platform: Platform, shard?: number) => boolean;
  /** Hears that a message may be owed. */
  onNews: () => void;
}

/**
 * Ends invitations and duels on the second, and keeps a heartbeat on those that run. The heartbeat is judged only
 * when this process has reason to doubt it: at its start, and when its own beat was broken in real time. A duel on
 * another bot's shard is that bot's to keep alive and to end, so its heartbeat is always in doubt.
 */
export function createDuelClock(services: Services, options: Options): DuelClock {
  const { store, catalog, now, log } = services;
  const { platforms, shards, isConnected = () => true, onNews } = options;
  const inTurn = pLimit(1);
  /** For each duel that this process looks after, when it last could, by the real clock. */
  let lastBeats = new Map<number, number>();
  /** Until the first turn. A command may bring that on before the bot has started. */
  let bornAt: Date | undefined = now();
  let alarm: NodeJS.Timeout | undefined;
  let stopped = false;

  const isTheirs = ({ platform, externalId }: UnfinishedDuel): boolean =>
    isElsewhere(shards, platform, externalId);
  const isHeard = ({ platform, externalId }: UnfinishedDuel): boolean =>
    isConnected(platform, platform === "discord" && shards ? shardOf(externalId, shards.count) : undefined);

  /** The time up to which the stored heartbeat has to account for this duel, if this process cannot. */
  function doubtedUntil(duel: UnfinishedDuel, starting: boolean): Date | undefined {
    // There each player starts a process of their own.
    if (duel.platform === "terminal") return undefined;
    if (isTheirs(duel)) return sufferedOutage(duel, now()) ? now() : undefined;
    const isBroken = Date.now() - (lastBeats.get(duel.id) ?? Infinity) > DUEL_LIMITS.outageMs;
    return starting || isBroken ? now() : bornAt;
  }

  /** Gives the time until the next turn. */
  async function lookAfter(starting: boolean): Promise<number> {
    let duels = await store.duels.unfinished(platforms);
    let changed = false;
    for (const duel of duels) {
      const { id, challengeId, endsAt } = duel;
      const until = doubtedUntil(duel, starting);
      const isDue = +now() - +endsAt >= (isTheirs(duel) ? DUEL_LIMITS.outageMs + BEAT_MS : 0);
      const isGone = challengeId !== null && !catalog.get(challengeId);
      if (until) await store.duels.voidIfAbandoned(id, until, now());
      if (isGone) await store.duels.void(id, "judge_fault", now());
      if (isDue) {
        // The next turn tries again, and the other duels keep their heartbeat meanwhile.
        await store.duels
          .expire(id, { candidates: candidatesOf(services), at: now() })
          .catch((err: unknown) => log.error({ err, duelId: id }, "Could not end a duel"));
      }
      changed ||= until !== undefined || isDue || isGone;
    }
    bornAt = undefined;
    if (changed) {
      onNews();
      duels = await store.duels.unfinished(platforms);
    }

    const beating = duels.filter((duel) => duel.platform !== "terminal" && !isTheirs(duel));
    const owed = beating.filter((duel) => duel.aliveAt && duel.aliveAt < now() && isHeard(duel));
    const ids = owed.map(({ id }) => id);
    if (ids.length > 0) await store.duels.beat(ids, now());
    const lastBeatOf = (duel: UnfinishedDuel): number =>
      isHeard(duel) ? Date.now() : (lastBeats.get(duel.id) ?? Date.now());
    lastBeats = new Map(beating.map((duel) => [duel.id, lastBeatOf(duel)]));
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
