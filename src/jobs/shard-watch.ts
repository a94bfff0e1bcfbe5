import { isPartial, type Shards } from "../game/shards.js";
import type { Services } from "./services.js";

interface Options {
  shards?: Shards;
  isConnected?: (platform: "discord", shard: number) => boolean;
}

/** Longer than a restart, which takes little from a round of a day. */
const UNHEARD_MS = 10 * 60_000;

/**
 * Gives a check for each tick. The other bots go on opening rounds for a dead bot's servers, where nobody can
 * submit, and those rounds must cost no streak.
 */
export function watchShards(
  { store, now }: Services,
  { shards, isConnected = () => true }: Options,
): () => Promise<void> {
  const bornAt = now();
  return async () => {
    if (!isPartial(shards)) return;
    const ids = shards.ids.filter((id) => isConnected("discord", id));
    await store.shardsHeard.beat({ ...shards, ids }, now());
    const since = new Date(+now() - UNHEARD_MS);
    // Bots that start together give each other time.
    if (since >= bornAt) await store.shardsHeard.markUnheard(shards.count, since, now());
  };
}
