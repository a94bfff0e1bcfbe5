import { periodKeys } from "../game/calendar.js";
import type { Client } from "./database.js";

interface Entry {
  communityId: number;
  playerId: number;
  teamId: number | null;
  day: string;
  points: number;
}

/** Adds an award to the sums that boards read, or takes it out. A sum of nothing has no row. */
export async function changeScores(client: Client, entry: Entry, sign: 1 | -1): Promise<void> {
  const { communityId, playerId, teamId, day, points } = entry;
  const update = { points: { increment: sign * points }, solved: { increment: sign } };
  for (const period of Object.values(periodKeys(new Date(day), "UTC"))) {
    const first = { playerId, period, points, solved: 1 };
    await client.score.upsert({
      where: { playerId_period: { playerId, period } },
      create: { ...first, communityId },
      update,
    });
    if (teamId === null) continue;
    await client.contribution.upsert({
      where: { playerId_teamId_period: { playerId, teamId, period } },
      create: { ...first, teamId },
      update,
    });
  }
  if (sign > 0) return;
  await client.score.deleteMany({ where: { playerId, solved: 0 } });
  await client.contribution.deleteMany({ where: { playerId, solved: 0 } });
}
