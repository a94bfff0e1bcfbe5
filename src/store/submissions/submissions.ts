import type { Language } from "../../game/language.js";
import type { BotLimits } from "../../game/limits.js";
import { maySendMore, nextTurn, roomFor, type Waiting } from "../../game/queue.js";
import { replyExpiry } from "../../game/reply-expiry.js";
import type { Client, Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Member } from "../people/members.js";
import { type Arrival, MINUTE_MS, type Situation, situationOf } from "./situation.js";
import { type Standing, stillStanding } from "./standing.js";

/** How the code arrived. The verdict replaces the acknowledgement, so it is the verdict that tells. */
export interface Intake {
  repairNote?: string | null;
  /** On one line, by a route on which clients drop line breaks. */
  flattened?: boolean;
  /** From a message that others can see. */
  fromMessage?: boolean;
}

export interface NewSubmission extends Arrival, Intake {
  language: Language;
  source: string;
  replyTo: string;
  /** When the request that gave `replyTo` came, if that was after the code. */
  answeredAt?: Date;
  /** For code that arrived a while ago. */
  standing?: Standing;
}

/** Why a submission or a run is not taken. */
export type Rejection =
  { kind: "repeat" } | { kind: "too_fast"; waitMs: number } | { kind: "queue_full" | "share_full" };

export type SubmissionRejection = Rejection | { kind: "too_many" };

export class Submissions {
  constructor(private readonly database: Database) {}

  /** For code that cannot be stored yet: what `add` would object to, or else the standing to give it later. */
  admit(
    member: Member,
    arrival: Arrival,
    limits: Partial<BotLimits>,
  ): Promise<{ kind: "admitted"; standing: Standing } | SubmissionRejection> {
    return this.database.read(async (client) => {
      const situation = await situationOf(client, member, arrival, limits.submissionsPerMinute);
      const rejection = await findRejection(client, situation, { ...member, ...arrival }, limits);
      return rejection ?? { kind: "admitted", standing: standingIn(situation) };
    });
  }

  /** Stores and queues a submission, once however often its request is repeated. It replaces older held code. */
  add(
    member: Member,
    { standing, answeredAt, ...submission }: NewSubmission,
    limits: Partial<BotLimits> = {},
  ): Promise<{ kind: "queued"; ahead: number } | SubmissionRejection> {
    const { platform, playerId, channelId } = member;
    const { arrivedAt } = submission;
    const replyExpiresAt = replyExpiry(platform, answeredAt ?? arrivedAt);
    return this.database.write(async (client) => {
      const situation = await situationOf(client, member, submission, limits.submissionsPerMinute);
      const rejection = await findRejection(client, situation, { ...member, ...submission }, limits);
      if (rejection) return rejection;
      const turn = turnIn(situation);
      const ahead = situation.total > 0 ? await countAhead(client, turn) : 0;
      const had = standing ? await stillStanding(client, standing) : standingIn(situation);
      const { id } = await client.submission.create({
        data: {
          ...submission,
          ...had,
          playerId,
          channelId,
          replyExpiresAt,
          bytes: Buffer.byteLength(submission.source),
        },
        select: { id: true },
      });
      await client.queueEntry.create({
        data: { submissionId: id, platform, playerId, dueAt: arrivedAt, turn },
        select: { turn: true },
      });
      if (situation.held > 0) await client.heldCode.deleteMany({ where: { playerId } });
      await this.database.shared?.dispatch(client, arrivedAt, [id]);
      return { kind: "queued", ahead };
    });
  }

  /** For one challenge, or for any. */
  async latest(
    { playerId }: Member,
    challengeId?: string,
  ): Promise<{ language: Language; source: string; arrivedAt: Date } | null> {
    const row = await this.database.read((client) =>
      client.submission.findFirst({
        where: { playerId, challengeId },
        orderBy: [{ arrivedAt: "desc" }, { id: "desc" }],
        select: { language: true, source: true, arrivedAt: true },
      }),
    );
    return row && withLanguage(row);
  }
}

async function findRejection(
  client: Client,
  { repeats, blockingAt, own, total, community }: Situation,
  { playerId, arrivedAt, roundId }: Member & Arrival,
  { submissionsPerMinute, queueLength = Infinity }: Partial<BotLimits>,
): Promise<SubmissionRejection | undefined> {
  if (repeats > 0) return { kind: "repeat" };
  if (submissionsPerMinute !== undefined && blockingAt)
    return { kind: "too_fast", waitMs: blockingAt.getTime() + MINUTE_MS - arrivedAt.getTime() };
  if (own > 0 && !maySendMore(await waitingOf(client, playerId), roundId ?? null))
    return { kind: "too_many" };
  const room = roomFor({ total: Number(total), community: Number(community) }, queueLength);
  return room === "room" ? undefined : { kind: room };
}

async function waitingOf(client: Client, playerId: number): Promise<Waiting[]> {
  const entries = await client.queueEntry.findMany({
    where: { playerId, rejudge: false },
    select: { stalled: true, submission: { select: { roundId: true } } },
  });
  return entries.map(({ stalled, submission }) => ({ stalled, ...submission }));
}

function standingIn({ hints, teamId }: Situation): Standing {
  return { hints: Number(hints), teamId };
}

function turnIn({ ownTurn, front, communityLast }: Situation): number {
  if (ownTurn !== null) return Number(ownTurn);
  return nextTurn({ front: Number(front), communityLast: Number(communityLast) });
}

function countAhead(client: Client, turn: number): Promise<number> {
  return client.queueEntry.count({
    where: { rejudge: false, turn: { lte: turn }, runningFor: null, stalled: false },
  });
}
