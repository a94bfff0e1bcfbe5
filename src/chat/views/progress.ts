import { DateTime } from "luxon";
import type { Catalog } from "../../catalog/challenge.js";
import { type Badge, type BadgeProgress, type Gains, gainsOf } from "../../game/badges.js";
import { levelOf, pointsForLevel } from "../../game/level.js";
import type { Progress } from "../../game/progress.js";
import { DAYS_FOR_A_FREEZE, type FreezeNews, MOST_FREEZES, type Streak } from "../../game/streak.js";
import type { Block, Span } from "../view.js";
import { bold, lines, text } from "./blocks.js";
import { count } from "./wording.js";

export interface ProgressNews extends Pick<Progress, "streak" | "freezes"> {
  gains?: Gains;
}

export function hardIds(catalog: Catalog): Set<string> {
  return new Set(catalog.all().flatMap(({ id, difficulty }) => (difficulty === "hard" ? [id] : [])));
}

export function progressNews(
  { advance, ...news }: Progress,
  challengeId: string,
  catalog: Catalog,
): ProgressNews {
  // Listing the catalogue reads the disk, and only a hard challenge can add to the count of them.
  const hard = catalog.get(challengeId)?.difficulty === "hard" ? hardIds(catalog) : new Set<string>();
  return { ...news, gains: gainsOf(advance, hard) };
}

/** An accepted verdict's lines on the streak, its freezes, a new level and new badges. */
export function progressBlocks({ streak, freezes, gains }: ProgressNews): Block[] {
  const news: Span[][] = [
    ...(gains?.level ? [["You reached ", bold(`level ${gains.level}`), "."]] : []),
    ...(gains?.badges ?? []).map((badge) => ["New badge: ", bold(badge.name), `, for ${deed(badge)}.`]),
  ];
  return [
    ...(streak?.current ? [text([streakLine(streak), ...freezeLines(freezes)].join("\n"))] : []),
    ...(news.length > 0 ? [lines(news)] : []),
  ];
}

function streakLine({ current, best, freezes }: Streak): string {
  return `Streak: ${count(current, "day")} (best ${best})${freezesHeld(freezes)}`;
}

/** Follows a streak; empty without a freeze. */
export function freezesHeld(freezes: number): string {
  return freezes > 0 ? ` · ${count(freezes, "freeze")} held` : "";
}

function freezeLines({ earned, spentOn }: FreezeNews = { earned: false, spentOn: [] }): string[] {
  const savers = spentOn.length === 1 ? "A freeze" : "Freezes";
  return [
    ...(spentOn.length > 0 ? [`${savers} saved your streak on ${spentOn.map(dayName).join(" and ")}.`] : []),
    ...(earned ? ["You earned a freeze: it will save your streak from one missed day."] : []),
  ];
}

/** `spentOn` are all the days that a freeze has ever covered. */
export function freezeSummary({ current, freezes }: Streak, spentOn: string[]): string {
  const toGo = DAYS_FOR_A_FREEZE - (current % DAYS_FOR_A_FREEZE);
  const last = spentOn.at(-1);
  return [
    `${freezes} of ${MOST_FREEZES} held`,
    ...(freezes < MOST_FREEZES ? [`the next in ${count(toGo, "solved day")}`] : []),
    ...(last ? [`${spentOn.length} spent, last on ${dayName(last)}`] : []),
  ].join(" · ");
}

function dayName(day: string): string {
  return DateTime.fromISO(day, { zone: "UTC", locale: "en-US" }).toFormat("d LLLL");
}

/** `share` is how much of the way to the next level lies behind, from 0 to 1. */
export function levelProgress(points: number): { level: number; share: number; toGo: string } {
  const level = levelOf(points);
  const [from, to] = [pointsForLevel(level), pointsForLevel(level + 1)];
  return {
    level,
    share: (points - from) / (to - from),
    toGo: `${count(to - points, "point")} to level ${level + 1}`,
  };
}

/** The next of each kind, the nearest first. */
export function nextBadges(badges: readonly BadgeProgress[]): string[] {
  const open = badges.filter(({ earned }) => !earned);
  return open
    .filter((badge) => badge === open.find(({ measure }) => measure === badge.measure))
    .sort((a, b) => b.reached / b.goal - a.reached / a.goal)
    .map((badge) => `${badge.name}, for ${deed(badge)} (${badge.reached}/${badge.goal})`);
}

function deed({ measure, goal }: Badge): string {
  switch (measure) {
    case "challenges":
      return `solving ${count(goal, "challenge")}`;
    case "rounds":
      return `solving ${count(goal, "round")}`;
    case "streak":
      return `a streak of ${count(goal, "day")}`;
    case "languages":
      return `solving in ${count(goal, "language")}`;
    case "hard":
      return `solving ${count(goal, "hard challenge")}`;
    case "seasons":
      return `winning ${count(goal, "season")}`;
  }
}
