import { DateTime } from "luxon";

export const PERIODS = ["today", "week", "month", "all"] as const;
export type Period = (typeof PERIODS)[number];

export const MINUTE_MS = 60_000;
export const DAY_MS: number = 24 * 60 * 60 * 1000;

/** Names the day, the week from Monday and the month that hold a moment in a zone. */
export function periodKeys(at: Date, zone: string): Record<Period, string> {
  const local = DateTime.fromJSDate(at, { zone }).setLocale("en-US");
  return {
    today: local.toFormat("yyyy-MM-dd"),
    week: local.toFormat("kkkk-'W'WW"),
    month: local.toFormat("yyyy-MM"),
    all: "all",
  };
}

/** "2026-12" for "2026-12-18". */
export function monthOf(day: string): string {
  return day.slice(0, "yyyy-MM".length);
}

export function nextMidnight(at: Date, zone: string): Date {
  return DateTime.fromJSDate(at, { zone }).plus({ days: 1 }).startOf("day").toJSDate();
}

/** The first moment after the period that holds `at`. All time has none. */
export function periodEnd(period: Period, at: Date, zone: string): Date | undefined {
  if (period === "all") return undefined;
  const unit = period === "today" ? "day" : period;
  return new Date(DateTime.fromJSDate(at, { zone }).endOf(unit).toMillis() + 1);
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(at: Date, zone: string): number {
  return DateTime.fromJSDate(at, { zone }).weekday;
}
