import { HOLD_MS } from "../../game/limits.js";
import type { Database } from "../database/database.js";
import type { Member } from "../people/members.js";
import type { Arrival } from "./situation.js";
import { type Standing, stillStanding } from "./standing.js";
import type { Intake } from "./new-submission.js";

export interface Held extends Arrival, Intake {
  code: string;
  /** As it came marked, for code without a challenge. */
  language?: string | null;
  /** Absent in what release 0.1 held, which has no round either. */
  standing?: Standing;
}

/** A player's code while they are asked for its language or its challenge. Submitting it, or anything after it, deletes it. */
export class HeldCode {
  constructor(private readonly database: Database) {}

  /** In place of what was held before, unless that came with the same request. */
  hold({ playerId }: Member, { standing, ...held }: Held): Promise<void> {
    return this.database.write(async (client) => {
      const { requestId, challengeId } = held;
      if ((await client.heldCode.count({ where: { playerId, requestId, challengeId } })) > 0) return;
      await client.heldCode.deleteMany({ where: { playerId } });
      const had = standing && (await stillStanding(client, standing));
      await client.heldCode.create({ data: { playerId, ...held, ...had } });
    });
  }

  async find({ playerId }: Member, challengeId: string, at: Date): Promise<Held | undefined> {
    const row = await this.database.read((client) =>
      client.heldCode.findFirst({
        where: { playerId, challengeId, arrivedAt: { gt: lapsedBy(at) } },
        omit: { playerId: true },
      }),
    );
    if (!row) return undefined;
    const { hints, teamId, roundId, ...held } = row;
    return {
      ...held,
      roundId: roundId ?? undefined,
      standing: hints === null ? undefined : { hints, teamId },
    };
  }

  /** Deletes the code whose question has gone unanswered. */
  async lapse(at: Date): Promise<void> {
    const where = { arrivedAt: { lte: lapsedBy(at) } };
    await this.database.writeOne((client) => client.heldCode.deleteMany({ where }));
  }
}

function lapsedBy(at: Date): Date {
  return new Date(at.getTime() - HOLD_MS);
}
