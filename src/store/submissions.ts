import type { Language } from "../game/language.js";
import type { Database } from "./database.js";
import type { Member } from "./members.js";
import { enqueue } from "./queue.js";

export interface NewSubmission {
  requestId: string;
  /** Absent for practice. */
  roundId?: number;
  challengeId: string;
  language: Language;
  source: string;
  arrivedAt: Date;
  replyTo: string;
}

export type Receipt = { kind: "queued"; ahead: number } | { kind: "repeat" };

export class Submissions {
  constructor(private readonly database: Database) {}

  /** Stores and queues a submission, once however often its request is repeated. */
  add({ platform, playerId, channelId }: Member, submission: NewSubmission): Promise<Receipt> {
    const { requestId, challengeId, arrivedAt } = submission;
    return this.database.write(async (client) => {
      if ((await client.submission.count({ where: { playerId, requestId } })) > 0) return { kind: "repeat" };
      const hints = await client.hint.count({ where: { playerId, challengeId } });
      const { id } = await client.submission.create({
        data: { ...submission, playerId, channelId, hints },
        select: { id: true },
      });
      const ahead = await enqueue(client, { submissionId: id, platform, playerId, dueAt: arrivedAt });
      return { kind: "queued", ahead };
    });
  }

  async latest(
    { playerId }: Member,
    challengeId: string,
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
