import { periodKeys, weekdayOf } from "../../game/calendar.js";
import { byRotation, judgeableLanguages } from "../../jobs/rotate.js";
import type { Call, Command } from "../command.js";
import { challengeOf } from "../target.js";
import type { View } from "../view.js";
import { moment, note, show, text } from "../views/blocks.js";
import { roundView } from "../views/round.js";

export const today: Command = {
  name: "challenge today",
  description: "Show this channel's open challenge",
  options: [],
  async run(call) {
    const rest = await restView(call);
    if (rest) return show(rest);
    const round = await call.store.rounds.ensureOpen({
      place: call.member,
      at: call.at,
      choose: byRotation(call),
    });
    const challenge = challengeOf(call.catalog, round);
    return show(roundView(challenge, judgeableLanguages(call.judge, challenge), round.closesAt));
  },
};

/**
 * Says why a channel with a schedule has no round. Opening one would turn a day off into a day with a round, and
 * so end the streak of everybody who took the schedule at its word.
 */
async function restView({ store, member, at }: Call): Promise<View | undefined> {
  const schedule = await store.schedules.of(member);
  if (!schedule) return undefined;
  const rounds = await store.rounds.openAt(member, at);
  if (rounds.some(({ channelId }) => channelId === member.channelId)) return undefined;
  const { paused, zone, weekdays, nextDueAt } = schedule;
  if (!paused) {
    const postsToday = periodKeys(nextDueAt, zone).today <= periodKeys(at, zone).today;
    const firstDay = weekdays.includes(weekdayOf(at, zone)) && !(await store.rounds.hasDailyPosts(member));
    if (postsToday || firstDay) return undefined;
  }
  return {
    blocks: [
      paused
        ? text("The daily challenge is paused in this channel.")
        : text("This channel has no round today. Next post: ", ...moment(nextDueAt)),
      note("Days without a round break no streak, and every challenge is open for practice."),
    ],
    buttons: [{ label: "Practise", invocation: { command: "challenge list", options: {} }, primary: true }],
  };
}
