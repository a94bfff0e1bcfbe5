import type { Career } from "../../game/badges.js";
import { featsIn, NO_PAST } from "../../game/checkpoint.js";
import { countStreak, type StreakDay } from "../../game/streak.js";
import type { Client, Database } from "../database/database.js";
import { type Person, triesSince } from "./recent-play.js";
import { daysOf } from "./streaks.js";

/** Read from verdicts and scores each time, so past play counts, and a rejudge or `forget` has nothing to repair. */
export class Careers {
  constructor(private readonly database: Database) {}

  /** With every day that had a round, from the oldest. `hidden` are submissions to leave out. */
  of(person: Person, at: Date, hidden: number[] = []): Promise<Career & { days: StreakDay[] }> {
    return this.database.read(async (client) => {
      const days = await daysOf(client, person, at);
      const tries = await triesSince(client, person, NO_PAST);
      const feats = featsIn(tries).filter(({ id }) => !hidden.includes(id));
      return {
        days,
        feats,
        bestStreak: countStreak(days).best,
        seasonsWon: await seasonsWon(client, person),
      };
    });
  }
}

/** The months whose podium has passed, and in which nobody scored more. */
async function seasonsWon(client: Client, { playerId }: Person): Promise<number> {
  const won = await client.rows<unknown>`
    SELECT own.period
    FROM "Score" own
    JOIN "Community" community ON community.id = own."communityId"
    WHERE own."playerId" = ${playerId} AND own.period LIKE '____-__' AND own.period < community.season
      AND NOT EXISTS (
        SELECT 1 FROM "Score" other
        WHERE other."communityId" = own."communityId" AND other.period = own.period AND other.points > own.points)`;
  return won.length;
}
