import { expect, onTestFinished, test, vi } from "vitest";
import { DeliveryError } from "../../src/jobs/delivery-error.js";
import { challenge, gameTable, gate, judge, plain } from "../support/game-table.js";
import { catalog } from "../support/judge.js";

async function scheduled(options = {}, start?: string) {
  const table = await gameTable(start);
  await table.say("challenge-admin setup", { time: "9am", zone: "utc", ...options });
  return table;
}

test("a channel gets one post at its local time on each of its weekdays", async () => {
  const table = await scheduled({ time: "10:00", zone: "berlin", weekdays: "mon,wed" });
  const counts = [];
  for (const time of ["04T08:59", "04T09:00", "04T09:01", "05T09:00", "06T09:00"]) {
    await table.tickAt(`2027-01-${time}Z`);
    counts.push(table.posts.length);
  }
  expect(counts).toEqual([0, 1, 1, 1, 2]);
  expect(plain(table.posts[0]!.view)).toContain("Closes 2027-01-06T09:00");
  expect(table.posts[0]!.view.blocks[0]).not.toEqual(table.posts[1]!.view.blocks[0]);
});

test("once started, the bot posts on the minute by itself", async () => {
  const table = await scheduled();
  const posted = gate();
  table.network.before = async () => posted.open();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  onTestFinished(() => void vi.useRealTimers());
  await table.bot.start();
  table.setClock("2027-01-04T09:00Z");
  await vi.advanceTimersByTimeAsync(60_000);
  await posted.opened;
  await table.bot.idle();
  expect(table.posts).toHaveLength(1);
});

test("a second instance and a restart around posting time make one post", async () => {
  const table = await scheduled();
  const second = await table.instance();
  await Promise.all([table.tickAt("2027-01-04T09:00Z"), second.tick()]);
  await second.idle();
  await table.restart();
  expect(table.posts).toHaveLength(1);
});

test("a post cut off by a crash is taken up under the same key, with the time of the first try", async () => {
  const table = await scheduled();
  const [sending, never] = [gate(), gate()];
  let key;
  table.network.before = (post) => {
    key = "key" in post && post.key;
    table.network.before = async () => {};
    sending.open();
    return never.opened;
  };
  table.setClock("2027-01-04T09:00Z");
  await table.bot.tick();
  await sending.opened;
  table.bot = await table.instance();
  await table.tickAt("2027-01-04T09:00:01Z");
  expect(table.posts).toEqual([]);
  await table.tickAt("2027-01-04T09:01Z");
  expect(table.posts).toMatchObject([{ key, triedAt: new Date("2027-01-04T09:00Z") }]);
  never.open();
});

test.each(["04T11:30", "07T11:30"])("a bot that was down until %s makes one late post", async (time) => {
  const table = await scheduled();
  table.setClock(`2027-01-${time}Z`);
  await table.restart();
  await table.bot.tick();
  await table.bot.idle();
  expect(table.posts).toHaveLength(1);
});

test.each([
  ["02:30", "2027-03-14", "Asia/Tokyo"],
  ["01:30", "2027-11-07", "Pacific/Honolulu"],
])("%s in New York on %s is posted once by a host in %s", async (time, day, host) => {
  vi.stubEnv("TZ", host);
  onTestFinished(() => void vi.unstubAllEnvs());
  const table = await scheduled({ time, zone: "America/New_York" }, `${day}T04:00Z`);
  for (let hour = 4; hour < 12; hour++) await table.tickAt(`${day}T${String(hour).padStart(2, "0")}:30Z`);
  expect(table.posts).toHaveLength(1);
});

test("moving the time to later in a day that is already posted waits for tomorrow", async () => {
  const table = await scheduled();
  await table.tickAt("2027-01-04T09:00Z");
  expect(await table.say("challenge-admin setup", { time: "5pm" })).toContain("Next post: 2027-01-05T17:00");
});

test("a slow and a forbidden channel hold up no other, and status names the cause until it is mended", async () => {
  const table = await gameTable();
  for (const channel of ["slow", "forbidden", "fine"]) {
    await table.say("challenge-admin setup", { time: "9" }, { channel });
  }
  const [slow, fine] = [gate(), gate()];
  table.network.before = async ({ channelId }) => {
    if (channelId === "forbidden") throw new DeliveryError("The bot may not post here.", { permanent: true });
    if (channelId === "slow") await slow.opened;
    else fine.open();
  };
  const ticking = table.tickAt("2027-01-04T09:00Z");
  await fine.opened;
  slow.open();
  await ticking;
  expect(table.posts.map(({ channelId }) => channelId)).toEqual(["fine", "slow"]);
  expect(await table.say("challenge-admin status")).toMatch(
    /forbidden\n.*\n.*\nProblem: The bot may not post here/,
  );

  table.network.before = async () => {};
  await table.tickAt("2027-01-05T09:00Z");
  expect(await table.say("challenge-admin status")).not.toContain("may not post");
});

test("posts that failed for days leave no backlog", async () => {
  const table = await scheduled();
  table.network.before = () => Promise.reject(new DeliveryError("Slack is down.", { permanent: false }));
  for (const day of [4, 5, 6]) await table.tickAt(`2027-01-0${day}T09:00Z`);
  table.network.before = async () => {};
  await table.tickAt("2027-01-06T09:10Z");
  expect(table.posts).toHaveLength(1);
});

test("a process leaves alone the platforms that it does not serve", async () => {
  const table = await scheduled();
  table.setClock("2027-01-04T09:00Z");
  await table.restart({ messengers: { terminal: table.messenger } });
  expect(table.posts).toEqual([]);
  await table.restart();
  expect(table.posts).toHaveLength(1);
});

test("a language that is turned off takes its challenges out of rotation", async () => {
  const problem = (language: string) => (language === "python" ? undefined : "Install it.");
  const table = await gameTable(undefined, { judge: { ...judge, problem } });
  const python = catalog.all().filter(({ languages }) => languages.includes("python"));
  for (let round = 0; round <= python.length; round++) {
    const answer = await table.say("challenge-admin post");
    expect(python.some(({ title }) => answer.includes(title))).toBe(true);
    expect(await table.say("challenge today")).toContain("Python");
  }
  expect(await table.say("challenge-admin post", { challenge: "go-once" })).toBe("Install it.");
});

test("a repeated post command opens one round", async () => {
  const table = await gameTable();
  await table.say("challenge-admin post", { challenge: challenge.id }, { id: "same" });
  await table.bot.idle();
  await table.say("challenge-admin post", { challenge: challenge.id }, { id: "same" });
  await table.bot.idle();
  expect(table.posts).toHaveLength(1);
});
