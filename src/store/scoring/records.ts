import { Refusal } from "../../game/refusal.js";
import type { Language } from "../../game/language.js";
import type { Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Member, Place } from "../people/members.js";

export interface PlayerTotals {
  submissions: number;
  accepted: number;
  /** Different challenges solved, practice included. */
  challenges: number;
  rounds: number;
  hints: number;
  /** Of the accepted solutions, the most used first. */
  languages: Language[];
}

export interface SolveRecord {
  arrivedAt: Date;
  roundDay: string;
  userId: string;
  name: string;
  team?: string;
  challengeId: string;
  language: Language;
  hints: number;
  points: number;
}

/** Small enough that a verdict never waits long behind one read. */
const BATCH = 500;

/** What people have done, for their own stats and the organiser's export. */
export class Records {
  constructor(private readonly database: Database) {}

  /** `hidden` are submissions to leave out. */
  totals({ playerId }: Pick<Member, "playerId">, hidden: number[] = []): Promise<PlayerTotals> {
    return this.database.read(async (client) => {
      const accepted = await client.submission.groupBy({
        by: ["challengeId", "language"],
        where: { playerId, verdict: "accepted", id: { notIn: hidden } },
        _count: true,
        orderBy: { language: "asc" },
      });
      const uses = new Map<Language, number>();
      for (const { language } of accepted.map(withLanguage))
        uses.set(language, (uses.get(language) ?? 0) + 1);
      return {
        submissions: await client.submission.count({ where: { playerId } }),
        accepted: accepted.reduce((sum, { _count }) => sum + _count, 0),
        challenges: new Set(accepted.map(({ challengeId }) => challengeId)).size,
        rounds: await client.solve.count({ where: { playerId } }),
        hints: await client.hint.count({ where: { playerId } }),
        languages: [...uses].sort((a, b) => b[1] - a[1]).map(([language]) => language),
      };
    });
  }

  /** The solves that count for the days that begin with `period`, from the oldest. Refuses more than `limit`. */
  async solves({ communityId }: Place, period: string, limit: number): Promise<SolveRecord[]> {
    // An award of release 0.1 has the day on which its code arrived.
    const day = { startsWith: period };
    const ids = await this.database.read((client) =>
      client.solve.findMany({
        where: {
          round: { communityId },
          OR: [{ submission: { award: { day } } }, { day, submission: { award: null } }],
        },
        select: { submissionId: true },
        orderBy: { submissionId: "asc" },
        take: limit + 1,
      }),
    );
    if (ids.length > limit) {
      const most = limit.toLocaleString("en-US");
      throw new Refusal(
        `An export holds at most ${most} solves; name one month or day, like 2027-01 or 2027-01-31.`,
      );
    }
    const records: SolveRecord[] = [];
    for (let start = 0; start < ids.length; start += BATCH) {
      records.push(
        ...(await this.load(ids.slice(start, start + BATCH).map(({ submissionId }) => submissionId))),
      );
    }
    return records.sort((a, b) => a.arrivedAt.getTime() - b.arrivedAt.getTime());
  }

  private async load(ids: number[]): Promise<SolveRecord[]> {
    const rows = await this.database.read((client) =>
      client.solve.findMany({
        where: { submissionId: { in: ids } },
        orderBy: { submissionId: "asc" },
        include: {
          player: true,
          submission: {
            select: {
              arrivedAt: true,
              challengeId: true,
              language: true,
              hints: true,
              team: true,
              award: true,
            },
          },
        },
      }),
    );
    return rows.map(({ day, player, submission: { team, award, ...submission } }) => ({
      ...withLanguage(submission),
      roundDay: day,
      userId: player.externalId,
      name: player.name,
      team: team?.name,
      hints: award?.hints ?? submission.hints,
      points: award?.points ?? 0,
    }));
  }
}
