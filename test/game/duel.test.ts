import { expect, test } from "vitest";
import { duelChallenges, usualLanguage } from "../../src/game/duel-challenge.js";
import { skillAfter, skillChanges } from "../../src/game/duel-rating.js";
import { decide, sufferedOutage } from "../../src/game/duel.js";

const at = (second) => new Date(second * 1000);
const endsAt = at(1800);

/** A racer is the second at which they resigned; a try is its player, its second and its state. */
function outcome(resignations, sent, now) {
  const racers = resignations.map((second, playerId) => ({ playerId, resignedAt: second && at(second) }));
  const tries = sent.map(([playerId, second, state], id) => ({ id, playerId, arrivedAt: at(second), state }));
  const decision = decide({ racers, tries, endsAt }, at(now));
  return decision && "placings" in decision
    ? decision.placings.map(({ rank, result }) => `${rank} ${result}`).join(", ")
    : decision?.outcome;
}

const PAIR = [null, null];

test.for([
  [
    "earlier code that is still judged holds the result up",
    PAIR,
    [
      [0, 5, "waiting"],
      [1, 6, "accepted"],
    ],
    7,
    undefined,
  ],
  [
    "later code does not",
    PAIR,
    [
      [0, 7, "waiting"],
      [1, 6, "accepted"],
    ],
    7,
    "2 loss, 1 win",
  ],
  [
    "of two in one millisecond the first stored wins",
    PAIR,
    [
      [1, 6, "accepted"],
      [0, 6, "accepted"],
    ],
    7,
    "2 loss, 1 win",
  ],
  ["the time limit waits for code that came in time", PAIR, [[0, 1799, "waiting"]], 1900, undefined],
  ["code at the time limit is late", PAIR, [[0, 1800, "accepted"]], 1800, "1 draw, 1 draw"],
  [
    "a fault before the winning code voids it",
    PAIR,
    [
      [0, 5, "stalled"],
      [1, 6, "accepted"],
    ],
    7,
    "judge_fault",
  ],
  [
    "a fault after it does not",
    PAIR,
    [
      [0, 7, "judge_error"],
      [1, 6, "accepted"],
    ],
    8,
    "2 loss, 1 win",
  ],
  ["code sent before resigning still wins", [9, null], [[0, 5, "accepted"]], 10, "1 win, 2 loss"],
  [
    "code sent after the last resignation holds nothing up",
    [9, null],
    [[1, 10, "waiting"]],
    10,
    "2 loss, 1 win",
  ],
  ["a race goes on while two are left", [9, null, null], [], 10, undefined],
  [
    "those who resigned come last",
    [9, null, null, null],
    [[3, 20, "accepted"]],
    21,
    "4 loss, 2 loss, 2 loss, 1 win",
  ],
  ["they lose a draw too", [9, null, null], [], 1800, "3 loss, 1 draw, 1 draw"],
])("%s", ([, resignations, sent, now, expected]) => {
  expect(outcome(resignations, sent, now)).toBe(expected);
});

test("only a break within a duel's own time is an outage", () => {
  const broken = (alive, now) =>
    sufferedOutage({ open: false, startsAt: at(0), endsAt, aliveAt: at(alive) }, at(now));
  expect([broken(100, 130), broken(100, 131), broken(1790, 9000)]).toEqual([false, true, false]);
});

test("a challenge takes each player's language, and every language for a newcomer", () => {
  const one = (id, languages, draft = false) => ({
    id,
    languages,
    draft,
    difficulty: "easy" as const,
    tags: [],
  });
  const all = [
    one("py", ["python"]),
    one("both", ["python", "go"]),
    one("draft", ["python", "go", "c"], true),
  ];
  const fit = (...languages) => duelChallenges(all, { difficulty: null, languages, taken: new Set() });
  expect([fit("python"), fit("python", "go"), fit("python", undefined), fit("c")]).toEqual([
    ["py", "both"],
    ["both"],
    ["both"],
    [],
  ]);
  expect([usualLanguage(["c", "go", "go"]), usualLanguage(["c", "go"])]).toEqual(["go", "c"]);
});

const player = (playerId, rank, more = {}) => ({
  playerId,
  rank,
  skill: skillAfter({ mu: 0, sigma: 0 }),
  solved: false,
  ...more,
});

test("a pair that keeps meeting stops moving each other, also in a race", async () => {
  const gain = async (players, meetings) => (await skillChanges(players, meetings))[0].mu;
  const pair = [player(0, 1), player(1, 2)];
  const gains = await Promise.all([0, 1, 2, 3].map((times) => gain(pair, () => times)));
  expect(gains[0]).toBeGreaterThan(2);
  expect(gains.map((one) => one / gains[0])).toEqual([1, 0.5, 0.25, 0]);
  const race = await skillChanges([...pair, player(2, 2)], (a, b) => (a + b === 1 ? 3 : 0));
  expect(race.map(({ mu }) => mu / gains[0])).toEqual([0.5, 0, -0.5]);
});

test("an early resignation costs in full and earns a quarter", async () => {
  const [won, lost] = await skillChanges([player(0, 1), player(1, 2, { resignedAfterMs: 1000 })], () => 0);
  expect(won.mu).toBeCloseTo(-lost.mu / 4);
  expect(lost.mu).toBeLessThan(-2);
});
