import { periodKeys } from "../game/calendar.js";
import type { Difficulty } from "../game/difficulty.js";
import { pointsFor } from "../game/points.js";
import type { Client } from "./database.js";
import { owePost } from "./deliveries.js";

/** Records what an accepted submission earns, as of the moment when its code arrived. */
export async function recordSolve(
  client: Client,
  { submissionId, difficulty, at }: { submissionId: number; difficulty: Difficulty; at: Date },
): Promise<void> {
  const { round, player, playerId, challengeId, hints, arrivedAt } =
    await client.submission.findUniqueOrThrow({
      where: { id: submissionId },
      omit: { source: true, judgement: true },
      include: { round: true, player: { select: { community: true } } },
    });
  // Only a round's first solve counts, so a round that spans the end of a month cannot score in both.
  if (!round || (await client.solve.count({ where: { roundId: round.id, playerId } })) > 0) return;
  const { id: communityId, platform, zone } = player.community;
  await client.solve.create({ data: { submissionId, playerId, roundId: round.id, day: round.day } });
  await owePost(client, { kind: "solve", platform, round, submissionId, at });

  const periods = periodKeys(arrivedAt, zone);
  const { today: day, month } = periods;
  if ((await client.award.count({ where: { playerId, challengeId, month } })) > 0) return;
  const points = pointsFor(difficulty, hints);
  await client.award.create({ data: { submissionId, playerId, challengeId, day, month, points } });
  for (const period of Object.values(periods)) {
    await client.score.upsert({
      where: { playerId_period: { playerId, period } },
      create: { playerId, period, communityId, points, solved: 1 },
      update: { points: { increment: points }, solved: { increment: 1 } },
    });
  }
}
