import { DateTime } from "luxon";
import { quote } from "../../../game/quote.js";
import { Refusal } from "../../../game/refusal.js";
import { withRanks } from "../../../game/ranks.js";
import type { SolveRecord } from "../../../store/scoring/records.js";
import type { Command } from "../../command.js";
import { csvFile, csvNote } from "../../csv.js";
import { show, text } from "../../views/blocks.js";
import { count } from "../../views/wording.js";

/** Keeps the files within Discord's 10 MB. */
const MOST_SOLVES = 40_000;
const FORMATS = ["yyyy", "yyyy-MM", "yyyy-MM-dd"];

export const adminExport: Command = {
  name: "challenge-admin export",
  description: "Download standings and solves as CSV",
  adminOnly: true,
  options: [
    { name: "period", description: "Like 2027, 2027-01 or 2027-01-31; everything if left out", kind: "word" },
  ],
  async run({ store, member, options }) {
    const { zone, platform } = member;
    const period = options.period?.trim().toLowerCase() ?? "all";
    const records = await store.records.solves(member, dayPrefix(period), MOST_SOLVES);
    // A spreadsheet would round an id that is all digits.
    const solves = records.map((solve) => ({ ...solve, userId: `${platform}:${solve.userId}` }));
    const standings = standingsOf(solves);
    const rows = solves.map((solve) => ({
      ...solve,
      arrived: DateTime.fromJSDate(solve.arrivedAt, { zone }).toFormat("yyyy-MM-dd HH:mm:ss"),
    }));
    const person = { name: "name", userId: "user_id" };
    return show({
      blocks: [
        text(`Exported ${count(solves.length, "solve")} by ${count(standings.length, "player")}.`),
        csvNote(zone),
      ],
      files: [
        await csvFile(`standings-${period}.csv`, standings, {
          rank: "rank",
          ...person,
          points: "points",
          rounds: "rounds_solved",
        }),
        await csvFile(`solves-${period}.csv`, rows, {
          arrived: "arrived",
          roundDay: "round_day",
          ...person,
          team: "team",
          challengeId: "challenge",
          language: "language",
          hints: "hints",
          points: "points",
        }),
      ],
    });
  },
};

function dayPrefix(typed: string): string {
  if (typed === "all") return "";
  if (FORMATS.some((format) => DateTime.fromFormat(typed, format, { zone: "UTC" }).isValid)) return typed;
  throw new Refusal(
    `${quote(typed)} is not a year, month or day; write it like 2027, 2027-01 or 2027-01-31.`,
  );
}

function standingsOf(solves: SolveRecord[]): object[] {
  const totals = new Map<string, { userId: string; name: string; points: number; rounds: number }>();
  for (const { userId, name, points } of solves) {
    const total = totals.get(userId) ?? { userId, name, points: 0, rounds: 0 };
    totals.set(userId, { ...total, points: total.points + points, rounds: total.rounds + 1 });
  }
  return withRanks([...totals.values()].sort((a, b) => b.points - a.points));
}
