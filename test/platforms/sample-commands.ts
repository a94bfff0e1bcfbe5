import type { CommandDefinition, SlashCommand } from "../../src/chat/definition.js";

const group = (name: string, ...commands: Omit<CommandDefinition, "description">[]): SlashCommand => ({
  name,
  description: name,
  adminOnly: false,
  commands: commands.map((command) => ({ ...command, description: `About ${command.name}` })),
});
const option = (name: string, kind: "word" | "text" | "code" | "file", choices?: string[]) => ({
  name,
  kind,
  choices,
  description: name,
});

/** One command of each shape that can be typed as words. */
export const SAMPLE_COMMANDS = [
  group(
    "challenge",
    { name: "challenge today", options: [] },
    { name: "challenge show", options: [{ ...option("id", "word"), required: true, suggests: true }] },
  ),
  group("submit", {
    name: "submit",
    options: [
      option("challenge", "word"),
      option("code", "code"),
      option("file", "file"),
      option("language", "word"),
    ],
  }),
  group("leaderboard", {
    name: "leaderboard",
    options: [option("period", "word", ["week", "all"]), option("board", "word", ["people", "teams"])],
  }),
  group("admin", {
    name: "admin setup",
    options: [option("time", "word"), option("zone", "word"), option("days", "text")],
  }),
];
