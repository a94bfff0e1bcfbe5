import { type Checkpoint, NO_PAST, renewed, SETTLING_MS } from "../../game/checkpoint.js";
import type { Client } from "../database/database.js";
import type { Prisma } from "../generated/client.js";
import { unclosed } from "../rounds/round.js";
import { type Person, recentPlay, triesSince } from "./recent-play.js";

// Whatever changes a closed round, an old verdict or an old award must drop the checkpoints over it, in the same
// transaction. A migration must empty the table if what a checkpoint holds, or a rule that it rests on, has changed.

export interface Renewal extends Person {
  /** The stored checkpoint did not serve, so it is not built upon. */
  anew: boolean;
}

/** One that lies ahead of the clock is of no use. */
export function readCheckpoint(state: string | null, at: Date): Checkpoint {
  const checkpoint = state === null ? NO_PAST : (JSON.parse(state) as Checkpoint);
  return checkpoint.closedBy <= +at ? checkpoint : NO_PAST;
}

export async function checkpointOf(client: Client, { playerId }: Person, at: Date): Promise<Checkpoint> {
  const row = await client.checkpoint.findUnique({ where: { playerId }, select: { state: true } });
  return readCheckpoint(row?.state ?? null, at);
}

/** Call in a transaction, so that nothing changes between the reading and the writing. */
export async function renewCheckpoint(client: Client, renewal: Renewal, at: Date): Promise<void> {
  const { playerId, communityId, anew } = renewal;
  if ((await client.player.count({ where: { id: playerId } })) === 0) return;
  const past = anew ? NO_PAST : await checkpointOf(client, renewal, at);
  const recent = await recentPlay(client, renewal, past, await triesSince(client, renewal, past));
  const closedBy = new Date(+at - SETTLING_MS);
  const open = await client.round.findMany({
    where: unclosed(closedBy, { communityId }),
    select: { day: true },
  });
  const openDays = open.map(({ day }) => day);
  const next = renewed(recent, closedBy, openDays);
  const data = { day: next.day, state: JSON.stringify(next) };
  await client.checkpoint.upsert({
    where: { playerId },
    create: { ...data, playerId, communityId },
    update: data,
    select: { playerId: true },
  });
}

export async function dropCheckpoints(client: Client, where: Prisma.CheckpointWhereInput): Promise<void> {
  await client.checkpoint.deleteMany({ where });
}

/** Those that cover a round's day. */
export async function dropCheckpointsOver(client: Client, roundId: number): Promise<void> {
  await client.change`
    DELETE FROM "Checkpoint"
    WHERE "communityId" = (SELECT "communityId" FROM "Round" WHERE id = ${roundId})
      AND day > (SELECT day FROM "Round" WHERE id = ${roundId})`;
}
