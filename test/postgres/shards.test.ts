import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { workOn } from "../../src/jobs/shared-judging.js";
import { MEMBERS } from "../fakes/discord/driver.js";
import { readMessages } from "../fakes/discord/reader.js";
import { startFakeDiscord } from "../fakes/discord/server.js";
import { newId } from "../fakes/discord/state.js";
import { whetstone } from "../support/executable.js";
import { challenge, judge, plain, SOLUTION } from "../support/game-table.js";
import { catalog } from "../support/judge.js";
import { league, RIGHT } from "../support/league.js";
import { freePort, queryPostgres } from "../support/postgres-cluster.js";
import { connect, scratchDatabase, scratchStore } from "../support/scratch-database.js";

const CHANNELS = 80;

async function startBot(discord, url, range) {
  const port = await freePort();
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    DATABASE_URL: url,
    WHETSTONE_JUDGES: "0",
    WHETSTONE_SHARDS: range,
    WHETSTONE_HTTP_PORT: String(port),
  };
  const running = whetstone(["start"], { env });
  async function kill() {
    running.kill("SIGKILL");
    await running;
  }
  onTestFinished(kill);
  await new Promise((resolve, reject) => {
    running.stdout.on("data", (chunk) => String(chunk).includes("Whetstone is ready") && resolve(true));
    void running.then(({ stderr }) => reject(new Error(stderr)));
  });
  return { kill, readiness: async () => (await fetch(`http://127.0.0.1:${port}/readyz`)).status };
}

function startWorker(services) {
  const stopping = new AbortController();
  const working = workOn(services.store.shared, services, { concurrency: 1, signal: stopping.signal });
  const stop = () => (stopping.abort(), working);
  onTestFinished(stop);
  return stop;
}

/** Gives the channels, each with a schedule that is due tomorrow. */
async function schedule(url, discord, servers) {
  const database = await connect(url);
  const communities = await database.read((client) => client.community.findMany());
  expect(communities).toHaveLength(servers.length);
  const channels = Array.from({ length: CHANNELS }, (_, n) => ({
    id: 1000 + n,
    communityId: communities[n % communities.length].id,
    externalId: newId(),
  }));
  const filters = { languages: ["python"], difficulties: [], tags: [], plan: {} };
  const when = {
    minuteOfDay: 0,
    zone: "UTC",
    weekdays: [1, 2, 3, 4, 5, 6, 7],
    nextDueAt: new Date(Date.now() + 86_400_000),
  };
  await database.write(async (client) => {
    await client.channel.createMany({ data: channels });
    const data = channels.map(({ id }) => ({
      ...filters,
      ...when,
      platform: "discord" as const,
      channelId: id,
    }));
    await client.schedule.createMany({ data });
  });
  for (const { externalId } of channels) discord.channels.set(externalId, { messages: [], access: "full" });
  return channels.map(({ externalId }) => discord.channels.get(externalId));
}

test("two bots share four shards and Discord's limits, and what a killed one owed goes out once", async () => {
  const [discord, url] = [await startFakeDiscord(), await scratchDatabase()];
  onTestFinished(discord.close);
  // Each bot has one shard in each of two buckets, so they must take turns to log in.
  discord.sharding.maxConcurrency = 2;
  const servers = [0, 1, 2, 3].map((shard) => discord.addServer(shard, 4));
  const now = () => new Date();
  const services = { store: await scratchStore(url), catalog, judge, now, log: pino({ level: "error" }) };
  const stopWorker = startWorker(services);
  await expect
    .poll(() => queryPostgres(url, `SELECT FROM "Worker" WHERE languages @> '"python"'`), { interval: 250 })
    .toHaveLength(1);
  await stopWorker();
  const [first, second] = await Promise.all(["0-1/4", "2,3/4"].map((range) => startBot(discord, url, range)));
  // A busy machine must not miss Discord's three seconds.
  const started = Date.now();
  discord.now = () => started;
  const ask = async (shard, words, options = {}) => {
    const sent = discord.command(words, { ...servers[shard], as: MEMBERS.ada, options });
    await discord.until(() => sent.shown[0]);
    return sent;
  };
  const submit = (shard) => ask(shard, "submit", { challenge: challenge.id, code: SOLUTION });
  const verdictsOf = ({ shown }) =>
    shown.filter((one) => readMessages([one]).text.includes("Accepted")).length;
  const submitted = await Promise.all([0, 1, 2, 3].map(submit));

  // The rounds are opened here, to spare the wait for a tick, and their posts all fall due at once.
  const channels = await schedule(url, discord, servers);
  const tomorrow = new Date(Date.now() + 86_400_000 + 1000);
  const { store } = services;
  for (const place of await store.schedules.due(["discord"], tomorrow))
    await store.rounds.postDue({
      place,
      at: tomorrow,
      choose: () => challenge.id,
    });
  await queryPostgres(url, `UPDATE "Delivery" SET "dueAt" = now() AT TIME ZONE 'UTC' WHERE kind = 'round'`);
  const threads = () => channels.filter(({ messages }) => messages.at(-1)?.thread).length;
  await discord.until(() => threads() >= CHANNELS / 2);
  await second.kill();

  startWorker(services);
  submitted.push(await submit(1));
  await discord.until(() => submitted.every(verdictsOf));
  expect(await first.readiness()).toBe(200);
  await startBot(discord, url, "2-3/4");
  submitted.push(await submit(3));
  await discord.until(() => submitted.every(verdictsOf) && threads() === CHANNELS);

  expect(submitted.map(verdictsOf)).toEqual([1, 1, 1, 1, 1, 1]);
  expect(discord.calls.filter((call) => call.endsWith("/callback"))).toHaveLength(6);
  expect(await queryPostgres(url, 'SELECT id FROM "Submission"')).toHaveLength(6);
  expect(new Set(channels.map(({ messages }) => messages.length))).toEqual(new Set([1]));
  expect(discord.calls.filter((call) => call.startsWith("PUT /applications"))).toHaveLength(1);
  expect([discord.globalLimit.refused, discord.directChannels.size]).toEqual([0, 0]);
  // A retry asks again for a thread that the killed bot had opened.
  expect(discord.rejections.filter((line) => !line.includes(" 160004 "))).toEqual([]);
});

