import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { DeliveryError } from "../../src/jobs/delivery-error.js";
import { gate, plain } from "../support/game-table.js";
import { daily, WRONG } from "../support/league.js";
import { connect } from "../support/scratch-database.js";

/** Posts daily at 09:00 UTC from 4 January, and keeps each direct message. */
async function reminding() {
  const game = await daily("01-04");
  const sent: { userId: string; text: string }[] = [];
  const wire = { before: async (_userId: string): Promise<"closed" | void> => {} };
  Object.assign(game.table.messenger, {
    async direct({ userId, view }) {
      if (await wire.before(userId)) return "closed";
      sent.push({ userId, text: plain(view) });
      return "sent";
    },
  });
  const database = await connect(game.table.url);
  return {
    ...game,
    sent,
    wire,
    database,
    notify: (options, user = "ada") => game.say("challenge notify", options, { user }),
    /** Who has been written to since the last call. */
    told: () =>
      sent
        .splice(0)
        .map(({ userId }) => userId)
        .sort(),
    /** Stores code for the newest round as the judge would leave it, without the cost of judging. */
    async record(externalId, verdict: string | null = "accepted") {
      await database.write(async (client) => {
        const round = await client.round.findFirstOrThrow({ orderBy: { id: "desc" } });
        const { id: playerId } = await client.player.findFirstOrThrow({ where: { externalId } });
        const { id: roundId, channelId, challengeId, day, opensAt: arrivedAt } = round;
        const code = { requestId: randomUUID(), language: "python", source: "", hints: 0, replyTo: "" };
        const solve = verdict === "accepted" ? { create: { playerId, roundId, day } } : undefined;
        await client.submission.create({
          data: { ...code, playerId, roundId, channelId, challengeId, arrivedAt, verdict, solve },
        });
      });
    },
  };
}

/** Ada has a streak of one day and wants warnings, and the round of 5 January is open. */
async function atRisk(options = {}) {
  const game = await reminding();
  await game.notify({ about: "streak", ...options });
  await game.at("01-04T09:00");
  await game.record("ada");
  await game.at("01-05T09:00");
  return game;
}

