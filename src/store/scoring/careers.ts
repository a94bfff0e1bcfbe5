import type { Advance, Career, Feat } from "../../game/badges.js";
import {
  countStreak,
  type FreezeNews,
  freezeNews,
  type Streak,
  type StreakDay,
  streakDays,
} from "../../game/streak.js";
import type { Client, Database } from "../database/database.js";
import type { Member } from "../people/members.js";
import { daysOf, roundsAndDoubts } from "./streaks.js";

type Person = Pick<Member, "communityId" | "playerId">;

/** Where an accepted submission has brought its author. */
export interface Progress {
  advance: Advance;
  /** In a round. */
  streak?: Streak;
  /** For the first solve of a day. */
  freezes?: FreezeNews;
}

/** Read from verdicts and scores each time, so past play counts, and a rejudge or `forget` has nothing to repair. */
export class Careers {
  constructor(private readonly database: Database) {}

  /** With every day that had a round, from the oldest. `hidden` are submissions to leave out. */
  of(person: Person, at: Date, hidden: number[] = []): Promise<Career & { days: StreakDay[] }> {
    return this.database.read(async (client) => {
      const days = await daysOf(client, person, at);
      const feats = (await featsOf(client, person)).filter(({ id }) => !hidden.includes(id));
      return {
        days,
        feats,
        bestStreak: countStreak(days).best,
        seasonsWon: await seasonsWon(client, person),
      };
    });
  }
}

/** Code that was judged later is on neither side of the advance, so verdicts that go out together name a gain once. */
export async function progressOf(
  client: Client,
  person: Person,
  submissionId: number,
  at: Date,
): Promise<Progress | undefined> {
  const feats = await featsOf(client, person);
  const place = feats.findIndex(({ id }) => id === submissionId);
  const own = feats[place];
  if (!own) return undefined;
  const [earlier, upToOwn] = [feats.slice(0, place), feats.slice(0, place + 1)];
  // No verdict wins a season, and none in practice touches a streak.
  const career = (some: Feat[], bestStreak = 0): Career => ({ feats: some, bestStreak, seasonsWon: 0 });
  if (own.roundId === null) return { advance: { before: career(earlier), after: career(upToOwn) } };

  const { rounds, unjudged } = await roundsAndDoubts(client, person);
  const daysWith = (some: Feat[]): StreakDay[] =>
    streakDays(rounds, { solved: new Set(some.map(({ roundId }) => roundId)), unjudged }, at);
  const [daysBefore, daysAfter] = [daysWith(earlier), daysWith(upToOwn)];
  const day = rounds.find(({ id }) => id === own.roundId)?.day;
  const wonDay = day !== undefined && !daysBefore.some((one) => one.day === day && one.result === "solved");
  // Code that is judged late takes over the award of a later solve of its round, whose verdict told of those points.
  const told = earlier.find(({ roundId }) => roundId === own.roundId);
  const before = told ? [...earlier, { ...told, points: own.points }] : earlier;
  return {
    advance: {
      before: career(before, countStreak(daysBefore).best),
      after: career(upToOwn, countStreak(daysAfter).best),
    },
    streak: countStreak(daysWith(feats)),
    freezes: wonDay ? freezeNews(daysAfter, day) : undefined,
  };
}

/** In the order of their verdicts. In SQL, because each accepted verdict reads them all. */
async function featsOf(client: Client, { playerId }: Person): Promise<(Feat & { id: number })[]> {
  const rows = await client.$queryRaw<(Omit<Feat, "points"> & { id: number; points: number | null })[]>`
    SELECT submission.id, submission."challengeId", language, "roundId", points
    FROM "Submission" submission
    LEFT JOIN "Award" award ON award."submissionId" = submission.id
    WHERE submission."playerId" = ${playerId} AND verdict = 'accepted'
    ORDER BY "judgedAt", submission.id`;
  return rows.map((row) => ({ ...row, points: row.points ?? 0 }));
}

/** The months whose podium has passed, and in which nobody scored more. */
async function seasonsWon(client: Client, { playerId }: Person): Promise<number> {
  const won = await client.$queryRaw<unknown[]>`
    SELECT own.period
    FROM "Score" own
    JOIN "Community" community ON community.id = own."communityId"
    WHERE own."playerId" = ${playerId} AND own.period LIKE '____-__' AND own.period < community.season
      AND NOT EXISTS (
        SELECT 1 FROM "Score" other
        WHERE other."communityId" = own."communityId" AND other.period = own.period AND other.points > own.points)`;
  return won.length;
}
