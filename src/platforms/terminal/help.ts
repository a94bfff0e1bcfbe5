import type { SlashCommand } from "../../chat/definition.js";
import { usageOf } from "../words.js";
import type { Palette } from "./paint.js";

type Row = [command: string, meaning: string];

const SUBMITTING: Row[] = [
  ["/submit FILE", "Judge a file for today's challenge"],
  ["/submit ID FILE", "Judge a file for another challenge"],
  ["/submit", "Paste a code block instead"],
];
const QUIT: Row = ["/quit", "Leave (or press Ctrl-D)"];

export function drawNextSteps(palette: Palette): string {
  const rows: Row[] = [
    ...SUBMITTING,
    ["/leaderboard", "See the scores"],
    ["/help", "List every command"],
    QUIT,
  ];
  return `${palette.paint("bold", "What to type next")}\n${drawRows(rows, palette)}`;
}

export function drawHelp(slashCommands: readonly SlashCommand[], palette: Palette): string {
  const rows = slashCommands
    .flatMap((group) => group.commands)
    .flatMap((command): Row[] =>
      command.name === "submit" ? SUBMITTING : [[usageOf(command), command.description]],
    );
  return drawRows([...rows, QUIT], palette);
}

const WIDEST_COLUMN = 34;

/** Commands beside what they do. */
export function drawRows(rows: Row[], palette: Palette): string {
  const width = Math.max(
    0,
    ...rows.map(([{ length }]) => length).filter((length) => length <= WIDEST_COLUMN),
  );
  const drawn = rows.map(([command, meaning]) => {
    const gap = command.length > width ? `\n  ${" ".repeat(width)}` : " ".repeat(width - command.length);
    return `  ${palette.paint("cyan", command)}${gap}  ${meaning}`;
  });
  return drawn.join("\n");
}
