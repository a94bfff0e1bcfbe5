import { settle } from "../../game/awards.js";
import type { Difficulty } from "../../game/difficulty.js";
import type { Platform } from "../../game/platform.js";
import type { Client } from "../database/database.js";
import { enqueueCount } from "../outbox/enqueue.js";
import { afterScoring } from "./changes.js";
import { dropCheckpoints } from "./checkpoints.js";
import { loadHistory } from "./history.js";
import { changeScores } from "./scores.js";

export interface Settling {
  platform: Platform;
  /** Whose verdict has just changed. */
  submissionId: number;
  communityId: number;
  playerId: number;
  challengeId: string;
  difficulty: Difficulty;
  at: Date;
}

/** Brings one player's solves, awards and scores for one challenge into line with the stored verdicts. */
export async function settleAwards(client: Client, settling: Settling): Promise<void> {
  const { platform, communityId, playerId, challengeId, difficulty, at } = settling;
  const { attempts, ...history } = await loadHistory(
    client,
    { communityId, playerId, challengeId },
    settling,
  );
  const { solves, awards } = settle(history, difficulty);
  if (
    attempts.some(({ id, award }) => id !== settling.submissionId && award?.points !== awards.get(id)?.points)
  )
    await dropCheckpoints(client, { playerId });

  // What is no longer due goes first, to free its unique key.
  for (const { id, solve, award, teamId } of attempts) {
    if (solve && solves.get(solve.roundId) !== id) await client.solve.delete({ where: { submissionId: id } });
    if (!award || award.points === awards.get(id)?.points) continue;
    await client.award.delete({ where: { submissionId: id } });
    await changeScores(client, { ...award, playerId, teamId, communityId }, -1);
  }
  for (const { id, round, solve, award, teamId } of attempts) {
    if (round && !solve && solves.get(round.id) === id) {
      await client.change`
        INSERT INTO "Solve" ("submissionId", "playerId", "roundId", day) VALUES (${id}, ${playerId}, ${round.id}, ${round.day})`;
    }
    const due = awards.get(id);
    if (!due || award?.points === due.points) continue;
    await client.change`
      INSERT INTO "Award" ("submissionId", "playerId", "challengeId", day, month, points, hints)
      VALUES (${id}, ${playerId}, ${challengeId}, ${due.day}, ${due.month}, ${due.points}, ${due.hints})`;
    await changeScores(client, { ...due, playerId, teamId, communityId }, 1);
  }

  const solvedBefore = new Set(attempts.map(({ solve }) => solve?.roundId));
  for (const { round } of attempts) {
    if (!round || solves.has(round.id) === solvedBefore.has(round.id)) continue;
    await enqueueCount(client, { platform, round, at });
  }
  if (attempts.some(({ round }) => round))
    await afterScoring(client, { platform, communityId, playerId, at });
}
