import { expect, test } from "vitest";
import { type Answer, MINUTE, SECOND, seedsOr } from "../support/arena.js";
import { duelPlay, type Played } from "../support/duel-play.js";
import { plain } from "../support/game-table.js";

/** In the last, a rejudge gives a solve to somebody who won by resignation. */
const SEEDS = seedsOr([1, 2, 6]);
const reached = new Set<string>();
/** Every duel has two of these, so no challenge comes twice, whichever the bot draws. */
const REGULARS = ["ada", "bo", "cy"];
const VISITORS = ["quinn", "zoe"];

/** Odd seeds have two bots. */
async function simulate(seed: number) {
  const play = await duelPlay(seed, reached);
  const { game, duels, note } = play;
  const { roll, pick } = game;
  const wait = (ms: number) => play.goTo(game.now() + ms);
  const shuffled = <Item>(items: Item[]) =>
    items
      .map((item) => ({ item, lot: roll(1000) }))
      .sort((a, b) => a.lot - b.lot)
      .map(({ item }) => item);
  /** By person, since the databases may order one person's code differently. */
  const waiting = () => pick(play.held().toSorted((a, b) => a.user.localeCompare(b.user)));
  const wrong = ({ wanted }: Played) => pick<Answer>([83 - wanted, 83 - wanted, "crash", "garbled"])!;

  let hasLapsed = false;
  async function comeToNothing(host: string, guest: string, lapses: boolean) {
    hasLapsed ||= lapses;
    const refused = await play.offer(host, guest);
    const { view } = refused;
    if (lapses) await wait(5 * MINUTE);
    else await game.press(guest, view, "Decline");
    expect(plain(await game.press(guest, view, "Accept"))).toMatch(lapses ? /has lapsed/ : /was declined/);
    await wait(5 * SECOND);
    expect(refused.text).toMatch(lapses ? /has lapsed/ : /was declined/);
    note(lapses ? "an invitation that lapses" : "a declined invitation");
  }

  async function gather(isOpen: boolean, visitors = VISITORS.slice(roll(3))) {
    const [host, guest, third] = shuffled(REGULARS) as [string, string, string];
    if (!isOpen && roll(3) === 0) await comeToNothing(host, guest, !hasLapsed || roll(2) === 1);
    const since = game.now();
    const { view } = await play.offer(host, isOpen ? undefined : guest);
    if (roll(3) === 0) {
      await play.restart(roll(2) * 10 * SECOND);
      note("a restart while gathering");
    }
    if (!isOpen) {
      expect(plain(await game.press(third, view, "Accept"))).toContain(`Only ${guest}`);
      await play.goTo(since + pick([20 * SECOND, 5 * MINUTE - 1])!);
      return play.start([host, guest], () => game.press(guest, view, "Accept"));
    }
    const joiners = [guest, third, ...visitors];
    await play.goTo(since + 2 * MINUTE - 1);
    for (const user of joiners) await game.press(user, view, "Join");
    return play.start([host, ...joiners], () => game.goTo(since + 2 * MINUTE));
  }

  async function act(duel: Played, times: number, chance: number) {
    const player = () => pick(duel.book.players)!;
    for (; times > 0 && !duel.book.result(); times--) {
      const [move, one] = [roll(20), waiting()];
      if (move < 9) await play.submit(duel, player(), roll(100) < chance ? duel.wanted : wrong(duel));
      else if (move < 14 && one) await play.release(one);
      else if (move === 14) await play.run(duel, player(), duel.wanted);
      else if (move === 15) await play.restart(pick([0, 30 * SECOND])!);
      else await wait(pick([2 * SECOND, 10 * SECOND, 2 * MINUTE])!);
    }
  }

  async function drain() {
    for (let one = waiting(); one; one = waiting()) await play.release(one);
  }
  async function conclude({ book }: Played) {
    await drain();
    if (!book.result()) await play.goTo(Math.max(game.now(), book.end));
    game.broken.clear();
    while (play.isBusy()) {
      await wait(5 * MINUTE);
      await drain();
    }
    await wait(10 * SECOND);
  }
  const lastOf = (user: string) => play.held().filter((one) => one.user === user);

  /** Each steers a duel towards a situation, between moves that the seed chooses. */
  const plots: ((duel: Played, one: string, other: string) => Promise<unknown>)[] = [
    async function photoFinish(duel, one, other) {
      await drain();
      for (const user of [one, other]) await play.submit(duel, user, duel.wanted);
      for (const sent of lastOf(other)) await play.release(sent);
    },
    async function lastMillisecond(duel, one, other) {
      await play.goTo(duel.book.end - 1);
      await play.submit(duel, one, seed % 2 ? duel.wanted : wrong(duel));
      await play.goTo(duel.book.end);
      await play.submit(duel, other, duel.wanted);
      await play.restart(roll(2) * MINUTE);
    },
    async function resignations(duel) {
      for (const user of shuffled(duel.book.players).slice(roll(4) ? 1 : 2)) {
        await play.resign(duel, user);
        await wait(pick([SECOND, 4 * MINUTE])!);
      }
    },
    async function fault(duel, one, other) {
      await drain();
      await play.submit(duel, one, seed % 2 ? duel.wanted : wrong(duel));
      await play.submit(duel, other, duel.wanted);
      for (const sent of lastOf(other)) await play.fail(sent);
      for (const sent of lastOf(one)) await play.release(sent);
      note("a fault after the winning code", duel.book.result()?.kind === "won");
    },
    async function outage(duel) {
      await play.restart(30 * SECOND + 1);
      await act(duel, 2, 50);
    },
    async function mendedTests(duel, one) {
      await play.submit(duel, one, 83 - duel.wanted);
      await drain();
      await play.rejudge(duel);
    },
    (duel) => act(duel, 12, 30),
    (duel) => act(duel, 8, 0),
  ];

  for (const plot of shuffled(plots)) {
    const duel = await gather(roll(3) === 0);
    if (duels.length === 1) await play.checkSecrets(duel);
    await act(duel, 4, 0);
    await plot(duel, ...(shuffled(duel.book.players) as [string, string]));
    await conclude(duel);
    await play.checkCode(duel);
    note("an open race", duel.book.players.length > 2);
    if (roll(2)) continue;
    await play.rejudge(pick(duels)!);
    if (roll(2)) await play.restart();
    await conclude(duel);
  }

  await comeToNothing("bo", "ada", !hasLapsed);
  for (let rematch = 0, isMoving = true; rematch < 4 && isMoving; rematch++) {
    const { view } = await play.offer("ada", "bo");
    const duel = await play.start(["ada", "bo"], () => game.press("bo", view, "Accept"));
    await play.submit(duel, "bo", duel.wanted);
    await conclude(duel);
    isMoving = !duel.post.text.includes("solved · rating unchanged");
    note("a pair that no longer moves", !isMoving);
  }

  const last = await gather(true, VISITORS);
  await act(last, 4, 0);
  await play.forget("zoe");
  await conclude(last);
  await wait(MINUTE);
  await play.finish();
}

test.each(SEEDS)(
  "duels %i show the results, ratings and verdicts of an independent referee",
  simulate,
  600_000,
);

test("those duels reached every situation", () => {
  const situations = [
    "Accepted",
    "Wrong answer",
    "Compile error",
    "a run",
    "an open race",
    "code read afterwards",
    "an invitation that lapses",
    "a declined invitation",
    "a win",
    "a draw",
    "a win by resignation",
    "one millisecond, two players",
    "accepted code that waits for an earlier verdict",
    "a win with the later verdict",
    "a verdict held across the end",
    "code that is just too late",
    "void: judge",
    "void: outage",
    "void: deleted",
    "a fault after the winning code",

    "a rejudge while running",
    "a rejudge afterwards",
    "a corrected result",
    "a correction beneath later duels",
    "a restart while gathering",
    "a restart while running",
    "a restart while waiting for a verdict",
    "a pair that no longer moves",
  ];
  expect(situations.filter((one) => !reached.has(one))).toEqual([]);
});
