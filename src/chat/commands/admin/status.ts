import pLimit from "p-limit";
import { DAY_MS } from "../../../game/calendar.js";
import { LANGUAGE_FACTS, LANGUAGES } from "../../../game/language.js";
import { firstRepeats, type Repeat } from "../../../game/forecast.js";
import { formatSchedule } from "../../setup/schedule-words.js";
import { candidatesOf, judgeableLanguages } from "../../../jobs/rotate.js";
import type { ChannelStatus } from "../../../store/rounds/schedules.js";
import type { Call, Command } from "../../command.js";
import type { Block, Span } from "../../view.js";
import { bold, code, heading, lines, moment, show } from "../../views/blocks.js";
import { filterWords } from "../../views/schedule.js";
import { count } from "../../views/wording.js";
import { activityBlocks } from "./activity.js";
import { pingProblems } from "./ping.js";
import { roleStatus } from "./role-status.js";

const CHECKS_AT_ONCE = 5;

interface Report extends ChannelStatus {
  /** The open round's challenge. */
  open?: string;
  repeat?: Repeat;
  problems: string[];
}

export const adminStatus: Command = {
  name: "challenge-admin status",
  description: "Show the schedules, the queue and anything that needs mending",
  adminOnly: true,
  options: [],
  async run(call) {
    const { store, catalog, judge, member } = call;
    const reports = await channelReports(call);
    const coming = await store.zones.coming(member);
    const drafts = catalog.all().filter(({ draft }) => draft).length;
    const ready = candidatesOf(call).filter(({ languages, draft }) => languages.length > 0 && !draft);
    const problems = new Set([
      ...LANGUAGES.flatMap((language) => judge.problem(language, "tests") ?? []),
      ...catalog.problems(),
    ]);
    const preparing = (judge.preparations?.pending() ?? []).map((language) => LANGUAGE_FACTS[language].label);
    return show({
      tone: reports.some((report) => report.problems.length > 0) ? "bad" : undefined,
      blocks: [
        heading("Status"),
        ...reports.map((report) => channelBlock(report, call)),
        lines([
          [bold("Judge")],
          [`${count(await store.queue.length(member), "submission")} in the queue.`],
          [`${ready.length} of ${count(catalog.all().length - drafts, "challenge")} can be judged here.`],
          ...(preparing.length > 0 ? [[`Still being prepared: ${preparing.join(", ")}.`]] : []),
          ...(drafts > 0 ? [[`${count(drafts, "draft")} out of the rotation.`]] : []),
          [`Days, weeks and months are counted in ${member.zone}.`],
          ...(coming ? [[`That changes to ${coming.zone} from `, ...moment(coming.from)]] : []),
          ...[...problems].map(problemLine),
        ]),
        ...(await roleStatus(call)),
        ...(await activityBlocks(call)),
      ],
    });
  },
};

/** This channel first, whether or not it has a schedule. */
async function channelReports(call: Call): Promise<Report[]> {
  const { store, member, request, at } = call;
  const { channelId } = member;
  const rounds = await store.rounds.openAt(member, at);
  const known = await store.schedules.statuses(
    member,
    rounds.map((round) => round.channelId),
  );
  const channels: ChannelStatus[] = [
    known.find((channel) => channel.channelId === channelId) ?? {
      channelId,
      externalId: request.origin.channelId,
    },
    ...known.filter((channel) => channel.channelId !== channelId),
  ];
  const running = known.flatMap(({ schedule }) => (schedule && !schedule.paused ? [schedule] : []));
  const repeats = firstRepeats(running, candidatesOf(call), await store.rounds.history(member));
  return pLimit(CHECKS_AT_ONCE).map(channels, async (channel) => {
    const { schedule, problem, externalId } = channel;
    const repeat = schedule && repeats.get(schedule);
    const starved = schedule && !schedule.paused && !repeat;
    const open = rounds.find((round) => round.channelId === channel.channelId)?.challengeId;
    const isOver = problem && !schedule && open === undefined && channel.channelId !== channelId;
    const lacking = isOver ? [] : await call.postingProblems(externalId);
    const problems = [
      ...(open === undefined ? [] : roundProblems(open, call)),
      ...(problem ? [problem] : []),
      ...(starved && !problem ? ["No challenge for this channel can be judged here."] : []),
      ...(await pingProblems(call, channel)),
      // A stored problem may already begin with the same words.
      ...lacking.filter((found) => !problem?.startsWith(found)),
    ];
    return { ...channel, open, repeat, problems: [...new Set(problems)] };
  });
}

function roundProblems(id: string, { catalog, judge }: Call): string[] {
  const challenge = catalog.get(id);
  if (challenge && judgeableLanguages(judge, challenge).length > 0) return [];
  const fault = challenge ? "cannot be judged here" : "is missing";
  return [
    `The open round's challenge, ${id}, ${fault}. The round breaks no streak; /challenge-admin post opens another.`,
  ];
}

function channelBlock(report: Report, { member, at }: Call): Block {
  const { channelId, externalId, open, repeat, problems } = report;
  return lines([
    channelId === member.channelId ? [bold("This channel")] : [{ kind: "channel", id: externalId }],
    ...scheduleLines(report),
    ...problems.map(problemLine),
    open ? ["Open round: ", code(open)] : ["No round is open."],
    ...(repeat ? [[repeatSentence(repeat, at)]] : []),
    ...removalLines(report),
  ]);
}

/** With the id, since a channel that is gone can no longer be mentioned. */
function removalLines({ schedule, problem, externalId }: Report): Span[][] {
  if (!schedule && !problem) return [];
  const purpose = schedule ? "To end this schedule: " : "To clear this notice: ";
  return [[purpose, code(`/challenge-admin remove ${externalId}`)]];
}

function scheduleLines({ schedule, problem }: Report): Span[][] {
  if (!schedule) return [[problem ? "No schedule." : "No schedule; /challenge-admin setup makes one."]];
  const filters = filterWords(schedule);
  return [
    [`Posts ${formatSchedule(schedule)}${filters ? `, only ${filters}` : ""}.`],
    schedule.paused
      ? [bold("Paused:"), " /challenge-admin resume in that channel starts the posts again."]
      : ["Next post: ", ...moment(schedule.nextDueAt)],
  ];
}

function repeatSentence({ at, fresh }: Repeat, now: Date): string {
  if (fresh === 0)
    return "No new challenge is left, so the next post is a repeat: the one posted longest ago.";
  const days = Math.max(0, Math.floor((at.getTime() - now.getTime()) / DAY_MS));
  return `${count(days, "day")} before a repeat, with ${count(fresh, "new challenge")} to come.`;
}

function problemLine(problem: string): Span[] {
  return [bold("Problem:"), ` ${problem}`];
}
