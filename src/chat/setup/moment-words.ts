import { DateTime } from "luxon";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { findDay } from "./day-words.js";
import { parseTime } from "./schedule-words.js";

/** Of what is typed. No length that fits in it can carry a date out of range. */
const LONGEST = 100;
const MINUTES = { d: 1440, h: 60, m: 1 };
const PART = /(\d{1,6}(?:[.,]\d{1,3})?) ?(d(?:ays?)?|h(?:(?:ou)?rs?)?|m(?:in(?:ute)?s?)?)?(?:,? and |,? )?/gy;

/** Milliseconds, in whole minutes, from "60m", "90", "1h30", "1:30", "1.5 hours" or "2 days". */
export function parseLength(typed: string): number {
  const words = typed
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^(\d+):([0-5]\d)$/, "$1h$2")
    .replace(/^an? /, "1 ");
  const parts = [...words.matchAll(PART)];
  const isWhole =
    words.length <= LONGEST && parts.length > 0 && parts.map(([part]) => part).join("") === words;
  if (!isWhole || parts.slice(0, -1).some(([, , unit]) => !unit))
    throw new Refusal(`${quote(typed)} is not a length of time; write it like 60m, 1h30m or 2d.`);
  const minutes = parts.map(
    ([, amount = "", unit = "m"]) =>
      Number(amount.replace(",", ".")) * MINUTES[unit.charAt(0) as keyof typeof MINUTES],
  );
  return Math.round(minutes.reduce((sum, part) => sum + part, 0)) * 60_000;
}

/** From "now", "in 10m", "15:00", "fri 3pm" or "2027-01-31 18:00". Without a date it is the next such moment. */
export function parseMoment(typed: string, at: Date, zone: string): Date {
  const plain = typed.trim().toLowerCase();
  if (plain === "now") return at;
  if (/^(in\s|\+)/.test(plain)) return new Date(+at + parseLength(plain.replace(/^(in\s|\+)/, "")));

  const today = DateTime.fromJSDate(at, { zone }).toISODate() ?? "";
  const words = plain
    .replace(/(?<=^\d{4}-\d\d-\d\d)t|(?<=[a-z]{3})[@_-](?=\d)/, " ")
    .split(/[\s,]+/)
    .filter((word) => !["at", "on", "next", "this", "@"].includes(word));
  const dayOf = (word: string): string | undefined => findDay(word, { today, first: today });
  const dayWord = plain.length <= LONGEST ? words.find(dayOf) : undefined;
  const minute = readTime(words.filter((word) => word !== dayWord).join(" "), typed);
  const time = { hour: Math.floor(minute / 60), minute: minute % 60 };
  const on = (days: number): Date =>
    DateTime.fromISO(dayOf(dayWord ?? "today") ?? today, { zone })
      .plus({ days })
      .set(time)
      .toJSDate();

  // Whoever types 15:00 at ten seconds past means now.
  if (+on(0) > +at - 60_000) return new Date(Math.max(+on(0), +at));
  if (dayWord === undefined) return on(1);
  if (/^\d|^today$/.test(dayWord)) throw new Refusal(`${quote(typed)} has passed, in ${zone}.`);
  return on(7);
}

function readTime(words: string, typed: string): number {
  try {
    return parseTime(words);
  } catch (cause) {
    const cure = "write now, in 10m, 15:00, fri 15:00 or 2027-01-31 15:00";
    throw new Refusal(`${quote(typed)} is not a day and time; ${cure}.`, { cause });
  }
}
