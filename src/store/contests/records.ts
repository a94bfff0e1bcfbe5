import type { Language } from "../../game/language.js";
import type { Try } from "../../game/scoreboard.js";
import type { Database } from "../database/database.js";
import { awaitsVerdicts } from "./contest.js";

/** Reads are short, since on SQLite every other command waits for each. */
const BATCH = 1000;

export interface TryRecord extends Try {
  language: Language;
  player: { name: string; externalId: string };
}

export interface ContestSource {
  id: number;
  language: Language;
  source: string;
}

/** What organisers look into: a contest's submissions one by one. */
export class ContestRecords {
  constructor(private readonly database: Database) {}

  /** The first `most` to be stored, in the order of arrival. Those from outside the contest are among them. */
  async tries(contestId: number, most: number): Promise<TryRecord[]> {
    const all: TryRecord[] = [];
    while (all.length < most) {
      const rows = await this.database.read((client) =>
        client.submission.findMany({
          where: { contestId, id: { gt: all.at(-1)?.id ?? 0 } },
          select: {
            id: true,
            playerId: true,
            challengeId: true,
            arrivedAt: true,
            verdict: true,
            guest: true,
            language: true,
            player: { select: { name: true, externalId: true } },
          },
          orderBy: { id: "asc" },
          take: Math.min(BATCH, most - all.length),
        }),
      );
      all.push(...(rows as TryRecord[]));
      if (rows.length < BATCH) break;
    }
    return all.sort((a, b) => +a.arrivedAt - +b.arrivedAt || a.id - b.id);
  }

  /** True during a rejudge too, when the contest is final but its result may yet change. */
  awaitsVerdicts(contestId: number): Promise<boolean> {
    return this.database.read((client) => awaitsVerdicts(client, contestId));
  }

  async sources(contestId: number, ids: number[]): Promise<ContestSource[]> {
    const rows = await this.database.read((client) =>
      client.submission.findMany({
        where: { contestId, id: { in: ids } },
        select: { id: true, language: true, source: true },
        orderBy: { id: "asc" },
      }),
    );
    return rows as ContestSource[];
  }
}
