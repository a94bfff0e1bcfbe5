import { expect, test } from "vitest";
import { league } from "../support/league.js";

const START = "2027-01-04T09:00Z";

test("names that differ only in case or invisible characters are one team", async () => {
  const { say } = await league(START);
  expect(await say("team create", { name: " Straße  Crew " })).toContain("created and joined Straße Crew.");
  for (const name of ["STRASSE crew", "Stra\u200bße\u00a0Crew\u202e", "Ｓtraße Crew\u3164"]) {
    expect(await say("team create", { name }, { user: "bo" })).toContain("already a team");
  }
  expect(await say("team join", { name: "strasse c\u00adrew" }, { user: "bo" })).toContain(
    "You joined Straße Crew.",
  );
  expect(await say("team list")).toContain("Straße Crew (your team) · 2 members");
  expect(await say("team list", {}, { community: "T2" })).toContain("no teams yet");
});

test("bad team requests are refused and change nothing", async () => {
  const { say } = await league(START);
  expect(await say("team leave")).toContain("not in a team");
  await say("team create", { name: "🦀".repeat(32) });
  expect(await say("team create", { name: "x".repeat(33) })).toContain("at most 32 characters");
  expect(await say("team create", { name: "\u200d\u2800" })).toContain("can be seen");
  expect(await say("team join", { name: "nobody" })).toContain('no team "nobody"');
  expect(await say("team list")).toContain(`${"🦀".repeat(32)} (your team) · 1 member\n1 team`);
});

test("joining suggests the teams that hold what was typed", async () => {
  const { say, table } = await league(START);
  for (const name of ["Ergo", "Gophers", "Crabs"]) await say("team create", { name }, { user: name });
  const where = { platform: "slack", communityId: "T1", channelId: "general" } as const;
  const origin = { ...where, userId: "ada", userName: "ada", isAdmin: async () => false };
  const offered = await table.bot.suggest({ origin, command: "team join", option: "name", typed: "GO" });
  expect(offered.map(({ value }) => value)).toEqual(["Gophers", "Ergo"]);
});

test("a team scores its five best, and keeps the points of a member who moves on", async () => {
  const { say, post, solve, rows } = await league(START);
  await post("easy-1");
  await say("team create", { name: "Big" }, { user: "a" });
  await say("challenge hint", {}, { user: "a" });
  for (const user of "abcdef") {
    await say("team join", { name: "big" }, { user });
    await solve({ user });
  }
  await say("team create", { name: "Unused" }, { user: "f" });
  await say("team create", { name: "Solo" }, { user: "f" });
  await post("hard-1");
  await solve({ user: "f" });
  await say("team leave", {}, { user: "f" });
  expect(await rows({ board: "teams" }, { user: "a" })).toEqual([
    "1. Big (your team) · 500 points · best 5 of 6",
    "2. Solo · 300 points · 1 scorer",
  ]);
  expect(await say("team list")).not.toContain("Unused");
});
