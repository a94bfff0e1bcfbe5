import type { Platform } from "./platform.js";

/** The shards of Discord that one bot opens, out of those that all the bots open together. */
export interface Shards {
  ids: number[];
  count: number;
}

/** Discord's own formula. */
export function shardOf(serverId: string, count: number): number {
  return Number((BigInt(serverId) >> 22n) % BigInt(count));
}

/** Whether other bots have the rest. */
export function isPartial(shards: Shards | undefined): shards is Shards {
  return shards !== undefined && shards.ids.length < shards.count;
}

/** Whether the community's commands go to another bot. */
export function isElsewhere(shards: Shards | undefined, platform: Platform, communityId: string): boolean {
  return (
    platform === "discord" && isPartial(shards) && !shards.ids.includes(shardOf(communityId, shards.count))
  );
}
