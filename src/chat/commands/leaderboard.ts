import { DateTime } from "luxon";
import { PERIODS, type Period, periodKeys } from "../../game/calendar.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Board, Standing } from "../../store/boards.js";
import type { Command } from "../command.js";
import type { Block, Span } from "../view.js";
import { bold, heading, lines, note, show, text } from "../views/blocks.js";
import { count } from "../views/wording.js";

const BOARDS = ["people"] as const;
const ROWS = 10;
const PERIOD_LABELS: Record<Period, string> = {
  today: "Today",
  week: "This week",
  month: "This month",
  all: "All time",
};

export const leaderboard: Command = {
  name: "leaderboard",
  description: "See who leads",
  options: [
    { name: "period", description: "This month if left out", kind: "word", choices: PERIODS },
    { name: "board", description: "Who is ranked", kind: "word", choices: BOARDS },
  ],
  async run({ store, member, options, at }) {
    const period = oneOf("period", PERIODS, options.period ?? "month");
    oneOf("board", BOARDS, options.board ?? "people");
    const board = await store.boards.people(member, periodKeys(at, member.zone)[period], ROWS);
    const local = DateTime.fromJSDate(at, { zone: member.zone }).setLocale("en-GB");
    return show({
      blocks: [heading(`Leaderboard: ${periodTitle(period, local)}`), ...boardBlocks(board)],
      buttons: PERIODS.filter((other) => other !== period).map((other) => ({
        label: PERIOD_LABELS[other],
        invocation: { command: "leaderboard", options: { period: other } },
      })),
    });
  },
};

function oneOf<Choice extends string>(option: string, choices: readonly Choice[], typed: string): Choice {
  const choice = choices.find((candidate) => candidate === typed.trim().toLowerCase());
  if (choice === undefined)
    throw new Refusal(`There is no ${option} ${quote(typed)}; choose from: ${choices.join(", ")}.`);
  return choice;
}

function periodTitle(period: Period, local: DateTime): string {
  switch (period) {
    case "today":
      return local.toFormat("cccc d MMMM");
    case "week":
      return `week of ${local.startOf("week").toFormat("d MMMM")}`;
    case "month":
      return local.toFormat("MMMM yyyy");
    case "all":
      return "all time";
  }
}

function boardBlocks({ top, own, players }: Board): Block[] {
  if (top.length === 0)
    return [text("Nobody has scored yet; /challenge today shows what there is to solve.")];
  const isOwn = ({ playerId }: Standing): boolean => playerId === own?.playerId;
  const rows = top.map((standing) => row(standing, isOwn(standing)));
  if (own && !top.some(isOwn)) rows.push(["…"], row(own, true));
  return [lines(rows), note(count(players, "player"))];
}

function row({ rank, name, points, solved }: Standing, own: boolean): Span[] {
  return [`${rank}. `, bold(name), `${own ? " (you)" : ""} · ${count(points, "point")} · ${solved} solved`];
}
