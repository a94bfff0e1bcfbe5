import type { Language } from "../../game/language.js";
import type { BotLimits } from "../../game/limits.js";
import { batched } from "../database/batched.js";
import type { Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Member } from "../people/members.js";
import { type Application, findRejection, takeIn } from "./intake.js";
import type { NewSubmission, Receipt, SubmissionRejection } from "./new-submission.js";
import { type Arrival, sharesOf, situationsOf } from "./situation.js";
import type { Standing } from "./standing.js";

export class Submissions {
  private readonly enter: (application: Application) => Promise<Receipt>;

  constructor(private readonly database: Database) {
    this.enter = batched({
      most: 20,
      keyOf: ({ playerId }: Application) => playerId,
      work: (batch) => database.intake((client) => takeIn(client, batch, database.shared)),
    });
  }

  /** For code that cannot be stored yet: what `add` would object to, or else the standing to give it later. */
  admit(
    member: Member,
    arrival: Arrival,
    { submissionsPerMinute: perMinute, queueLength }: Partial<BotLimits>,
  ): Promise<{ kind: "admitted"; standing: Standing } | SubmissionRejection> {
    const applicant = { ...member, ...arrival, perMinute, queueLength };
    return this.database.read(async (client) => {
      const [situation] = await situationsOf(client, [applicant]);
      if (!situation) throw new Error("An applicant has no situation");
      const rejection = await findRejection(client, applicant, situation, await sharesOf(client));
      return (
        rejection ?? { kind: "admitted", standing: { hints: situation.hints, teamId: situation.teamId } }
      );
    });
  }

  /** Stores and queues a submission, once however often its request is repeated. It replaces older held code. */
  add(member: Member, submission: NewSubmission, limits: Partial<BotLimits> = {}): Promise<Receipt> {
    const { submissionsPerMinute: perMinute, queueLength } = limits;
    return this.enter({ ...submission, ...member, perMinute, queueLength });
  }

  /** For one challenge, or for any. It has no source if that has been dropped. */
  async latest(
    { playerId }: Member,
    challengeId?: string,
  ): Promise<{ language: Language; source?: string; arrivedAt: Date } | null> {
    const row = await this.database.read((client) =>
      client.submission.findFirst({
        where: { playerId, challengeId },
        orderBy: [{ arrivedAt: "desc" }, { id: "desc" }],
        select: { language: true, source: true, arrivedAt: true, droppedAt: true },
      }),
    );
    return row && withLanguage({ ...row, source: row.droppedAt ? undefined : row.source });
  }
}
