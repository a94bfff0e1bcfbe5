import { pino } from "pino";
import { expect, test } from "vitest";
import { DeliveryError } from "../../src/jobs/delivery-error.js";
import { gate, plain } from "../support/game-table.js";
import { league, RIGHT } from "../support/league.js";

const BOARD = "challenge-admin board";

/** Monday 4 January, with a round open and a board posted. */
async function withBoard(options = {}) {
  const game = await league("2027-01-04T08:00Z", { log: pino({ level: "silent" }) });
  const { table } = game;
  await game.post("easy-1");
  await game.say(BOARD, options);
  await table.bot.idle();
  const { key } = table.posts[1]!;
  const edits = () => table.edits.filter((edit) => edit.key === key);
  return {
    ...game,
    key,
    edits,
    shown: () => plain((edits().at(-1) ?? table.posts[1]!).view),
    at: (time) => table.tickAt(`2027-01-${time}Z`),
  };
}

test("a burst of solves makes one edit, after the gap and across a restart", async () => {
  const { table, solve, edits, shown, at } = await withBoard();
  expect(shown()).toMatch(/^Leaderboard: January 2027\n.*\nNobody has scored/);
  for (const user of ["ada", "bo"]) await solve({ user });
  await table.restart();
  await at("04T08:00:14");
  expect(edits()).toEqual([]);
  await at("04T08:00:15");
  await at("04T09:00");
  expect(edits()).toMatchObject([{ messageId: "2", channelId: "general" }]);
  expect(shown()).toMatch(/1\. ada · \d+ points · 1 solved\n1\. bo/);
  expect(table.posts).toHaveLength(2);
});

test("a name that the platform gives after the verdict replaces the stand-in here and in the post", async () => {
  const { table, shown, at } = await withBoard();
  const looking = gate();
  const place = { platform: "slack", communityId: "T1", channelId: "general", userId: "U1" };
  const lateName = looking.opened.then(() => "Kit Ōno");
  const origin = { ...place, userName: "k.ono", nameIsStandIn: true, lateName, isAdmin: async () => false };
  await table.submit({ code: RIGHT }, { origin });
  await at("04T08:01");
  const post = () => plain(table.edits.findLast(({ messageId }) => messageId === "1")!.view);
  expect([shown(), post()]).toEqual([expect.stringContaining("1. k.ono"), expect.stringContaining("k.ono")]);
  table.setClock("2027-01-04T08:02Z");
  looking.open();
  await expect.poll(() => `${shown()} ${post()}`.match(/Kit Ōno/g)).toHaveLength(2);
});

test("it follows forget and a rejudge", async () => {
  const { table, solve, view, press, say, mend, shown, at } = await withBoard();
  for (const user of ["ada", "bo"]) await solve({ user });
  await at("04T08:01");
  await press((await view("challenge-admin forget", { person: "bo" })).buttons![0]!.invocation);
  await at("04T08:02");
  expect(shown()).toMatch(/1\. ada[^\n]*$/);
  mend("easy-1", 43);
  await say("challenge-admin rejudge");
  await table.bot.idle();
  await at("04T08:03");
  expect(shown()).toContain("Nobody has scored");
});

test("a team board follows a renaming and a deletion", async () => {
  const { solve, view, press, say, shown, at } = await withBoard({ board: "teams", period: "all" });
  await say("team create", { name: "Owls" });
  await solve();
  await at("04T08:01");
  expect(shown()).toContain("1. Owls");
  await say("challenge-admin team", { action: "rename", name: "Owls", to: "Hawks" });
  await at("04T08:02");
  expect(shown()).toContain("1. Hawks");
  await press(
    (await view("challenge-admin team", { action: "delete", name: "Hawks" })).buttons![0]!.invocation,
  );
  await at("04T08:03");
  expect(shown()).toContain("No team has scored");
});

test("it turns once at midnight in the community's zone, which was set after it", async () => {
  const { table, say, edits, shown, at } = await withBoard({ period: "today" });
  await say("challenge-admin setup", { zone: "tokyo" });
  await at("04T14:59");
  expect(shown()).toContain("Monday 4 January");
  const before = edits().length;
  const second = await table.instance();
  await Promise.all([at("04T15:00"), second.tick()]);
  await second.idle();
  await at("04T15:01");
  expect(shown()).toContain("Tuesday 5 January");
  expect(edits()).toHaveLength(before + 1);
});

test.each([
  ["a deleted message ends it", undefined, 1],
  ["being shut out for a while does not end it", "unreachable", 2],
] as const)("%s", async (_, loss, tries) => {
  const { table, key, at } = await withBoard({ period: "today" });
  let tried = 0;
  table.network.before = async (message) => {
    if (!("key" in message) || message.key !== key) return;
    tried += 1;
    throw new DeliveryError("Refused.", { permanent: true, loss });
  };
  await at("05T00:00");
  await at("06T00:00");
  expect(tried).toBe(tries);
  expect(table.posts).toHaveLength(2);
});

test("asking again retires the old message, and stop ends those that it names", async () => {
  const { table, say, shown, at } = await withBoard();
  expect(await say(BOARD)).toContain("replaces the earlier one");
  await say(BOARD, { board: "teams" });
  await table.bot.idle();
  expect(shown()).toContain("no longer kept current");
  expect(await say(BOARD, { action: "stop", period: "week" })).toContain("no such board");
  expect(await say(BOARD, { action: "stop" }, { channel: "other" })).toContain("no board");
  expect(await say(BOARD, { action: "stop" })).toContain("Stopped 2 boards");
  await at("04T08:01");
  await table.tickAt("2027-02-01T00:00Z");
  expect(table.edits.map(({ messageId }) => messageId)).toEqual(["2", "3", "4"]);
  expect(await say(BOARD, { period: "year" })).toContain('no period "year"');
});

test("a post that may have got through is tried under the same key, and then drawn afresh", async () => {
  const { table, say, at } = await withBoard();
  let key;
  table.network.before = async (message) => {
    key = "key" in message && message.key;
    throw new DeliveryError("No answer.", { permanent: false });
  };
  await say(BOARD, { period: "week" });
  await table.bot.idle();
  table.network.before = async () => {};
  await table.restart();
  await at("04T08:01");
  await at("04T08:02");
  expect(table.posts.slice(2)).toMatchObject([{ key, triedAt: new Date("2027-01-04T08:00Z") }]);
  expect(table.edits).toMatchObject([{ key, messageId: "3" }]);
});

test("a board that is stopped while its post is on its way is retired", async () => {
  const { table, say } = await withBoard();
  const [began, slow] = [gate(), gate()];
  table.network.before = () => (began.open(), slow.opened);
  await say(BOARD, { period: "week" });
  await began.opened;
  await say(BOARD, { period: "week", action: "stop" });
  slow.open();
  await table.bot.idle();
  expect(table.edits.map(({ view }) => plain(view))).toEqual([expect.stringContaining("no longer kept")]);
});
