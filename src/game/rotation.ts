import { DAY_MS, weekdayOf } from "./calendar.js";
import { DIFFICULTIES, type Difficulty } from "./difficulty.js";
import type { Language } from "./language.js";
import type { RaceKind } from "./race.js";
import type { Schedule } from "./schedule.js";
import { shareTopic, WARM_UP } from "./tags.js";

const MONTH_MS = 31 * DAY_MS;

export interface Candidate {
  id: string;
  difficulty: Difficulty;
  /** Those that can be judged here. */
  languages: readonly Language[];
  tags: readonly string[];
  draft?: boolean;
}

/** When each challenge was last posted in a community, from the longest ago to the latest. */
export type History = ReadonlyMap<string, Date>;

export interface Occasion {
  at: Date;
  schedule: Omit<Schedule, "minuteOfDay">;
  history: History;
  /** The date in the schedule, if this is a daily post. */
  day?: string;
  /** Chosen for a later day in any of the community's channels, or lately in a contest. */
  reserved?: readonly string[];
  /** In a duel or a contest, and so not to be had even by an organiser's choice. */
  withheld?: ReadonlyMap<string, RaceKind>;
}

/**
 * What an organiser chose for the day, or else the least recently posted challenge that fits. Among equals, one on
 * another topic than the last round's, and then the one that suits the day of the week.
 */
export function nextChallenge(catalogue: readonly Candidate[], occasion: Occasion): string | undefined {
  const { schedule, history, day = "", reserved = [], withheld } = occasion;
  const candidates = catalogue.filter(({ id }) => !withheld?.has(id));
  const chosen = candidates.find(({ id, languages }) => id === schedule.plan[day] && languages.length > 0);
  if (chosen) return chosen.id;

  const all = candidates.filter((candidate) => fits(candidate, schedule));
  const fitting = preferring(all, ({ id }) => !reserved.includes(id));
  const isWarmUp = ({ tags }: Candidate): boolean => tags.includes(WARM_UP);
  const welcome = history.size === 0 ? fitting.find(isWarmUp) : undefined;
  if (welcome) return welcome.id;

  const wanted = wantedLevel(occasion);
  // A warm-up is a little easier than easy, so the week opens with one.
  const level = (one: Candidate): number => DIFFICULTIES.indexOf(one.difficulty);
  const distance = (one: Candidate): number =>
    Math.abs(level(one) - wanted) + (isWarmUp(one) === (wanted === 0) ? 0 : 0.01);
  const pool = onAnotherTopic(favoured(fitting, occasion), candidates, occasion);
  // The commonest topic goes first, so that it is not all that remains at the end.
  const stock = new Map<string, number>();
  for (const tag of pool.flatMap(({ tags }) => tags))
    stock.set(tag, (stock.get(tag) ?? 0) + Number(tag !== WARM_UP));
  const crowd = ({ tags }: Candidate): number => Math.max(0, ...tags.map((tag) => stock.get(tag) ?? 0));
  return pool.toSorted((a, b) => distance(a) - distance(b) || crowd(b) - crowd(a))[0]?.id;
}

function preferring(candidates: Candidate[], wanted: (one: Candidate) => boolean): Candidate[] {
  return candidates.some(wanted) ? candidates.filter(wanted) : candidates;
}

/** A change of topic is worth taking a repeat out of turn, but neither an early one nor one before all that is new. */
function onAnotherTopic(
  group: Candidate[],
  candidates: readonly Candidate[],
  occasion: Occasion,
): Candidate[] {
  const lastId = [...occasion.history.keys()].at(-1);
  const last = candidates.find(({ id }) => id === lastId)?.tags ?? [];
  const differs = ({ tags }: Candidate): boolean => !shareTopic(tags, last);
  const due = stalest(group, occasion);
  if (due.some((one) => differs(one) || !occasion.history.has(one.id))) return preferring(due, differs);
  const others = group.filter((one) => differs(one) && isRested(one, occasion));
  return others.length > 0 ? stalest(others, occasion) : due;
}

/**
 * Where nothing is filtered, two posts in three are open to every language, however many other challenges there are.
 * A group passes its turn rather than repeat within a month, when the repeat could earn nobody points.
 */
function favoured(fitting: Candidate[], occasion: Occasion): Candidate[] {
  const { schedule, history } = occasion;
  if (hasFilters(schedule)) return fitting;
  const everyLanguage = new Set(fitting.flatMap(({ languages }) => languages)).size;
  const open = new Set(
    fitting.filter(({ languages }) => languages.length === everyLanguage).map(({ id }) => id),
  );
  const othersTurn = [...history.keys()].slice(-2).filter((id) => open.has(id)).length === 2;
  const group = fitting.filter(({ id }) => open.has(id) !== othersTurn);
  return group.some((one) => isRested(one, occasion)) ? group : fitting;
}

function isRested({ id }: Candidate, { history, at }: Occasion): boolean {
  return (history.get(id)?.getTime() ?? -Infinity) < at.getTime() - MONTH_MS;
}

export function hasFilters({ languages, difficulties, tags }: Occasion["schedule"]): boolean {
  return languages.length + difficulties.length + tags.length > 0;
}

export function fits(candidate: Candidate, { languages, difficulties, tags }: Occasion["schedule"]): boolean {
  return (
    !candidate.draft &&
    (tags.length === 0 || tags.some((tag) => candidate.tags.includes(tag))) &&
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
