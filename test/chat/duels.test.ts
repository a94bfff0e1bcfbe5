import { expect, onTestFinished, test, vi } from "vitest";
import { DeliveryError } from "../../src/jobs/delivery-error.js";
import { gate, plain } from "../support/game-table.js";
import { hooked, outage } from "../support/hooked-judge.js";
import { league, RIGHT, WRONG } from "../support/league.js";
import { connect } from "../support/scratch-database.js";
import { rowsIn } from "../support/stored-rows.js";

const START = Date.parse("2027-01-04T09:00Z");

async function setUp(overrides = {}) {
  const { options, ...hooks } = hooked();
  const game = await league(new Date(START).toISOString(), { ...options, ...overrides });
  const { table } = game;
  let seconds = 0;
  const later = (more) => new Date(START + (seconds += more) * 1000).toISOString();
  async function as(user, command, words = {}) {
    const answer = await game.say(command, words, { user });
    await table.bot.idle();
    return answer;
  }
  /** Each message of the channel, as last edited. */
  const channel = () =>
    table.posts.map((post, index) =>
      plain((table.edits.findLast(({ messageId }) => messageId === String(index + 1)) ?? post).view),
    );
  const post = () => channel().findLast((text) => text.startsWith("Duel: "))!;
  return {
    ...game,
    ...hooks,
    as,
    channel,
    post,
    catalogued: { ...options, catalog: game.catalog },
    skip: (more) => table.setClock(later(more)),
    pass: (more) => table.tickAt(later(more)),
    /** Gives the challenge's id. */
    async duel(host = "ada", guest = "kit", words = {}) {
      await as(host, "duel invite", { person: guest, ...words });
      expect(await as(guest, "duel accept")).toContain("The duel is on");
      return /Duel: (\S+)/.exec(post())![1];
    },
    ratings: async (user = "ada") =>
      (await as(user, "duel board")).split("\n").filter((line) => /^\d+\. /.test(line)),
    stored: async () => rowsIn(await connect(table.url)),
  };
}

test("the first accepted code wins, moves the ratings, opens the code and earns no points", async () => {
  const { as, duel, post, pass, solve, ratings, rows } = await setUp();
  const id = await duel("ada", "kit", { difficulty: "hard" });
  expect(id).toMatch(/^hard/);
  expect(await as("ada", "challenge hint")).toContain("is in your duel");
  expect(await solve({ user: "ada" }, { code: WRONG })).toContain("costs nothing");
  expect(await as("kit", "duel code")).toContain("once the duel is over");
  await pass(75);
  expect(await solve({ user: "kit" })).toContain("You win the duel!");
  expect(post()).toContain("kit wins, in 1 min 15 s.");
  expect(await ratings()).toEqual([
    "1. kit · 1105 · 1 won, 0 drawn, 0 lost",
    "2. ada · 895 · 0 won, 0 drawn, 1 lost",
  ]);
  expect(await as("noor", "duel board", { person: "ada" })).toContain("Against kit: 0 won, 0 drawn, 1 lost");
  expect(await as("ada", "duel code")).toContain("return 42");
  expect(await as("kit", "duel code")).toContain("return 41");
  expect(await as("noor", "duel code", { duel: "1" })).toContain("Only a duel's players");
  expect(await rows()).toEqual([]);
  await as("ada", "challenge-admin post", { challenge: id });
  expect(await as("ada", "duel code")).toContain("is in an open round");
  await as("ada", "challenge solutions", { sharing: "off" });
  expect(await as("kit", "duel code")).toContain("keeps their solutions hidden");
});

test("code that arrived first wins, though its verdict comes last and after the time limit", async () => {
  const { table, say, duel, post, pass, skip, holdVerdict, hook } = await setUp({ concurrency: 2 });
  await duel();
  const { reached, release } = holdVerdict();
  await say("submit", { code: RIGHT });
  await reached;
  hook.after = async () => {};
  skip(1);
  await say("submit", { code: RIGHT }, { user: "kit" });
  await vi.waitUntil(() => table.replies.length > 0, { timeout: 60_000 });
  expect(plain(table.replies[0].view)).toContain("waits for the verdict");
  skip(1900);
  await table.bot.tick();
  release();
  await table.bot.idle();
  await pass(5);
  expect(post()).toContain("ada wins");
});

