import { needsRenewal, NO_PAST } from "../../game/checkpoint.js";
import { type Progress, progressBy } from "../../game/progress.js";
import type { Client } from "../database/database.js";
import { readCheckpoint, type Renewal } from "./checkpoints.js";
import { type Person, recentPlay, triesSince, withoutRounds } from "./recent-play.js";

/** For an accepted submission, given the state of its author's checkpoint. It only reads. */
export async function progressOf(
  client: Client,
  author: Person & { checkpoint: string | null },
  submissionId: number,
  at: Date,
): Promise<{ progress?: Progress; renewal?: Renewal }> {
  const { communityId, playerId } = author;
  const past = readCheckpoint(author.checkpoint, at);
  const tries = await triesSince(client, author, past);
  const own = tries.find(({ id, verdict }) => id === submissionId && verdict === "accepted");
  if (!own || own.judgedAt <= past.judgedBy) {
    // The checkpoint has overtaken a message that was long on its way.
    return past === NO_PAST ? {} : progressOf(client, { ...author, checkpoint: null }, submissionId, at);
  }
  const recent =
    own.day === null ? withoutRounds(past, tries) : await recentPlay(client, author, past, tries);
  return {
    progress: progressBy(own, recent, at),
    renewal: needsRenewal(past, tries, at) ? { communityId, playerId, anew: past === NO_PAST } : undefined,
  };
}
