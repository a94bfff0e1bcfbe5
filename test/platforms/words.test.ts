import { expect, test } from "vitest";
import { Refusal } from "../../src/game/refusal.js";
import { parseWords } from "../../src/platforms/words.js";
import { SAMPLE_COMMANDS } from "./sample-commands.js";

const parse = (name: string, text: string) => parseWords(SAMPLE_COMMANDS, name, text);
const BLOCK = "```py\n  x  =  1\n```";

test("a subcommand is found in any case", () => {
  expect(parse("/challenge", " Show go-once")).toEqual({
    command: "challenge show",
    options: { id: "go-once" },
  });
});

test.each([
  ["leaderboard", "", {}],
  ["leaderboard", "Teams week", { period: "week", board: "teams" }],
  ["leaderboard", "teams", { board: "teams" }],
  [
    "admin",
    "setup 09:00 Europe/Oslo mon, wed fri",
    { time: "09:00", zone: "Europe/Oslo", days: "mon, wed fri" },
  ],
  ["admin", "setup days:mon wed zone: UTC", { days: "mon wed", zone: "UTC" }],
  ["admin", "setup UTC time:09:00", { time: "09:00", zone: "UTC" }],
])("/%s %s fills the right options", (name, text, options) => {
  expect(parse(name, text).options).toEqual(options);
});

test.each([
  ["", {}],
  ["go-once", { challenge: "go-once" }],
  ["bob golang", { challenge: "bob", language: "go" }],
  [BLOCK, { code: BLOCK }],
  [`bob ${BLOCK}`, { challenge: "bob", code: BLOCK }],
  [`py two-fer\n${BLOCK}`, { challenge: "two-fer", language: "python", code: BLOCK }],
  [`bob ${BLOCK} rust`, { challenge: "bob", language: "rust", code: BLOCK }],
  [`challenge:bob code:${BLOCK}`, { challenge: "bob", code: BLOCK }],
  [`my try: ${BLOCK} thanks`, { code: `my try: ${BLOCK} thanks` }],
  ["import threading\nx = 1", { code: "import threading\nx = 1" }],
  ["go-once package once\n\nvar x = 1", { challenge: "go-once", code: "package once\n\nvar x = 1" }],
  ["bob\n    x = 1\n    y = 2", { challenge: "bob", code: "    x = 1\n    y = 2" }],
  ['const f = "```";', { code: 'const f = "```";' }],
])("/submit %j leaves the code untouched", (text, options) => {
  expect(parse("submit", text).options).toEqual(options);
});

test.each([
  ["challenge", "", "/challenge needs one more word: today or show."],
  ["challenge", "tomorrow", '/challenge has no "tomorrow"; try today or show.'],
  ["challenge", "show a b", '/challenge show does not take "b"; type /challenge show ID.'],
  ["leaderboard", "year", '/leaderboard does not take "year"; try week, all, people or teams.'],
  ["dance", "", "There is no /dance command; try /challenge, /submit, /leaderboard or /admin."],
])("/%s %s is refused with what to type instead", (name, text, message) => {
  expect(() => parse(name, text)).toThrow(new Refusal(message));
});

test("quotes, straight or curled, keep words together", () => {
  expect(parseWords(SAMPLE_COMMANDS, "admin", 'setup 9am "New York" days:“mon wed”').options).toEqual({
    time: "9am",
    zone: "New York",
    days: "mon wed",
  });
});
