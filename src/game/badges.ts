import type { Language } from "./language.js";
import { levelOf } from "./level.js";
import { pointsFor } from "./points.js";

/** One accepted submission. */
export interface Feat {
  challengeId: string;
  language: Language;
  /** Null for practice. */
  roundId: number | null;
  /** What it was awarded. */
  points: number;
}

/** What badges and the level need to know of any number of feats. */
export interface FeatTotals {
  challengeIds: string[];
  /** Only a hard challenge pays what these did, so its award still tells once it has left the catalogue. */
  wellPaidIds: string[];
  languages: Language[];
  rounds: number;
  points: number;
}

export const NO_FEATS: FeatTotals = {
  challengeIds: [],
  wellPaidIds: [],
  languages: [],
  rounds: 0,
  points: 0,
};

/** None of `feats` may be in a round that `earlier` has counted. */
export function sumUp(feats: readonly Feat[], earlier: FeatTotals = NO_FEATS): FeatTotals {
  const ids = (some: readonly Feat[]): string[] => some.map(({ challengeId }) => challengeId);
  return {
    challengeIds: union(earlier.challengeIds, ids(feats)),
    wellPaidIds: union(earlier.wellPaidIds, ids(feats.filter(({ points }) => points > pointsFor("medium")))),
    languages: union(
      earlier.languages,
      feats.map(({ language }) => language),
    ),
    rounds: earlier.rounds + new Set(feats.flatMap(({ roundId }) => roundId ?? [])).size,
    points: feats.reduce((sum, { points }) => sum + points, earlier.points),
  };
}

function union<Item>(some: Item[], more: Item[]): Item[] {
  return [...new Set(some.concat(more))];
}

/** All that badges and the level rest on. They are worked out from it when asked for, and never stored. */
export interface Career {
  /** What came before `feats`. */
  earlier?: FeatTotals;
  feats: readonly Feat[];
  bestStreak: number;
  seasonsWon: number;
}

export type Measure = "challenges" | "rounds" | "streak" | "languages" | "hard" | "seasons";

export interface Badge {
  name: string;
  emoji: string;
  measure: Measure;
  goal: number;
}

export const BADGES: readonly Badge[] = [
  { name: "First Solve", emoji: "🌱", measure: "challenges", goal: 1 },
  { name: "Regular", emoji: "☕", measure: "rounds", goal: 10 },
  { name: "Veteran", emoji: "🎖️", measure: "rounds", goal: 50 },
  { name: "Legend", emoji: "🐉", measure: "rounds", goal: 250 },
  { name: "Spark", emoji: "✨", measure: "streak", goal: 7 },
  { name: "Flame", emoji: "🔥", measure: "streak", goal: 30 },
  { name: "Volcano", emoji: "🌋", measure: "streak", goal: 100 },
  { name: "Bilingual", emoji: "💬", measure: "languages", goal: 2 },
  { name: "Polyglot", emoji: "🦜", measure: "languages", goal: 4 },
  { name: "Linguist", emoji: "🌍", measure: "languages", goal: 7 },
  { name: "Climber", emoji: "🧗", measure: "hard", goal: 1 },
  { name: "Alpinist", emoji: "🏔️", measure: "hard", goal: 5 },
  { name: "Astronaut", emoji: "🚀", measure: "hard", goal: 20 },
  { name: "Champion", emoji: "🏆", measure: "seasons", goal: 1 },
  { name: "Dynasty", emoji: "👑", measure: "seasons", goal: 3 },
];

export interface BadgeProgress extends Badge {
  reached: number;
  earned: boolean;
}

/** Every badge, in order. `hardIds` are the catalogue's hard challenges. */
export function badgeProgress(career: Career, hardIds: ReadonlySet<string>): BadgeProgress[] {
  const { challengeIds, wellPaidIds, languages, rounds } = sumUp(career.feats, career.earlier);
  const hard = challengeIds.filter((id) => hardIds.has(id));
  const measures: Record<Measure, number> = {
    challenges: challengeIds.length,
    rounds,
    streak: career.bestStreak,
    languages: languages.length,
    hard: union(wellPaidIds, hard).length,
    seasons: career.seasonsWon,
  };
  return BADGES.map((badge) => {
    const reached = measures[badge.measure];
    return { ...badge, reached, earned: reached >= badge.goal };
  });
}

/** A career on either side of one verdict. */
export interface Advance {
  before: Career;
  after: Career;
}

export interface Gains {
  badges: Badge[];
  /** Only if it rose. */
  level?: number;
}

export function gainsOf({ before, after }: Advance, hardIds: ReadonlySet<string>): Gains {
  const had = badgeProgress(before, hardIds);
  const badges = badgeProgress(after, hardIds).filter(({ earned }, index) => earned && !had[index]?.earned);
  const level = levelAfter(after);
  return { badges, level: level > levelAfter(before) ? level : undefined };
}

function levelAfter({ feats, earlier = NO_FEATS }: Career): number {
  return levelOf(feats.reduce((sum, { points }) => sum + points, earlier.points));
}
