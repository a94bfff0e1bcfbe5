import type { Advance, Career, Feat } from "./badges.js";
import { daysIn, featsIn, type RecentPlay, type Try } from "./checkpoint.js";
import { countStreak, type FreezeNews, freezeNews, type Streak, type StreakDay } from "./streak.js";

/** Where an accepted submission has brought its author. */
export interface Progress {
  advance: Advance;
  /** In a round. */
  streak?: Streak;
  /** For the first solve of a day. */
  freezes?: FreezeNews;
}

/**
 * Code that was judged later is on neither side of the advance, so verdicts that go out together name a gain once.
 * `own` is one of the recent tries, and was accepted after all that the checkpoint covers.
 */
export function progressBy(own: Try, recent: RecentPlay, at: Date): Progress {
  const { past } = recent;
  const feats = featsIn(recent.tries);
  const earlier = feats.slice(0, feats.indexOf(own));
  const upToOwn = [...earlier, own];
  // No verdict wins a season, and none in practice touches a streak.
  const career = (some: Feat[], bestStreak = 0): Career => ({
    earlier: past.feats,
    feats: some,
    bestStreak,
    seasonsWon: 0,
  });
  const { day } = own;
  if (day === null) return { advance: { before: career(earlier), after: career(upToOwn) } };

  const streakAfter = (days: StreakDay[]): Streak => countStreak(days, past.days.streak);
  const [daysBefore, daysAfter] = [daysIn(recent, earlier, at), daysIn(recent, upToOwn, at)];
  const wonDay = !daysBefore.some((one) => one.day === day && one.result === "solved");
  // Code that is judged late takes over the award of a later solve of its round, whose verdict told of those points.
  const told = earlier.find(({ roundId }) => roundId === own.roundId);
  const before = told ? [...earlier, { ...told, points: own.points }] : earlier;
  return {
    advance: {
      before: career(before, streakAfter(daysBefore).best),
      after: career(upToOwn, streakAfter(daysAfter).best),
    },
    streak: streakAfter(daysIn(recent, feats, at)),
    freezes: wonDay ? freezeNews(daysAfter, day, past.days) : undefined,
  };
}