const START = Date.parse("2027-01-04T08:00Z");
/** On shards 0 and 1 of two. */
const [NEAR, FAR] = [2n, 3n].map((n) => ({ platform: "discord" as const, community: String(n << 22n) }));

/** Two bots in this process, on a clock that the test sets. Commands go to the one that has the server. */
async function twoBots() {
  const game = await league(new Date(START).toISOString());
  const { table, catalog: tiny } = game;
  const botOn = (shard) =>
    table.instance({
      catalog: tiny,
      messengers: { discord: table.messenger },
      shards: { ids: [shard], count: 2 },
    });
  const [near, far] = [await botOn(0), await botOn(1)];
  let seconds = 0;
  return {
    table,
    near,
    far,
    async say(server, user, command, options = {}) {
      table.bot = server === NEAR ? near : far;
      const answer = await game.say(command, options, { ...server, user });
      if (command !== "submit") await table.bot.idle();
      return answer;
    },
    async pass(more, ...bots) {
      table.setClock(new Date(START + (seconds += more) * 1000).toISOString());
      for (const bot of bots) await bot.tick().then(() => bot.idle());
    },
  };
}

test("a duel has an outage when its own shard's bot dies, and only then", async () => {
  const { table, near, far, say, pass } = await twoBots();
  for (const server of [NEAR, FAR]) {
    await say(server, "ada", "duel invite", { person: "kit" });
    expect(await say(server, "kit", "duel accept")).toContain("The duel is on");
  }
  const outcomes = async () =>
    (await queryPostgres(table.url, 'SELECT outcome FROM "Duel" ORDER BY id')).map(({ outcome }) => outcome);
  for (const _ of [1, 2]) await pass(20, near, far);
  await far.stop();
  await pass(20, near);
  expect(await outcomes()).toEqual([null, null]);
  await pass(20, near);
  expect(await outcomes()).toEqual([null, "outage"]);
  expect(plain(table.edits.at(-1).view)).toContain("the bot had an outage");
});

test("a verdict is left for five seconds to the bot that took the command", async () => {
  const { table, near, far, say, pass } = await twoBots();
  await far.stop();
  await say(FAR, "kit", "submit", { challenge: "easy-1", code: RIGHT });
  await pass(0, near);
  await pass(4, near);
  expect(table.replies).toEqual([]);
  await pass(2, near);
  expect(table.replies.map(({ view }) => plain(view))).toEqual([expect.stringContaining("Accepted")]);
});

test("a dead bot's servers get their daily post, and it breaks no streak there", async () => {
  const { table, near, far, say, pass } = await twoBots();
  for (const server of [NEAR, FAR])
    await say(server, "ada", "challenge-admin setup", { time: "09:00", zone: "utc" });
  const disrupted = async () =>
    (await queryPostgres(table.url, 'SELECT disrupted FROM "Round" ORDER BY "channelId"')).map(
      (row) => row.disrupted,
    );
  await pass(3300, far, near);
  await far.stop();
  await pass(300, near);
  await pass(60, near);
  expect(table.posts.map(({ communityId }) => communityId)).toEqual([NEAR.community, FAR.community]);
  expect(await disrupted()).toEqual([false, false]);
  await pass(300, near);
  expect(await disrupted()).toEqual([false, true]);
});