test("an invitation is the invited person's to answer, binds only its host, and lapses without a trace", async () => {
  const { as, duel, channel, pass, stored } = await setUp();
  await as("ada", "duel invite", { person: "<@U9|Grace Hopper> easy" });
  expect(channel()[0]).toMatch(/ada invites Grace Hopper to a duel[^]*an easy challenge/);
  for (const user of ["ada", "noor"])
    for (const answer of ["duel accept", "duel decline"])
      expect(await as(user, answer, { duel: "1" })).toContain("Only Grace Hopper can answer");
  expect(await as("ada", "duel open")).toContain("already invited Grace Hopper");
  await pass(299);
  expect(channel()[0]).toContain("lapses");
  await pass(1);
  expect(channel()[0]).toBe("ada offered a duel. It has lapsed.");
  expect(JSON.stringify(await stored())).not.toMatch(/Grace|U9/);
  expect(await as("U9", "duel accept", { duel: "1" })).toContain("has lapsed");

  await as("ada", "duel invite", { person: "kit" });
  await as("kit", "duel decline");
  await as("ada", "duel invite", { person: "kit" });
  expect(await as("kit", "duel invite", { person: "ada" })).toContain("has already invited you");
  await as("noor", "duel invite", { person: "kit" });
  expect(await as("kit", "duel accept")).toBe("Whose duel do you accept?");
  await as("noor", "duel resign");
  await duel("kit", "noor");
  expect(await as("kit", "duel accept", { person: "ada" })).toContain("already in a duel");
  expect(await as("kit", "duel resign", { invitation: "5" })).toContain("nothing to withdraw");
});

test("a bad invitation is refused with its cause", async () => {
  const { as, table, channel } = await setUp();
  await as("kit", "duel board");
  for (const [person, cause] of [
    ["ADA", "yourself"],
    ["<@ada>", "yourself"],
    ["@everyone", "one person"],
    ["<@1> <@2>", "one person"],
    ["kit tough", 'not "tough"'],
    [" ", "Name your opponent"],
  ])
    expect(await as("ada", "duel invite", { person })).toContain(cause);
  const mentioned = async () => ({ name: "helper", isBot: true });
  expect(await table.say("duel invite", { person: "<@B1>" }, { mentioned })).toContain("A bot cannot");
  expect(channel()).toEqual([]);
  for (let times = 0; times < 5; times++) {
    expect(await as("ada", "duel invite", { person: "Kit Marlowe" })).toContain("invited Kit Marlowe");
    await as("ada", "duel resign");
  }
  expect(await as("ada", "duel invite", { person: "kit" })).toContain("come to nothing");
});

test("the challenge is new to both and in no other round, or the invitation is refused", async () => {
  const { as, duel, say } = await setUp();
  await as("kit", "challenge hint", { challenge: "easy-1" });
  await as("ada", "challenge-admin post", { challenge: "easy-2" });
  expect(await duel("ada", "kit", { difficulty: "easy" })).toBe("easy-3");
  await as("kit", "duel resign");
  expect(await as("ada", "duel invite", { person: "kit easy" })).toMatch(
    /No easy challenge.*another difficulty/,
  );
  await say("contest create", {
    name: "Cup",
    start: "tomorrow 10:00",
    length: "60m",
    challenges: "hard-1,hard-3",
  });
  expect(await duel("ada", "kit", { difficulty: "hard" })).toBe("hard-2");
  expect(await as("noor", "duel open", { difficulty: "hard" })).toContain("No hard challenge");
});

test("an open race starts after two minutes or with eight, and lapses with one", async () => {
  const { as, channel, post, pass, solve, ratings } = await setUp();
  await as("ada", "duel open");
  await pass(120);
  expect(channel()).toEqual([expect.stringContaining("nobody else joined")]);
  await as("ada", "duel open");
  await as("kit", "duel accept");
  await as("noor", "duel open");
  await pass(119);
  expect(post()).toBeUndefined();
  await pass(1);
  await as("noor", "duel resign");
  await solve({ user: "kit" });
  expect((await ratings()).map((row) => row.split(" ")[1])).toEqual(["kit", "ada", "noor"]);
  for (const user of "abcdefgh") await as(user, "duel open");
  expect(post().match(/0 tries/g)).toHaveLength(8);
  expect(await as("i", "duel accept", { duel: "3" })).toContain("has started");
});

test("an invitation lapses on the second, with no tick", async () => {
  let now = START;
  const { as, channel } = await setUp({ now: () => new Date(now) });
  await as("ada", "duel invite", { person: "kit" });
  now += 299_950;
  await as("ada", "duel board");
  now += 50;
  await vi.waitUntil(() => channel()[0].includes("has lapsed"), { timeout: 30_000 });
  expect(await as("ada", "duel resign")).toContain("not in a duel");
});

test("a quick restart changes nothing, the limit makes a draw, and an outage voids", async () => {
  const { table, duel, post, pass, skip, ratings, catalogued } = await setUp();
  await duel();
  skip(600);
  await table.bot.stop();
  skip(20);
  await table.restart(catalogued);
  await pass(1179);
  expect(post()).toContain("Time is up");
  await pass(60);
  expect(post()).toContain("A draw");
  await duel();
  await table.bot.stop();
  skip(31);
  await table.restart(catalogued);
  expect(post()).toContain("void and unrated, because the bot had an outage");
  expect((await ratings())[0]).toBe("1. ada · 1000 · 0 won, 1 drawn, 0 lost");
});

test("a long disconnection voids a duel", async () => {
  let connected = true;
  const { duel, post, pass } = await setUp({ isConnected: () => connected });
  await duel();
  connected = false;
  await pass(20);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 40_000, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  connected = true;
  await pass(20);
  expect(post()).toContain("outage");
});

