import { DAY_MS, weekdayOf } from "./calendar.js";
import { DIFFICULTIES, type Difficulty } from "./difficulty.js";
import type { Language } from "./language.js";
import type { Schedule } from "./schedule.js";

const MONTH_MS = 31 * DAY_MS;

export interface Candidate {
  id: string;
  difficulty: Difficulty;
  /** Those that can be judged here. */
  languages: readonly Language[];
}

/** When each challenge was last posted in a community, from the longest ago to the latest. */
export type History = ReadonlyMap<string, Date>;

export interface Occasion {
  at: Date;
  schedule: Omit<Schedule, "minuteOfDay">;
  history: History;
}

/** The least recently posted challenge that fits; among equals, the one that suits the day of the week. */
export function nextChallenge(candidates: readonly Candidate[], occasion: Occasion): string | undefined {
  const fitting = candidates.filter((candidate) => fits(candidate, occasion.schedule));
  const wanted = wantedLevel(occasion);
  const distance = ({ difficulty }: Candidate): number => Math.abs(DIFFICULTIES.indexOf(difficulty) - wanted);
  return stalest(favoured(fitting, occasion), occasion).toSorted((a, b) => distance(a) - distance(b))[0]?.id;
}

/**
 * Where nothing is filtered, two posts in three are open to every language, however many other challenges there are.
 * A group passes its turn rather than repeat within a month, when the repeat could earn nobody points.
 */
function favoured(fitting: Candidate[], { schedule, history, at }: Occasion): Candidate[] {
  if (schedule.languages.length + schedule.difficulties.length > 0) return fitting;
  const everyLanguage = new Set(fitting.flatMap(({ languages }) => languages)).size;
  const open = new Set(
    fitting.filter(({ languages }) => languages.length === everyLanguage).map(({ id }) => id),
  );
  const othersTurn = [...history.keys()].slice(-2).filter((id) => open.has(id)).length === 2;
  const group = fitting.filter(({ id }) => open.has(id) !== othersTurn);
  const isRested = ({ id }: Candidate): boolean =>
    (history.get(id)?.getTime() ?? -Infinity) < at.getTime() - MONTH_MS;
  return group.some(isRested) ? group : fitting;
}

export function fits(candidate: Candidate, { languages, difficulties }: Occasion["schedule"]): boolean {
  return (
    candidate.languages.some((language) => languages.length === 0 || languages.includes(language)) &&
    (difficulties.length === 0 || difficulties.includes(candidate.difficulty))
  );
}

/**
 * Challenges from the same week over a month ago count as equally stale. Otherwise the first pass through
 * the catalogue would fix the order for ever, and weeks would stop running from easy to hard.
 */
function stalest(candidates: Candidate[], { history, at }: Occasion): Candidate[] {
  const unposted = candidates.filter(({ id }) => !history.has(id));
  if (unposted.length > 0) return unposted;
  const byId = new Map(candidates.map((candidate) => [candidate.id, candidate]));
  const posted = [...history].flatMap(([id, postedAt]) => {
    const candidate = byId.get(id);
    return candidate === undefined ? [] : [{ candidate, time: postedAt.getTime() }];
  });
  const cutOff = Math.min((posted[0]?.time ?? 0) + 7 * DAY_MS, at.getTime() - MONTH_MS);
  return posted.filter(({ time }, index) => index === 0 || time < cutOff).map(({ candidate }) => candidate);
}

/** An index into `DIFFICULTIES` that climbs from the week's first posting day to its last. */
function wantedLevel({ at, schedule }: Occasion): number {
  const today = weekdayOf(at, schedule.zone);
  const daysBefore = schedule.weekdays.filter((day) => day < today).length;
  return ((DIFFICULTIES.length - 1) * daysBefore) / Math.max(1, schedule.weekdays.length - 1);
}
