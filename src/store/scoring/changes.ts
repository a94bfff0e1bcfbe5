import type { Platform } from "../../game/platform.js";
import type { Client } from "../database/database.js";
import { enqueueRoles } from "../people/role-errands.js";
import { enqueueBoards } from "./live-boards.js";

/** Call in the transaction that changes what a player has solved or scored. */
export async function afterScoring(
  client: Client,
  change: { platform: Platform; communityId: number; playerId: number; at: Date },
): Promise<void> {
  const [has] = await client.rows<{ boards: number; roles: number }>`
    SELECT (SELECT COUNT(*) FROM "Role" WHERE "communityId" = ${change.communityId}) AS roles,
      (SELECT COUNT(*) FROM "LiveBoard" JOIN "Channel" channel ON channel.id = "channelId"
        WHERE "communityId" = ${change.communityId}) AS boards`;
  if (has?.boards) await enqueueBoards(client, change);
  if (has?.roles) await enqueueRoles(client, change);
}