test("two bots hold a person to one duel, and keep each other's alive", async () => {
  const { table, as, say, channel, post, skip, catalogued } = await setUp();
  const [first, second] = [table.bot, await table.instance(catalogued)];
  for (const id of ["again", "again"]) await table.say("duel invite", { person: "kit" }, { id });
  await as("noor", "duel invite", { person: "kit" });
  await as("kit", "duel board");
  const accepting = [first, second].map((bot, index) => {
    table.bot = bot;
    return say("duel accept", { person: ["ada", "noor"][index] }, { user: "kit" });
  });
  expect((await Promise.all(accepting)).filter((answer) => answer.includes("The duel is on"))).toHaveLength(
    1,
  );
  await Promise.all([first.idle(), second.idle()]);
  await first.stop();
  skip(200);
  await second.tick();
  await (await table.instance(catalogued)).start();
  await second.idle();
  expect([channel().length, post()]).toEqual([3, expect.stringContaining("Time is up")]);
  expect(await as("kit", "duel open")).toContain("already in a duel");
});

test("a fault of the judge, a lost challenge and a post that is refused each void a duel", async () => {
  const { table, as, duel, post, pass, hook, hide, ratings } = await setUp();
  await duel();
  hook.before = outage;
  await as("ada", "submit", { code: RIGHT });
  expect(post()).toContain("fault of the judge");
  hide(await duel());
  await pass(1);
  expect(post()).toContain("fault of the judge");
  await as("ada", "duel invite", { person: "kit" });
  table.network.before = () => Promise.reject(new DeliveryError("No.", { permanent: true }));
  await as("kit", "duel accept");
  expect(await as("kit", "duel code")).toContain("could not be posted");
  expect(await ratings()).toEqual([]);
});

test("a rejudge corrects the result and every rating that rested on it", async () => {
  async function play(answer) {
    const game = await setUp();
    const id = await game.duel();
    game.mend(id, answer);
    await game.solve({ user: "ada" }, { code: WRONG });
    if (answer === 42) await game.solve({ user: "kit" });
    await game.pass(60);
    await game.duel("kit", "noor");
    await game.as("kit", "duel resign");
    return { ...game, id };
  }
  const [mended, right] = [await play(42), await play(41)];
  expect(await mended.ratings()).not.toEqual(await right.ratings());
  mended.mend(mended.id, 41);
  await mended.as("ada", "challenge-admin rejudge", { challenge: mended.id });
  await mended.pass(10);
  expect(await mended.ratings()).toEqual(await right.ratings());
  expect(mended.channel()[1]).toContain("ada wins");
  expect(mended.post().split("\n").slice(-2)).toEqual(right.post().split("\n").slice(-2));
});

test("a pair's fourth duel moves no rating", async () => {
  const { as, duel, post, ratings } = await setUp();
  const seen = [];
  for (let times = 0; times < 4; times++) {
    await duel();
    await as("kit", "duel resign");
    seen.push((await ratings())[0].split(" · ")[1]);
  }
  expect([new Set(seen).size, seen[3]]).toEqual([3, seen[2]]);
  expect(post()).toMatch(/ada wins by resignation[^]*rating unchanged/);
});

test("forgetting a player voids their duel, takes their name out and leaves the others' ratings", async () => {
  const { as, view, press, duel, channel, post, pass, ratings, stored } = await setUp();
  await duel();
  await as("ada", "duel resign");
  await duel();
  await as("noor", "duel open");
  const [, before] = await ratings();
  await press((await view("challenge-admin forget", { person: "kit" })).buttons![0].invocation);
  await pass(10);
  expect(post()).toContain("a player's data was deleted");
  expect(channel()[1]).toContain("Somebody won.");
  expect(JSON.stringify([channel(), await stored()])).not.toContain("kit");
  expect(await ratings()).toEqual([before.replace("2.", "1.")]);
  expect(await as("ada", "duel accept")).toContain("You are in the open duel");
});

test("the board is paged, and always has the reader's row", async () => {
  const { as, ratings } = await setUp();
  for (let pair = 0; pair < 6; pair++) {
    await as(`host${pair}`, "duel invite", { person: `guest${pair}` });
    await as(`guest${pair}`, "duel accept");
    await as(`guest${pair}`, "duel resign");
  }
  expect([(await ratings()).length, (await ratings("guest5")).length]).toEqual([10, 11]);
  expect(await as("ada", "duel board", { page: "2" })).toMatch(/7\. guest5[^]*page 2 of 2/);
});

test("a player can have the duel shown again, but not before its post is out", async () => {
  const { table, as, say, post } = await setUp();
  await as("ada", "duel invite", { person: "kit" });
  expect(await as("ada", "duel show")).toContain("You have invited kit");
  const { open, opened } = gate();
  table.network.before = () => opened;
  const answers = [
    await say("duel accept", {}, { user: "kit" }),
    await say("duel show", {}, { user: "kit" }),
  ];
  open();
  await table.bot.idle();
  expect(answers.join()).not.toMatch(/(easy|medium|hard)-\d/);
  expect(await as("ada", "duel show")).toBe(post());
});
