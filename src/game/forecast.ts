import { type ContestChallenges, contestClaims } from "./contest.js";
import { type Candidate, fits, type History, nextChallenge } from "./rotation.js";
import { nextPostTime, type PostTime, type Schedule } from "./schedule.js";

export interface RunningSchedule extends Schedule {
  nextDueAt: Date;
}

export interface ComingPost extends PostTime {
  schedule: RunningSchedule;
  challengeId: string;
  /** The community will have had it before. */
  isRepeat: boolean;
}

/** The challenges that organisers have chosen for posts after a moment. */
export function reservedAfter(schedules: readonly Schedule[], at: Date): string[] {
  return schedules
    .filter(({ plan }) => Object.keys(plan).length > 0)
    .flatMap((schedule) => {
      const next = nextPostTime(schedule, at).day;
      return Object.entries(schedule.plan).flatMap(([day, id]) => (id !== null && day >= next ? [id] : []));
    });
}

/**
 * Plays the rotation forward, without end, for all of a community's channels, since they draw on one stock. A
 * schedule that no challenge fits drops out.
 */
export function* comingPosts(
  schedules: readonly RunningSchedule[],
  candidates: readonly Candidate[],
  past: History,
  contests: readonly ContestChallenges[] = [],
): Generator<ComingPost, void> {
  const history = new Map(past);
  const turns = schedules.map((schedule) => ({
    schedule,
    ...nextPostTime(schedule, new Date(+schedule.nextDueAt - 1)),
  }));
  for (;;) {
    const turn = turns.sort((a, b) => +a.at - +b.at).shift();
    if (turn === undefined) return;
    const { schedule, at } = turn;
    const { withheld, resting } = contestClaims(contests, at);
    const challengeId = nextChallenge(candidates, {
      ...turn,
      history,
      reserved: [...reservedAfter(schedules, at), ...resting],
      withheld,
    });
    if (challengeId === undefined) continue;
    yield { ...turn, challengeId, isRepeat: history.delete(challengeId) };
    history.set(challengeId, at);
    turns.push({ schedule, ...nextPostTime(schedule, at) });
  }
}

/** When a channel first gets a challenge that its community has had, and how many new ones come before. */
export interface Repeat {
  at: Date;
  fresh: number;
}

/** A schedule that no challenge fits has no entry. A repeat that an organiser chose does not count. */
export function firstRepeats(
  schedules: readonly RunningSchedule[],
  candidates: readonly Candidate[],
  past: History,
): Map<RunningSchedule, Repeat> {
  const fed = schedules.filter((schedule) => candidates.some((one) => fits(one, schedule)));
  const fresh = new Map<RunningSchedule, number>();
  const repeats = new Map<RunningSchedule, Repeat>();
  for (const { schedule, at, day, isRepeat } of comingPosts(fed, candidates, past)) {
    const count = fresh.get(schedule) ?? 0;
    if (!isRepeat) fresh.set(schedule, count + 1);
    else if (!repeats.has(schedule) && !schedule.plan[day]) repeats.set(schedule, { at, fresh: count });
    if (repeats.size === fed.length) break;
  }
  return repeats;
}