test("post and streak are chosen apart, by word or button, and off ends both", async () => {
  const { notify, view, press } = await reminding();
  expect(await notify({})).toMatch(/rounds: off.*warnings: off.*UTC \(the community's/s);
  expect(await notify({ about: "post" })).toMatch(/rounds: on.*warnings: off/s);
  expect(await notify({ about: "streak", zone: "tokyo" })).toMatch(/rounds: on.*warnings: on.*Asia\/Tokyo/s);
  const { buttons } = await view("challenge notify");
  expect(await press(buttons![0]!.invocation)).toMatch(/rounds: off.*warnings: on/s);
  expect(await notify({ about: "post", zone: "Mars" })).toContain("not a known time zone");
  expect(await notify({ zone: "auto" })).toMatch(/rounds: off.*warnings: on.*UTC/s);
  expect(await notify({ about: "off" })).toMatch(/rounds: off.*warnings: off/s);
});

test.each([
  ["Asia/Tokyo", "01-06T05:59", "01-06T06:00"],
  ["UTC", "01-05T20:59", "01-05T21:00"],
  ["America/Los_Angeles", "01-06T04:59", "01-06T05:00"],
])("in %s the warning comes after %s, at %s, once from two bots and a restart", async (zone, before, due) => {
  const { at, table, sent, catalog } = await atRisk({ zone });
  const other = await table.instance({ catalog });
  await at(before);
  expect(sent).toEqual([]);
  table.setClock(`2027-${due}Z`);
  await Promise.all([other.tick(), table.bot.tick()]);
  await Promise.all([other.idle(), table.bot.idle()]);
  expect(sent).toEqual([{ userId: "ada", text: expect.stringContaining("streak of 1 day ends unless") }]);
  await other.stop();
  await table.restart({ catalog });
  await at("01-06T08:30");
  expect(sent).toHaveLength(1);
});

test("a warning that an outage delayed waits for the morning", async () => {
  const { at, told } = await atRisk();
  await at("01-05T22:00");
  await at("01-06T07:59");
  expect(told()).toEqual([]);
  await at("01-06T08:00");
  expect(told()).toEqual(["ada"]);
});

test("a day's rounds in two channels bring one warning, for the last to close", async () => {
  const { at, post, sent } = await atRisk();
  await at("01-05T15:00");
  await post("hard-3", { channel: "side" });
  for (const time of ["01-05T21:00", "01-06T09:00", "01-06T11:59"]) await at(time);
  expect(sent).toEqual([]);
  await at("01-06T12:00");
  expect(sent.map(({ text }) => text)).toEqual([expect.stringMatching(/hard-3.*#side/s)]);
});

test("nobody is warned of a round that the same day's post will follow", async () => {
  const { at, post, told, record } = await atRisk();
  await record("ada");
  await at("01-06T08:10");
  await post("hard-3");
  await at("01-06T08:11");
  expect(told()).toEqual([]);
  await at("01-06T09:00");
  await at("01-06T21:00");
  expect(told()).toEqual(["ada"]);
});

test("the warning waits for a verdict, and comes if that is a failure", async () => {
  const { at, told, record, database, solve } = await atRisk();
  await solve({}, { code: WRONG });
  await record("ada", null);
  await at("01-05T21:00");
  expect(told()).toEqual([]);
  await database.write((client) => client.submission.deleteMany({ where: { verdict: null } }));
  await at("01-05T21:01");
  expect(told()).toEqual(["ada"]);
});

test("only a try that certainly sent nothing is repeated, and not once events have overtaken it", async () => {
  const { at, notify, wire, told, record, database } = await reminding();
  for (const user of ["patient", "unsure", "solver", "leaver", "forgotten"])
    await notify({ about: "post" }, user);
  wire.before = async (user) => {
    throw new DeliveryError("Down.", { permanent: false, unsent: user !== "unsure" });
  };
  await at("01-04T09:00");
  await record("solver");
  await notify({ about: "off" }, "leaver");
  await database.write((client) => client.player.deleteMany({ where: { externalId: "forgotten" } }));
  const down = wire.before;
  wire.before = async () => {};
  await at("01-04T09:01");
  expect(told()).toEqual(["patient"]);

  wire.before = down;
  await at("01-05T09:00");
  wire.before = async () => {};
  await at("01-06T09:00");
  expect(told()).toEqual(["patient", "solver", "unsure"]);
});

test("closed direct messages are tried once, and the choice then shows as off", async () => {
  const { at, notify, wire } = await reminding();
  let tries = 0;
  wire.before = async () => (tries++, "closed");
  await notify({ about: "post" });
  for (const time of ["01-04T09:00", "01-04T09:10", "01-05T09:00"]) await at(time);
  expect(tries).toBe(1);
  expect(await notify({})).toContain("rounds: off");
});

test("a verdict and a post go out while 5,000 reminders wait", async () => {
  const { table, wire, database, say } = await reminding();
  await database.write(async (client) => {
    const { id: communityId } = await client.community.findFirstOrThrow();
    const data = Array.from({ length: 5000 }, (_, n) => ({
      communityId,
      externalId: `u${n}`,
      name: "u",
      notifyPost: true,
    }));
    await client.player.createMany({ data });
  });
  const [stuck, begun] = [gate(), gate()];
  wire.before = () => (begun.open(), stuck.opened);
  table.setClock("2027-01-04T09:00Z");
  await table.bot.tick();
  await begun.opened;
  expect(await database.read((client) => client.delivery.count({ where: { kind: "reminder" } }))).toBe(5000);
  await say("submit", { code: WRONG });
  await say("challenge-admin post", { challenge: "hard-3" }, { channel: "side" });
  await expect.poll(() => [table.replies.length, table.posts.length]).toEqual([1, 2]);
  const stopped = table.bot.stop();
  stuck.open();
  await stopped;
});

test("over twenty days with restarts, each reminder comes once, by day, and only to a streak at risk", async () => {
  const { table, notify, record, sent, catalog } = await reminding();
  let seed = 16;
  const chance = (odds) => (seed = (seed * 48271) % 2147483647) / 2147483647 < odds;
  // The hour of the round, from its post at 09:00 UTC, at which each is warned.
  const players = [
    { user: "ada", zone: "UTC", warnAt: 12, odds: 0.9 },
    { user: "kit", zone: "Asia/Tokyo", warnAt: 21, odds: 0.85 },
    { user: "noor", zone: "America/New_York", warnAt: 17, odds: 0.5 },
  ].map((player) => ({ ...player, streak: 0, freezes: 0, solved: false }));
  for (const { user, zone } of players) await notify({ about: "streak", zone }, user);
  await notify({ about: "post" }, "kit");
  const kinds = new Set<string>();
  for (let day = 0; day < 20; day++) {
    for (const hour of [0, 11, 12, 13, 17, 20, 21, 23]) {
      const time = new Date(Date.UTC(2027, 0, 4 + day, 9 + hour)).toISOString();
      table.setClock(time);
      if (chance(0.08)) await table.restart({ catalog });
      await table.tickAt(time);
      const expected = players
        .filter(({ warnAt, solved, streak }) => warnAt === hour && !solved && streak > 0)
        .map(({ user, streak, freezes }) => `${user} ${streak} ${freezes > 0 ? "will cost" : "ends"}`);
      const got = sent.splice(0).map(({ userId, text }) => {
        const [, days = "of", kind = "post"] = /streak of (\d+) days? (ends|will cost)/.exec(text) ?? [];
        kinds.add(kind);
        return `${userId} ${days} ${kind}`;
      });
      expect(got, time).toEqual(hour === 0 ? ["kit of post"] : expected);
      for (const player of players) {
        if (player.solved || !((hour === 0 && chance(0.4)) || (hour === 23 && chance(player.odds)))) continue;
        await record(player.user);
        player.solved = true;
      }
    }
    for (const player of players) {
      if (player.solved && ++player.streak % 7 === 0) player.freezes = Math.min(2, player.freezes + 1);
      else if (!player.solved && player.freezes > 0) player.freezes--;
      else if (!player.solved) player.streak = 0;
      player.solved = false;
    }
  }
  expect([...kinds].sort()).toEqual(["ends", "post", "will cost"]);
});
