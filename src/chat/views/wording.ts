import { DateTime } from "luxon";
import type { Period } from "../../game/calendar.js";
import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../../game/language.js";
import { either } from "../../game/lists.js";

export const PERIOD_LABELS: Record<Period, string> = {
  today: "Today",
  week: "This week",
  month: "This month",
  all: "All time",
};

/** "1 hint", "2,000 points". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Never rounded to none or to all. */
export function percent(part: number, whole: number): string {
  const rounded = Math.round((100 * part) / whole);
  return `${part > 0 && part < whole ? Math.min(99, Math.max(1, rounded)) : rounded}%`;
}

/** "4 Jan" for "2027-01-04". */
export function shortDate(day: string): string {
  return DateTime.fromISO(day, { zone: "UTC", locale: "en-US" }).toFormat("d LLL");
}

/** "Go, Python or Rust", or "any language". */
export function languageList(languages: readonly Language[]): string {
  if (languages.length === LANGUAGES.length) return "any language";
  return either(languages.map((language) => LANGUAGE_FACTS[language].label));
}

/** "1 hour 30 minutes". */
export function lengthWords(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  const parts = {
    day: Math.floor(minutes / 1440),
    hour: Math.floor(minutes / 60) % 24,
    minute: minutes % 60,
  };
  return Object.entries(parts)
    .flatMap(([unit, amount]) => (amount > 0 ? [count(amount, unit)] : []))
    .join(" ");
}

/** Follows a count of rows; empty where they fit on one page. */
export function pageNote(page: number, pages: number): string {
  return pages > 1 ? ` · page ${page} of ${pages}` : "";
}
