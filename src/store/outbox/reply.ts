import { isForfeited } from "../../game/awards.js";
import type { Earning } from "../../game/points.js";
import type { Verdict } from "../../game/verdict.js";
import type { Judgement } from "../../judge/judgement.js";
import type { Client } from "../database/database.js";
import type { Submission } from "../generated/client.js";
import type { Message } from "./message.js";
import { type Judged, loadHistory } from "../scoring/history.js";
import { progressOf } from "../scoring/progress.js";

type Stored = "playerId" | "roundId" | "challengeId" | "replyTo" | "duelId" | "contestId" | "guest";
type Intake = "repairNote" | "flattened" | "fromMessage";

interface Row extends Pick<Submission, Stored | Intake> {
  verdict: Verdict | null;
  formerVerdict: Verdict | null;
  judgement: Judgement;
  communityId: number;
  /** These three are the platform's own ids. */
  community: string;
  channel: string;
  user: string;
  /** The round, if this is the player's first solve in it. */
  solved: number | null;
  points: number | null;
  /** How many were paid for. */
  hints: number;
  checkpoint: string | null;
}

/** What a submission's author is owed: its verdict, or word of a delay unless the verdict has come since. */
export async function loadReply(
  client: Client,
  { id, delayed }: { id: number; delayed: boolean },
  at: Date,
): Promise<Message | undefined> {
  const [row] = await client.rows<Row>`
    SELECT submission."playerId", submission."roundId", submission."challengeId", "replyTo",
      "duelId", "contestId", guest,
      "repairNote", flattened, "fromMessage", verdict, "formerVerdict", judgement, player."communityId",
      community."externalId" AS community, channel."externalId" AS channel, player."externalId" AS user,
      solve."roundId" AS solved, points, COALESCE(award.hints, submission.hints) AS hints,
      (SELECT state FROM "Checkpoint" WHERE "playerId" = player.id AND verdict = 'accepted') AS checkpoint
    FROM "Submission" submission
    JOIN "Channel" channel ON channel.id = "channelId"
    JOIN "Player" player ON player.id = submission."playerId"
    JOIN "Community" community ON community.id = player."communityId"
    LEFT JOIN "Solve" solve ON solve."submissionId" = submission.id
    LEFT JOIN "Award" award ON award."submissionId" = submission.id
    WHERE submission.id = ${id}`;
  if (!row) return undefined;
  const { challengeId, judgement, repairNote, flattened, fromMessage } = row;
  const to = { communityId: row.community, channelId: row.channel, userId: row.user, replyTo: row.replyTo };
  if (delayed) return row.verdict === null ? { kind: "delay", to, challengeId } : undefined;
  const { duelId, contestId, guest } = row;
  const race = (duelId ?? contestId) === null ? undefined : { duelId, contestId, guest, submissionId: id };
  const accepted = row.verdict === "accepted";
  return {
    kind: "verdict",
    to,
    challengeId,
    judgement,
    race,
    earning:
      accepted && (!race || row.roundId !== null)
        ? await earningOf(client, row, { submissionId: id, at })
        : undefined,
    intake: { repairNote, flattened, fromMessage },
    ...(accepted && (await progressOf(client, row, id, at))),
    formerVerdict: row.formerVerdict ?? undefined,
  };
}

async function earningOf(client: Client, row: Row, judged: Judged): Promise<Earning> {
  if (row.points !== null) return { kind: "points", points: row.points, hints: row.hints };
  if (row.roundId === null) return { kind: "practice" };
  if (row.solved === null) return { kind: "solved_this_round" };
  const history = await loadHistory(client, row, judged);
  const solve = history.attempts.find((attempt) => attempt.solve?.roundId === row.solved);
  const looked = solve?.round && isForfeited({ ...solve, round: solve.round }, history);
  return { kind: looked ? "looked" : "scored_this_month" };
}
