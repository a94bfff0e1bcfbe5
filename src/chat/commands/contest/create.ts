import { phaseAt } from "../../../game/contest.js";
import type { Call, Command } from "../../command.js";
import { DEFAULTS, readChallenges, readPlan } from "../../contests/plan.js";
import { challengeList, outline } from "../../contests/views.js";
import { suggestChallenges } from "../../suggest.js";
import type { Field, Form } from "../../view.js";
import { bold, note, show, text } from "../../views/blocks.js";
import { contestButton, joinButton } from "../../views/race.js";
import { requireChannel } from "../admin/require-channel.js";

const HELP = {
  name: "What to call it, like Friday",
  start: "Like now, in 10m, 15:00 or fri 15:00, in the community's time zone",
  length: "Like 60m, 1h30m or 2d",
  challenges: "Ids with commas between, or a number to have that many picked",
  teams: "Whether teams compete as one",
};

export const contestCreate: Command = {
  name: "contest create",
  description: "Hold a contest in this channel; with no challenges, opens a form",
  adminOnly: true,
  options: [
    { name: "name", description: HELP.name, kind: "text" },
    { name: "start", description: HELP.start, kind: "text" },
    { name: "length", description: HELP.length, kind: "text" },
    { name: "challenges", description: HELP.challenges, kind: "text", suggests: true },
    { name: "teams", description: HELP.teams, kind: "word", choices: ["yes", "no"] },
  ],
  suggest: {
    /** Completes the last of the list. A number is offered as it is, or Discord would put an id in its place. */
    async challenges(call) {
      if (/^\d+$/.test(call.typed))
        return [{ label: call.typed.slice(0, 100), value: call.typed.slice(0, 100) }];
      const before = call.typed.slice(0, call.typed.lastIndexOf(",") + 1);
      const found = await suggestChallenges({ ...call, typed: call.typed.slice(before.length) });
      return found
        .map(({ value }) => ({ label: before + value, value: before + value }))
        .filter(({ value }) => value.length <= 100);
    },
  },
  async run(call) {
    const { store, catalog, member, request, options, at } = call;
    requireChannel(request, "Contests");
    if (options.challenges === undefined && request.via !== "form") return { kind: "form", form: form(call) };
    const plan = readPlan(call);
    const { picks, choose } = readChallenges(call);
    const contest = await store.contests.create(member, plan, choose, at);
    call.jobs.wakePosting();
    const problems = await call.postingProblems(request.origin.channelId);
    const phase = phaseAt(contest, at);
    const isSecret = phase === "coming";
    return show({
      tone: problems.length > 0 ? "bad" : "good",
      blocks: [
        ...outline(contest, phase),
        // An organiser who had them picked may want to compete.
        picks && isSecret
          ? text("Its challenges have been picked; /contest show tells organisers which.")
          : challengeList(contest, catalog),
        ...problems.map((problem) => text(bold("Warning:"), ` ${problem}`)),
        note(
          isSecret ? "It is announced in this channel, and its challenges stay secret until the start. " : "",
          `It runs by itself. Times are read in ${member.zone}.`,
        ),
      ],
      buttons: [joinButton(contest.id), contestButton("Details", "show", contest.id)],
    });
  },
};

function form({ options, member }: Call): Form {
  const line = (option: keyof typeof HELP, label: string, help = HELP[option]): Field => ({
    kind: "line",
    option,
    label,
    help,
    value: options[option]?.slice(0, 200) ?? DEFAULTS[option],
    required: true,
  });
  const choices = [
    { label: "Everybody for themselves", value: "no" },
    { label: "Teams compete as one", value: "yes" },
  ];
  return {
    title: "New contest",
    invocation: { command: contestCreate.name, options: {} },
    fields: [
      line("name", "Name"),
      line("start", "Start", `Like now, in 10m, 15:00 or fri 15:00, in ${member.zone}`),
      line("length", "Length"),
      line("challenges", "Challenges"),
      {
        kind: "choice",
        option: "teams",
        label: "Teams",
        choices,
        value: options.teams === "yes" ? "yes" : "no",
      },
    ],
  };
}
