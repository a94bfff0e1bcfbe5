import { DAY_MS, periodKeys } from "../../../game/calendar.js";
import { comingPosts } from "../../../game/forecast.js";
import { quote } from "../../../game/quote.js";
import { Refusal } from "../../../game/refusal.js";
import { nextPostTime, type PostTime } from "../../../game/schedule.js";
import { candidatesOf, judgeableLanguages, problemWith } from "../../../jobs/rotate.js";
import type { StoredSchedule } from "../../../store/rounds/schedules.js";
import type { Call, Command } from "../../command.js";
import { findDay, formatDay } from "../../setup/day-words.js";
import { suggestChallenges } from "../../suggest.js";
import { namedChallenge } from "../../target.js";
import type { Block, Span } from "../../view.js";
import { bold, code, heading, lines, note, show, text } from "../../views/blocks.js";

const WEEK_MS = 7 * DAY_MS;
const MOST_DAYS_AHEAD = 366;
const WORDS = { skip: "no post that day", auto: "back to the rotation" };

export const adminPlan: Command = {
  name: "challenge-admin plan",
  description: "See this channel's next week, and choose or skip a day's challenge",
  adminOnly: true,
  options: [
    { name: "day", description: "Like fri, tomorrow or 2027-01-31", kind: "word" },
    {
      name: "challenge",
      description: "A challenge's id, skip for no post, or auto for the rotation",
      kind: "word",
      suggests: true,
    },
  ],
  suggest: {
    async challenge(call) {
      const words = Object.entries(WORDS).filter(([word]) =>
        word.startsWith(call.typed.trim().toLowerCase()),
      );
      return [
        ...words.map(([value, meaning]) => ({ label: `${value} · ${meaning}`, value })),
        ...(await suggestChallenges(call)),
      ];
    },
  },
  async run(call) {
    const typed = [call.options.day, call.options.challenge].filter((word) => word !== undefined);
    const done = typed.length > 0 ? [await change(call, typed)] : [];
    return show({
      tone: done.length > 0 ? "good" : undefined,
      blocks: [
        ...done,
        heading("The next week"),
        lines(await weekLines(call)),
        note(
          "/challenge-admin plan fri lru-cache chooses a day's challenge, plan fri skip posts nothing that day, and plan fri auto undoes either. ",
          "Days that are not chosen can shift when you post by hand or the challenges change.",
        ),
      ],
    });
  },
};

async function requireSchedule({ store, member }: Call): Promise<StoredSchedule> {
  const schedule = await store.schedules.of(member);
  if (!schedule) throw new Refusal("This channel has no schedule; /challenge-admin setup makes one.");
  if (schedule.paused) throw new Refusal("This channel is paused; /challenge-admin resume ends the pause.");
  return schedule;
}

/** Skipped days too, so that they can be seen and taken back. */
function* postTimes(schedule: StoredSchedule, at: Date): Generator<PostTime, never> {
  const unplanned = { ...schedule, plan: {} };
  for (
    let post = nextPostTime(unplanned, new Date(Math.min(+at, +schedule.nextDueAt - 1)));
    ;
    post = nextPostTime(unplanned, post.at)
  ) {
    // After a change of the time, today's may have been posted already.
    if (post.at >= schedule.nextDueAt || schedule.plan[post.day] === null) yield post;
  }
}

function postTimesWithin(schedule: StoredSchedule, at: Date, ms: number): PostTime[] {
  const found: PostTime[] = [];
  for (const post of postTimes(schedule, at)) {
    if (found.length > 0 && +post.at > +at + ms) break;
    found.push(post);
  }
  return found;
}

/** The two words may come in either order. */
async function change(call: Call, typed: string[]): Promise<Block> {
  const { store, member, at } = call;
  const schedule = await requireSchedule(call);
  const days = postTimesWithin(schedule, at, MOST_DAYS_AHEAD * DAY_MS).map(({ day }) => day);
  const { today } = periodKeys(at, schedule.zone);
  const dayOf = (word: string): string | undefined => findDay(word, { today, first: days[0] ?? today });
  const place = typed.findIndex(dayOf);
  const [day, word] = [dayOf(typed[place] ?? ""), typed[1 - place]];
  if (day === undefined)
    throw new Refusal(`${quote(typed[0] ?? "")} is not a day; write it like fri, tomorrow or 2027-01-31.`);
  if (word === undefined)
    throw new Refusal(`Say what ${formatDay(day)} gets: a challenge's id, skip or auto.`);
  if (!days.includes(day))
    throw new Refusal(`This channel has no post to come on ${formatDay(day)} within the next year.`);
  const choice = readChoice(call, word);
  await store.schedules.plan(member, day, choice, at);
  if (choice === null)
    return text(`${formatDay(day)} gets no post. The round before stays open, and no streak breaks.`);
  return choice
    ? text(`${formatDay(day)} gets `, code(choice), ".")
    : text(`${formatDay(day)} follows the rotation.`);
}

function readChoice({ catalog, judge }: Call, typed: string): string | null | undefined {
  if (/^(skip|none|off)$/i.test(typed.trim())) return null;
  if (/^(auto|reset|clear)$/i.test(typed.trim())) return undefined;
  const challenge = namedChallenge(catalog, typed);
  if (judgeableLanguages(judge, challenge).length > 0) return challenge.id;
  throw new Refusal(challenge.languages.map((language) => problemWith(judge, challenge, language))[0]);
}

async function weekLines(call: Call): Promise<Span[][]> {
  const { store, catalog, member, at } = call;
  const statuses = await store.schedules.statuses(member, []);
  const own = statuses.find(({ channelId }) => channelId === member.channelId)?.schedule;
  const schedule = own && !own.paused ? own : await requireSchedule(call);
  const running = statuses.flatMap((one) => (one.schedule && !one.schedule.paused ? [one.schedule] : []));
  const week = postTimesWithin(schedule, at, WEEK_MS);
  const picks = new Map<string, string>();
  const [history, contests] = [await store.rounds.history(member), await store.contests.list(member, at)];
  for (const post of comingPosts(running, candidatesOf(call), history, contests)) {
    if (post.at > (week.at(-1)?.at ?? at)) break;
    if (post.schedule === schedule) picks.set(post.day, post.challengeId);
  }
  const later = Object.keys(schedule.plan)
    .filter((day) => day > (week.at(-1)?.day ?? ""))
    .sort();
  return [...week.map(({ day }) => day), ...later].map((day): Span[] => {
    const chosen = schedule.plan[day];
    const challenge = catalog.get(picks.get(day) ?? chosen ?? "");
    const opening = [bold(formatDay(day)), " · "];
    if (chosen === null) return [...opening, "skipped"];
    if (!challenge) return [...opening, chosen ? `${chosen} is missing` : "no challenge fits"];
    const { id, title, difficulty, tags } = challenge;
    const mark = chosen === id ? ["chosen"] : chosen ? [`in place of ${chosen}, which cannot be played`] : [];
    return [...opening, code(id), ` · ${[title, difficulty, ...tags, ...mark].join(" · ")}`];
  });
}
