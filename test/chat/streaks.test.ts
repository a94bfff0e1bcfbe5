import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { DeliveryError } from "../../src/jobs/delivery-error.js";
import { league } from "../support/league.js";

/** Posts at 09:00. 4 January 2027 is a Monday. */
async function scheduled(zone = "UTC", weekdays = "daily") {
  const iso = (local: string) => DateTime.fromISO(`2027-01-${local}`, { zone }).toISO()!;
  const game = await league(iso("04T08:00"));
  await game.say("challenge-admin setup", { time: "09:00", zone, weekdays });
  return { ...game, at: (local: string) => game.table.tickAt(iso(local)) };
}

test.each(["America/Los_Angeles", "Pacific/Auckland"])(
  "in %s, solves at 23:50 and 00:10 count for their rounds' days, from whichever zone they are viewed",
  async (zone) => {
    const { at, solve, streak, say } = await scheduled(zone);
    await say(
      "challenge-admin setup",
      { time: "09:00", zone: "Kolkata", weekdays: "sun" },
      { channel: "far" },
    );
    await at("04T09:00");
    await at("04T23:50");
    expect(await solve()).toContain("Streak: 1 day");
    await at("05T09:00");
    await at("06T00:10");
    expect(await solve()).toContain("Streak: 2 days");
    await at("06T09:00");
    await at("06T23:50");
    expect(await solve()).toContain("Streak: 3 days");
    expect([await streak(), await streak({ channel: "far" })]).toEqual([
      [3, 3],
      [3, 3],
    ]);
  },
);

test("an open round breaks no streak, and a closed one that was missed does", async () => {
  const { at, solve, streak } = await scheduled();
  await at("04T09:00");
  await solve();
  await at("05T09:00");
  await at("06T08:59");
  expect(await streak()).toEqual([1, 1]);
  await at("06T09:00");
  expect(await streak()).toEqual([0, 1]);
});

test("a weekend, a pause, an outage and somebody's round in a side channel break no streak", async () => {
  const { at, solve, streak, say } = await scheduled("UTC", "mon-fri");
  await at("08T09:00");
  await solve();
  await at("09T12:00");
  await say("challenge today", {}, { user: "bo", channel: "random" });
  await at("11T09:00");
  await solve();
  await say("challenge-admin pause");
  await at("12T09:00");
  await at("13T10:00");
  await say("challenge-admin resume");
  await at("19T09:00");
  await solve();
  expect(await streak()).toEqual([3, 3]);
});

test("without a schedule, a round that was opened and missed breaks the streak", async () => {
  const { table, say, solve, streak } = await league("2027-01-04T09:00Z");
  await say("challenge today");
  await solve();
  table.setClock("2027-01-05T10:00Z");
  await say("challenge today");
  table.setClock("2027-01-06T11:00Z");
  expect(await streak()).toEqual([0, 1]);
});

test("two channels on one day make one day, which either round can win", async () => {
  const { at, solve, streak, post } = await scheduled();
  const side = { channel: "side" };
  await at("04T09:00");
  await post("hard-3", side);
  await solve();
  await solve(side);
  await at("05T09:00");
  await at("05T20:00");
  await post("hard-2", side);
  await at("06T09:00");
  expect(await streak()).toEqual([1, 1]);
  await solve(side);
  expect(await streak()).toEqual([2, 2]);
});

test("a round whose post never arrived breaks no streak, and counts for whoever solved it", async () => {
  const { at, solve, streak, table } = await scheduled();
  await at("04T09:00");
  for (const user of ["ada", "bo"]) await solve({ user });
  table.network.before = async (message) => {
    if ("key" in message) throw new DeliveryError("The bot may not post here.", { permanent: true });
  };
  await at("05T09:00");
  await solve({ user: "bo" });
  await at("06T09:00");
  expect([await streak(), await streak({ user: "bo" })]).toEqual([
    [1, 1],
    [2, 2],
  ]);
});
