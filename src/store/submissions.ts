import type { Language } from "../game/language.js";
import type { Limits } from "../game/limits.js";
import type { Client, Database } from "./database.js";
import type { Member } from "./members.js";
import { enqueue } from "./queue.js";
import { teamOf } from "./teams.js";

const MINUTE_MS = 60_000;

/** How the code arrived. The verdict replaces the acknowledgement, so it is the verdict that tells. */
export interface Intake {
  repairNote?: string | null;
  /** On one line, by a route on which clients drop line breaks. */
  flattened?: boolean;
  /** From a message that others can see. */
  fromMessage?: boolean;
}

export interface NewSubmission extends Intake {
  requestId: string;
  /** Absent for practice. */
  roundId?: number;
  challengeId: string;
  language: Language;
  source: string;
  arrivedAt: Date;
  replyTo: string;
}

/** Why a submission is not taken. */
export type Obstacle = { kind: "repeat" } | { kind: "too_fast"; waitMs: number } | { kind: "queue_full" };

export type Receipt = { kind: "queued"; ahead: number } | Obstacle;

type Arrival = Pick<NewSubmission, "requestId" | "arrivedAt">;

export class Submissions {
  constructor(private readonly database: Database) {}

  /** What `add` would object to, for asking before the code is fetched. */
  obstacle({ playerId }: Member, arrival: Arrival, limits: Partial<Limits>): Promise<Obstacle | undefined> {
    return this.database.read((client) => findObstacle(client, { ...arrival, playerId }, limits));
  }

  /** Stores and queues a submission, once however often its request is repeated. */
  add(
    { platform, playerId, channelId }: Member,
    submission: NewSubmission,
    limits: Partial<Limits> = {},
  ): Promise<Receipt> {
    const { requestId, challengeId, arrivedAt } = submission;
    return this.database.write(async (client) => {
      const obstacle = await findObstacle(client, { playerId, requestId, arrivedAt }, limits);
      if (obstacle) return obstacle;
      const hints = await client.hint.count({ where: { playerId, challengeId } });
      const team = await teamOf(client, playerId);
      const { id } = await client.submission.create({
        data: { ...submission, playerId, channelId, hints, teamId: team?.id },
        select: { id: true },
      });
      const ahead = await enqueue(client, { submissionId: id, platform, playerId, dueAt: arrivedAt });
      await this.database.shared?.dispatch(client, arrivedAt, id);
      return { kind: "queued", ahead };
    });
  }

  /** For one challenge, or for any. */
  async latest(
    { playerId }: Member,
    challengeId?: string,
  ): Promise<{ language: Language; source: string } | null> {
    return this.database.read((client) =>
      client.submission.findFirst({
        where: { playerId, challengeId },
        orderBy: { id: "desc" },
        select: { language: true, source: true },
      }),
    );
  }
}

async function findObstacle(
  client: Client,
  { playerId, requestId, arrivedAt }: Arrival & { playerId: number },
  { submissionsPerMinute, queueLength }: Partial<Limits>,
): Promise<Obstacle | undefined> {
  if ((await client.submission.count({ where: { playerId, requestId } })) > 0) return { kind: "repeat" };
  if (submissionsPerMinute !== undefined) {
    const since = arrivedAt.getTime() - MINUTE_MS;
    // There is room again when this one is a minute old.
    const blocking = await client.submission.findFirst({
      where: { playerId, arrivedAt: { gt: new Date(since) } },
      orderBy: { arrivedAt: "desc" },
      skip: submissionsPerMinute - 1,
      select: { arrivedAt: true },
    });
    if (blocking) return { kind: "too_fast", waitMs: blocking.arrivedAt.getTime() - since };
  }
  const full =
    queueLength !== undefined &&
    (await client.queueEntry.count({ where: { rejudge: false } })) >= queueLength;
  return full ? { kind: "queue_full" } : undefined;
}
