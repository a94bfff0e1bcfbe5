import { join, type Sql, sqltag as sql } from "@prisma/client/runtime/client";
import { periodKeys } from "../../game/calendar.js";
import type { Client } from "../database/database.js";

interface Entry {
  communityId: number;
  playerId: number;
  teamId: number | null;
  day: string;
  points: number;
}

const ADD = sql`DO UPDATE SET points = sum.points + excluded.points, solved = sum.solved + excluded.solved`;

/** Adds an award to the sums that boards read, or takes it out. A sum of nothing has no row. */
export async function changeScores(client: Client, entry: Entry, sign: 1 | -1): Promise<void> {
  const { communityId, playerId, teamId, day, points } = entry;
  const periods = Object.values(periodKeys(new Date(day), "UTC"));
  const rowsOf = (owner: number): Sql =>
    join(periods.map((period) => sql`(${playerId}, ${owner}, ${period}, ${sign * points}, ${sign})`));
  await client.change`
    INSERT INTO "Score" AS sum ("playerId", "communityId", period, points, solved) VALUES ${rowsOf(communityId)}
    ON CONFLICT ("playerId", period) ${ADD}`;
  if (teamId !== null) {
    await client.change`
      INSERT INTO "Contribution" AS sum ("playerId", "teamId", period, points, solved) VALUES ${rowsOf(teamId)}
      ON CONFLICT ("playerId", "teamId", period) ${ADD}`;
  }
  if (sign > 0) return;
  await client.score.deleteMany({ where: { playerId, solved: 0 } });
  await client.contribution.deleteMany({ where: { playerId, solved: 0 } });
}
