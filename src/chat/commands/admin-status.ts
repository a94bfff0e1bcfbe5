import { LANGUAGES } from "../../game/language.js";
import { formatSchedule } from "../../game/schedule-words.js";
import { judgeableLanguages } from "../../jobs/rotate.js";
import type { ChannelStatus } from "../../store/schedules.js";
import type { Command } from "../command.js";
import type { Span } from "../view.js";
import { bold, code, heading, lines, moment, show } from "../views/blocks.js";
import { count } from "../views/wording.js";

export const adminStatus: Command = {
  name: "challenge-admin status",
  description: "Show the schedules, the queue and anything that needs mending",
  adminOnly: true,
  options: [],
  async run({ store, catalog, judge, member, at }) {
    const channels = await store.schedules.statuses(member);
    const rounds = await store.rounds.openAt(member, at);
    const waiting = await store.queue.length(member);
    const isHere = ({ channelId }: { channelId: number }): boolean => channelId === member.channelId;
    const round = rounds.find(isHere);
    const ready = catalog.all().filter((challenge) => judgeableLanguages(judge, challenge).length > 0);
    const problems = new Set([
      ...LANGUAGES.flatMap((language) => judge.problem(language) ?? []),
      ...catalog.problems(),
    ]);
    return show({
      tone: channels.some(({ problem }) => problem) ? "bad" : undefined,
      blocks: [
        heading("Status"),
        lines([
          [bold("This channel")],
          ...channelLines(channels.find(isHere)),
          round ? ["Open round: ", code(round.challengeId)] : ["No round is open."],
        ]),
        ...channels
          .filter((channel) => !isHere(channel))
          .map((channel) =>
            lines([[bold("Channel"), " ", code(channel.externalId)], ...channelLines(channel)]),
          ),
        lines([
          [bold("Judge")],
          [`${count(waiting, "submission")} in the queue.`],
          [`${ready.length} of ${count(catalog.all().length, "challenge")} can be judged here.`],
          [`Days, weeks and months are counted in ${member.zone}.`],
          ...[...problems].map(problemLine),
        ]),
      ],
    });
  },
};

function channelLines(channel: ChannelStatus | undefined): Span[][] {
  const { schedule, problem } = channel ?? {};
  const plan = schedule
    ? [[`Posts ${formatSchedule(schedule)}.`], ["Next post: ", ...moment(schedule.nextDueAt)]]
    : [["No schedule; /challenge-admin setup makes one."]];
  return problem ? [...plan, problemLine(problem)] : plan;
}

function problemLine(problem: string): Span[] {
  return [bold("Problem:"), ` ${problem}`];
}
