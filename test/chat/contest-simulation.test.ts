import { expect, test } from "vitest";
import { type Answer, HOUR, MINUTE, SECOND, seedsOr } from "../support/arena.js";
import { contestPlay, END, LETTERS, START, TEAMS, USERS } from "../support/contest-play.js";

const SEEDS = seedsOr([1, 2, 3, 4]);
const reached = new Set<string>();

/** Odd seeds have two bots, and every other pair of seeds has teams. */
async function simulate(seed: number) {
  const teams = seed % 4 >= 2;
  const play = await contestPlay(seed, teams, reached);
  const { game, book, wanted } = play;
  const { roll, pick } = game;
  const user = () => pick(USERS)!;
  const letter = () => pick(LETTERS)!;
  const answer = (to: string) =>
    pick<Answer>([wanted[to], wanted[to], wanted[to], 83 - wanted[to], 83 - wanted[to], "crash", "garbled"])!;

  async function send(who = user(), to = letter()) {
    await play.submit(who, to, answer(to));
  }
  /** By person, since the databases may order one person's code differently. */
  const waiting = () => pick(play.held().toSorted((a, b) => a.user.localeCompare(b.user)));
  async function release(most: number) {
    for (let one = waiting(); one && most-- > 0; one = waiting()) await play.release(one);
  }
  /** Somebody on the board sends code that solves what their side has not. */
  async function solve() {
    const open = USERS.filter(book.isIn).flatMap((who) =>
      LETTERS.filter((to) => !book.cell(book.sideOf(who)!, to, false).solve).map((to) => [who, to] as const),
    );
    const [who, to] = pick(open) ?? [user(), letter()];
    await play.submit(who, to, wanted[to]);
  }

  const moves: [weight: number, move: () => Promise<unknown> | void][] = [
    [10, () => send()],
    [12, () => release(2)],
    [3, () => play.join(user())],
    [2, () => play.leave(user())],
    [3, () => play.submitUnnamed(pick(USERS.slice(0, 2))!, letter(), pick([41, 42])!)],
    [1, () => play.run(user(), letter())],
    [1, () => play.changeTeam(user(), pick(TEAMS)!)],
    [2, async (one = waiting()) => one && play.fail(one)],
    [1, () => play.repair()],
  ];
  const deck = moves.flatMap(([weight, move]) => Array.from({ length: weight }, () => move));
  async function act(times: number) {
    while (times-- > 0) await pick(deck)!();
  }
  /** Some steps are shorter than the gap between two edits. */
  async function wander(until: number, stops: number) {
    for (; stops > 0; stops--) {
      const room = (until - game.now()) / (stops + 1);
      await play.goTo(game.now() + (roll(3) ? Math.floor((room * (50 + roll(100))) / 100) : 5 * SECOND));
      await act(3);
    }
  }
  /** Code arrives in the last millisecond before the moment, and in its first, unless the bots are down for it. */
  async function cross(moment: number, isDown: boolean) {
    await play.goTo(moment - 1);
    await solve();
    await send();
    await play.submitUnnamed("ada", letter(), 42);
    await (isDown ? play.restart(moment + roll(2) * MINUTE) : play.goTo(moment));
    await play.submitUnnamed("ada", letter(), 42);
    await solve();
    await send();
  }
  const outage = [START, book.freeze, END, undefined][seed % 4];

  for (const [index, who] of USERS.slice(0, 5).entries()) await play.changeTeam(who, TEAMS[index % 3]!);
  for (const who of USERS.slice(0, 4)) await play.join(who);
  await wander(START, 1);
  await play.restart();
  await play.checkSecrets();

  await cross(START, outage === START);
  const first = letter();
  for (const who of ["ada", "bo"]) await play.submit(who, first, wanted[first]);
  await play.run("ada", letter());
  await release(6);
  await play.checkSecrets();
  await wander(book.freeze, 4);
  await play.restart();
  if (roll(2)) await play.rejudge(letter());
  await wander(book.freeze, 4);

  await cross(book.freeze, outage === book.freeze);
  await release(6);
  await play.restart();
  if (roll(3) === 0) await play.rejudge(letter());
  await wander(END, 3);
  if (roll(2)) await play.forget(pick(USERS.slice(2))!);
  // The judge fails on a late try, and its author may give up.
  const unlucky = pick(USERS.slice(1))!;
  await play.join(unlucky);
  await send(unlucky);
  for (const one of play.held().filter((held) => held.user === unlucky)) await play.fail(one);
  if (seed % 3 === 1) await play.leave(unlucky);

  await cross(END, outage === END);
  await play.restart();
  await act(3);
  if (roll(3) === 0) await play.rejudge(letter());
  if (seed % 3 === 0) play.repair();
  while (play.sent().some(({ queued }) => queued)) {
    await release(4);
    await play.goTo(game.now() + (play.held().length > 0 ? roll(30) * SECOND : 3 * HOUR));
  }

  await play.restart();
  await play.rejudge(letter());
  while (play.held().length > 0) {
    await release(4);
    await play.goTo(game.now() + roll(30) * SECOND);
  }
  await play.goTo(game.now() + MINUTE);
  await play.forget(pick(USERS.slice(2))!);
  await play.goTo(game.now() + MINUTE);
  expect(book.isFinal()).toBe(true);
  await play.finish();
}

test.each(SEEDS)(
  "contest %i shows the boards, podium and verdicts of an independent referee",
  simulate,
  600_000,
);

test("those contests reached every situation", () => {
  const situations = [
    "Accepted",
    "Wrong answer",
    "Runtime error",
    "Compile error",
    "a run",
    "a tie",
    "one millisecond, two tries",
    "code that is named later",
    "a late joiner",
    "a leaver",
    "a return",
    "a guest who joins",
    "a forgotten participant",
    "verdicts out of order",
    "a verdict held across the freeze",
    "a verdict held across the end",

    "a judge's fault",
    "a final judge error",
    "a final board that does not wait for a leaver",
    "an edit that waits",

    "a true board unlike the frozen one",
    "a solve kept secret while frozen",
    "a solve kept secret while judging",
    "a rejudge that gives a solve",
    "a rejudge that takes a solve",
    "a corrected podium",
    "a rejudge while running",
    "a rejudge while final",
    "half a rejudge kept off the final board",
    ...["coming", "running", "frozen", "judging", "final"].map((phase) => `a restart while ${phase}`),
    ...["coming", "running", "frozen"].map((phase) => `an outage from ${phase}`),
  ];
  expect(situations.filter((one) => !reached.has(one))).toEqual([]);
});
