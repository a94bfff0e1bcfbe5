import type { RaceEntry } from "../../game/race.js";
import { contestsShowing, refreshContest } from "../contests/refresh.js";
import type { Client } from "../database/database.js";
import { duelsLosing, refreshDuel } from "../duels/refresh.js";

/** Call in the transaction that stores a submission's verdict, or finds that the judge keeps failing on it. */
export async function afterJudging(
  client: Client,
  { duelId, contestId }: RaceEntry,
  at: Date,
): Promise<void> {
  if (duelId) await refreshDuel(client, duelId, at);
  if (contestId) await refreshContest(client, contestId, at);
}

/** Wraps the deletion of a player, so that no race waits for them and no message of one goes on naming them. */
export async function leavingRaces(
  client: Client,
  { playerId, at }: { playerId: number; at: Date },
  remove: () => Promise<unknown>,
): Promise<void> {
  const duels = await duelsLosing(client, playerId, at);
  const contests = await contestsShowing(client, { playerId });
  await remove();
  for (const id of duels) await refreshDuel(client, id, at);
  for (const id of contests) await refreshContest(client, id, at, { roster: true });
}
