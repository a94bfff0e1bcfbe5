import { IANAZone } from "luxon";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { EVERY_DAY, type Schedule } from "../../game/schedule.js";

const DAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/** Minutes after midnight, from "9", "9am", "09:00", "9.30 pm", "0930", "9h30" or "noon". */
export function parseTime(typed: string): number {
  const word = typed.trim().toLowerCase().replace("noon", "12pm").replace("midnight", "12am");
  const [, hours, minutes = "0", half] =
    /^(\d{1,2})(?:[:.h]?([0-5]\d)|h)? ?(?:([ap])\.?m?\.?)?$/.exec(word) ?? [];
  const hour = Number(hours);
  if (!(half === undefined ? hour <= 23 : hour >= 1 && hour <= 12)) {
    throw new Refusal(`${quote(typed)} is not a time of day; write it like 09:00 or 9am.`);
  }
  return (half === undefined ? hour : (hour % 12) + (half === "p" ? 12 : 0)) * 60 + Number(minutes);
}

export function formatTime(minuteOfDay: number): string {
  return [Math.floor(minuteOfDay / 60), minuteOfDay % 60].map((n) => String(n).padStart(2, "0")).join(":");
}

/** Node lists some zones only under their cities' former names. */
const RENAMED_ZONES = ["Asia/Kolkata", "Asia/Kathmandu", "Asia/Ho_Chi_Minh", "Asia/Yangon", "Europe/Kyiv"];

/** The IANA zone for its name or its city, in any case: "Europe/Berlin", "berlin", "São Paulo". */
export function findZone(typed: string): string | undefined {
  const wanted = typed.normalize("NFD").replace(/\p{M}/gu, "").trim().toLowerCase().replace(/\s+/g, "_");
  if (wanted === "utc" || wanted === "gmt") return "UTC";
  const listed = [...RENAMED_ZONES, ...Intl.supportedValuesOf("timeZone")].find(
    (zone) => zone.toLowerCase() === wanted || zone.toLowerCase().endsWith(`/${wanted}`),
  );
  if (listed !== undefined) return listed;
  // Aliases such as US/Pacific are safe. Abbreviations are not: IST and BST each name several zones.
  if (!wanted.includes("/") || !IANAZone.isValidZone(wanted)) return undefined;
  return new Intl.DateTimeFormat("en", { timeZone: wanted }).resolvedOptions().timeZone;
}

export function parseZone(typed: string): string {
  const zone = findZone(typed);
  if (zone === undefined) {
    throw new Refusal(
      `${quote(typed)} is not a known time zone; name one like Europe/Berlin, New York or UTC.`,
    );
  }
  return zone;
}

/** From "mon-fri", "Sunday to Thursday", "mon, wed and fri", "weekdays" or "daily". */
export function findWeekdays(typed: string): number[] | undefined {
  const parts = typed
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/\b(every ?day|daily|all)\b/g, "mon-sun")
    .replace(/\b(week|work)days?\b/g, "mon-fri")
    .replace(/\bweekends?\b/g, "sat-sun")
    .replace(/\s*(?:[-–—]|\.\.|\b(?:to|through)\b)\s*/g, "-")
    .split(/[\s,;/+&]+/)
    .filter((part) => !["", "and", "every"].includes(part));
  const days = new Set<number>();
  for (const part of parts) {
    const ends = part.split("-").map(weekdayNumber);
    const [first, last = first] = ends;
    if (!first || !last || ends.length > 2) return undefined;
    for (let day = first; day !== last; day = (day % 7) + 1) days.add(day);
    days.add(last);
  }
  return days.size === 0 ? undefined : EVERY_DAY.filter((day) => days.has(day));
}

export function parseWeekdays(typed: string): number[] {
  const weekdays = findWeekdays(typed);
  if (weekdays !== undefined) return weekdays;
  throw new Refusal(`${quote(typed)} does not name weekdays; write mon-fri, mon,wed,fri or daily.`);
}

/** 0 for a word that names no day. */
function weekdayNumber(word: string): number {
  if (word.length < 2) return 0;
  return DAY_NAMES.findIndex((name) => `${name.toLowerCase()}s`.startsWith(word)) + 1;
}

/** In words that `parseWeekdays` reads back. */
export function formatWeekdays(weekdays: readonly number[]): string {
  if (weekdays.length === 7) return "every day";
  const names = DAY_NAMES.filter((_, index) => weekdays.includes(index + 1));
  const unbroken = weekdays.every((day, index) => index === 0 || weekdays[index - 1] === day - 1);
  return unbroken && names.length > 2 ? `${names[0]} to ${names.at(-1)}` : names.join(", ");
}

/** "Monday to Friday at 09:00 (Europe/Berlin)". */
export function formatSchedule({ weekdays, minuteOfDay, zone }: Schedule): string {
  return `${formatWeekdays(weekdays)} at ${formatTime(minuteOfDay)} (${zone})`;
}
