import * as z from "zod";
import { Refusal } from "../game/refusal.js";
import { isPartial, type Shards } from "../game/shards.js";
import { isPostgres } from "../store/database/open.js";

/** Ten million servers' worth. */
const MOST_SHARDS = 4096;

/** Gives what is wrong, if anything is. */
function readShards(typed: string): Shards | string {
  const [list = "", total = "", ...more] = typed.split("/").map((part) => part.trim());
  const ranges = list.split(",").map((part) => /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part));
  if (more.length > 0 || !/^\d+$/.test(total) || !ranges.every((range) => range !== null))
    return "must name this bot's shards and the number of all, such as 0-1/4, 2/4 or 0,2/4";
  const count = Number(total);
  if (count < 1 || count > MOST_SHARDS) return `must have from 1 to ${MOST_SHARDS} shards in all`;
  const ids = new Set<number>();
  for (const [, from, to = from] of ranges) {
    const [first, last] = [Number(from), Number(to)];
    if (first > last) return "must give the lower end of a range first";
    if (last >= count) return `must name shards from 0 to ${count - 1}, since they are counted from 0`;
    for (let id = first; id <= last; id++) {
      if (ids.has(id)) return `names shard ${id} twice`;
      ids.add(id);
    }
  }
  return { ids: [...ids].toSorted((a, b) => a - b), count };
}

export const shardRange = z.string().transform((typed, context) => {
  const shards = readShards(typed);
  if (typeof shards !== "string") return shards;
  context.addIssue(shards);
  return z.NEVER;
});

/** On SQLite a bot takes every running submission for its own, and hears of no other's work. */
export function requireSharedDatabase(shards: Shards | undefined, databaseUrl: string): void {
  if (!isPartial(shards) || isPostgres(databaseUrl)) return;
  throw new Refusal(
    "WHETSTONE_SHARDS can leave shards to other bots only on PostgreSQL, where bots can share their work. Set DATABASE_URL, or give this bot all the shards.",
  );
}
