import { DIFFICULTIES } from "../../game/difficulty.js";
import { MAX_WAITING } from "../../game/limits.js";
import { either } from "../../game/lists.js";
import { pointsFor } from "../../game/points.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Call, Command } from "../command.js";
import type { CommandDefinition } from "../definition.js";
import type { Block, Span } from "../view.js";
import { code, heading, lines, note, show, text } from "../views/blocks.js";
import { count } from "../views/wording.js";

const COMMAND = "challenge help";
const EVERYDAY = [
  "challenge today",
  "submit",
  "challenge hint",
  "leaderboard",
  "challenge stats",
  "challenge notify",
];
const TOPICS = {
  commands: "More commands",
  rules: "Rules",
  teams: "Teams",
  races: "Duels and contests",
  organisers: "For organisers",
};
type Topic = keyof typeof TOPICS;
const TOPIC_NAMES = Object.keys(TOPICS) as Topic[];

export const help: Command = {
  name: COMMAND,
  description: "Learn how to play, with the commands and the rules",
  options: [{ name: "topic", description: "What to read about", kind: "word", choices: TOPIC_NAMES }],
  async run(call) {
    const topic = readTopic(call.options.topic);
    const commands = call.slashCommands.flatMap((slashCommand) => slashCommand.commands);
    const buttons = TOPIC_NAMES.filter((other) => other !== topic).map((other) => ({
      label: TOPICS[other],
      invocation: { command: COMMAND, options: { topic: other } },
    }));
    if (topic === undefined) return show({ blocks: firstScreen(commands), buttons });
    const body =
      topic === "rules" ? rules(call) : [lines(commands.filter((one) => topicOf(one) === topic).map(usage))];
    return show({
      blocks: [heading(TOPICS[topic]), ...body],
      buttons: [{ label: "Back", invocation: { command: COMMAND, options: {} } }, ...buttons],
    });
  },
};

function readTopic(typed: string | undefined): Topic | undefined {
  if (typed === undefined) return undefined;
  const topic = TOPIC_NAMES.find((name) => name === typed.trim().toLowerCase());
  if (topic) return topic;
  throw new Refusal(`There is no help on ${quote(typed)}; try ${either(TOPIC_NAMES)}.`);
}

/** Every command has one, so a new command is listed without a change here. */
function topicOf({ name, adminOnly }: CommandDefinition): Topic {
  if (adminOnly) return "organisers";
  if (/^(duel|contest) /.test(name)) return "races";
  return name.startsWith("team ") ? "teams" : "commands";
}

function firstScreen(commands: CommandDefinition[]): Block[] {
  const everyday = EVERYDAY.flatMap((name) => commands.filter((command) => command.name === name));
  return [
    heading("Whetstone"),
    text(
      "A coding challenge each day. Read it, send your solution with /submit, and only you see the verdict.",
    ),
    lines(everyday.map((command) => usage({ ...command, options: [] }))),
  ];
}

function rules({ limits, member }: Call): Block[] {
  const points = DIFFICULTIES.map((difficulty) => `${difficulty} ${pointsFor(difficulty)}`).join(", ");
  const allowance = `${count(limits.submissionsPerMinute, "submission")} and ${count(limits.runsPerMinute, "run")}`;
  return [
    lines(
      [
        `Points: ${points}, less a tenth for each hint taken before solving. Wrong tries and speed change nothing.`,
        "A challenge scores once a month, and only while its round is open. At any other time it is practice.",
        "Your streak counts the days with a round, one after another, on which you solved one.",
        "Every seventh day of a streak earns a freeze, two at most, and a missed day spends one.",
        "Others can read your accepted solutions once they have solved the challenge or its round has closed; /challenge solutions lets you hide them.",
        "If you look at solutions or the editorial before solving, you get no points for that challenge that month, nor in its next round.",
      ].map((rule) => [`• ${rule}`]),
    ),
    ...(member.platform === "terminal"
      ? []
      : [note(`You can send ${allowance} a minute, and have ${MAX_WAITING} submissions waiting.`)]),
  ];
}

function usage({ name, options, description }: CommandDefinition): Span[] {
  // A button fills in `confirm`.
  const typed = options.filter((option) => option.name !== "confirm" && !option.unlisted);
  const words = typed.map((option) => (option.required ? option.name.toUpperCase() : `[${option.name}]`));
  return [code([`/${name}`, ...words].join(" ")), ` · ${description}`];
}
