import { nextTurn } from "../../game/queue.js";
import type { Client } from "../database/database.js";

/** For a community's next submission, or its next rejudge. What is stalled pushes nothing back. */
export async function turnFor(client: Client, communityId: number, rejudge: boolean): Promise<number> {
  const all = await client.queueEntry.aggregate({ where: { rejudge }, _min: { turn: true } });
  const own = await client.queueEntry.aggregate({
    where: { rejudge, stalled: false, player: { communityId } },
    _max: { turn: true },
  });
  return nextTurn({ front: all._min.turn, communityLast: own._max.turn });
}

/** Whatever was passed over moves up to the turn that was served. Left behind, it would pass for the line's front. */
export async function advanceLine(client: Client, served: { rejudge: boolean; turn: number }): Promise<void> {
  const { rejudge, turn } = served;
  await client.change`UPDATE "QueueEntry" SET turn = ${turn} WHERE rejudge = ${rejudge} AND turn < ${turn}`;
}

/** After a player's turn, the rest of their submissions wait behind their community's. Gives those that moved. */
export async function sendToBack(client: Client, playerId: number): Promise<number[]> {
  const rest = await client.rows<{ submissionId: number }>`
    SELECT "submissionId" FROM "QueueEntry"
    WHERE "playerId" = ${playerId} AND NOT rejudge AND NOT stalled AND "runningFor" IS NULL`;
  if (rest.length === 0) return [];
  const { communityId } = await client.player.findUniqueOrThrow({ where: { id: playerId } });
  const ids = rest.map(({ submissionId }) => submissionId);
  const turn = await turnFor(client, communityId, false);
  await client.queueEntry.updateMany({ where: { submissionId: { in: ids } }, data: { turn } });
  return ids;
}
