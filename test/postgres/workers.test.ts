import { pino } from "pino";
import { expect, onTestFinished, test } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.js";
import { fleetJudge } from "../../src/jobs/fleet.js";
import { workOn } from "../../src/jobs/shared-judging.js";
import { whetstone } from "../support/executable.js";
import { challenge, gameTable, gate, judge, plain, SOLUTION } from "../support/game-table.js";
import { catalog, sample } from "../support/judge.js";
import { freePort, queryPostgres } from "../support/postgres-cluster.js";
import { scratchStore } from "../support/scratch-database.js";
import { scratch } from "../support/scratch.js";

/** Workers in other processes keep real time. */
const now = () => new Date();
const SLOW = `import time; time.sleep(2)\n${SOLUTION}`;

/** A bot that leaves all judging to workers. */
async function botAlone() {
  const table = await gameTable(undefined, { concurrency: 0, now });
  await table.bot.start();
  await table.openRound();
  return table;
}

async function startWorker(url, changes = {}) {
  const store = await scratchStore(url);
  const stopping = new AbortController();
  const services = {
    store,
    catalog,
    judge,
    now,
    log: pino({ level: "error" }),
    ...changes,
  };
  const working = workOn(store.shared, services, { concurrency: 1, signal: stopping.signal });
  const stop = () => (stopping.abort(), working);
  onTestFinished(stop);
  return { store, stop };
}

function workerProcess(url, env = {}) {
  const child = whetstone(["worker"], { env: { DATABASE_URL: url, ...env } });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await child;
  });
  return child;
}

const running = (url) => queryPostgres(url, 'SELECT * FROM "QueueEntry" WHERE "runningFor" IS NOT NULL');

test("people take turns, however much one of them sends", async () => {
  const table = await botAlone();
  for (const user of "aaabbc") await table.say("submit", { code: "pass" }, { user });
  await startWorker(table.url);
  await table.bot.idle();
  const order = await queryPostgres(
    table.url,
    'SELECT name FROM "Submission" s JOIN "Player" p ON p.id = "playerId" ORDER BY "judgedAt"',
  );
  expect(order.map(({ name }) => name).join("")).toBe("abcaba");
});

test("communities take turns, with their rejudges too", async () => {
  const table = await botAlone();
  const from = (user) => ({
    origin: {
      platform: "slack",
      communityId: user[0],
      channelId: "c",
      userId: user,
      userName: user,
      isAdmin: async () => true,
    },
  });
  async function judgedOrder() {
    const { stop } = await startWorker(table.url);
    await table.bot.idle();
    await stop();
    const order = await queryPostgres(
      table.url,
      'SELECT name FROM "Submission" s JOIN "Player" p ON p.id = "playerId" ORDER BY "judgedAt"',
    );
    return order.map(({ name }) => name).join(" ");
  }
  for (const user of ["x1", "x2", "x3", "x4", "y1", "y2"])
    await table.say("submit", { challenge: challenge.id, code: "pass" }, from(user));
  expect(await judgedOrder()).toBe("x1 x2 y1 x3 y2 x4");
  for (const user of ["y1", "x1"])
    await table.say("challenge-admin rejudge", { challenge: challenge.id }, from(user));
  expect(await judgedOrder()).toBe("y1 x1 y2 x2 x3 x4");
});

test("code that no worker can take is told so once, without a tick, and is judged when one can", async () => {
  let ahead = 0;
  const table = await gameTable(undefined, { concurrency: 0, now: () => new Date(Date.now() + ahead) });
  const told = () => table.replies.map(({ userId, view }) => `${userId} ${plain(view).split(":")[0]}`);
  await table.openRound();
  const other = catalog
    .all()
    .find(({ id, languages }) => id !== challenge.id && languages.includes("python"));
  const busy = gate();
  await startWorker(table.url, {
    catalog: {
      ...catalog,
      all: () => catalog.all().filter(({ id }) => id !== other.id),
      get: (id) => catalog.get(id),
    },
    judge: {
      problem: (language) => (language === "python" ? undefined : "off"),
      judge: (...args) => busy.opened.then(() => judge.judge(...args)),
    },
  });
  onTestFinished(busy.open);
  await expect.poll(() => queryPostgres(table.url, 'SELECT FROM "Worker"')).toHaveLength(1);
  for (const user of ["judged", "next"]) await table.say("submit", { code: SOLUTION }, { user });
  await table.say("submit", { challenge: "go-once", code: "package x" }, { user: "language" });
  await table.say("submit", { challenge: other.id, language: "python", code: "pass" }, { user: "challenge" });
  ahead = 30_000;
  const waiting = ["challenge Waiting for a judge", "language Waiting for a judge"];
  await expect.poll(() => told().toSorted()).toEqual(waiting);

  const { store } = await startWorker(table.url, { catalog: loadCatalog([scratch()]) });
  await store.queue.reportUnattended(["slack"], new Date(Date.now() + ahead), now());
  busy.open();
  await startWorker(table.url);
  await table.bot.idle();
  expect(told().filter((line) => line.includes("Waiting"))).toHaveLength(2);
  expect(told()).toHaveLength(6);
});

test("code on a worker that died, with no other left, is told so too", async () => {
  const table = await botAlone();
  await table.say("submit", { code: SOLUTION });
  const store = await scratchStore(table.url);
  await store.queue.take(1, now());
  await queryPostgres(
    table.url,
    `INSERT INTO "Worker" (id, languages, "seenAt") VALUES ('dead', '["python"]', now() AT TIME ZONE 'UTC' - interval '21 s')`,
  );
  await store.queue.reportUnattended(["slack"], now(), now());
  await expect
    .poll(() => table.replies.map(({ view }) => plain(view)))
    .toEqual([expect.stringContaining("No worker can judge this")]);
});

test("a bot that judges nothing has runs run by a worker, past a submission that no worker can take", async () => {
  const table = await botAlone();
  await table.say(
    "submit",
    { challenge: "go-once", code: sample("go-once", "accepted/mutex.go") },
    { user: "gopher" },
  );
  await table.say("challenge run", { code: "print(input() * 2)", input: "ab" });
  await startWorker(table.url, {
    judge: { ...judge, problem: (language) => (language === "python" ? undefined : "off") },
  });
  await expect
    .poll(() => table.replies.map(({ view }) => plain(view)))
    .toEqual([expect.stringContaining("Standard output\nabab")]);
});

test("a worker takes only the languages and challenges that it has, and the bot learns of its languages", async () => {
  const table = await botAlone();
  await table.say(
    "submit",
    { challenge: "go-once", code: sample("go-once", "accepted/mutex.go") },
    { user: "gopher" },
  );
  await table.say("submit", { code: SOLUTION });
  await startWorker(table.url, { catalog: loadCatalog([scratch()]) });
  const pythonOnly = { ...judge, problem: (language) => (language === "python" ? undefined : "off") };
  const { store } = await startWorker(table.url, { judge: pythonOnly });
  await expect.poll(() => table.replies.map(({ userId }) => userId)).toEqual(["ada"]);
  expect(
    await queryPostgres(
      table.url,
      "SELECT attempts FROM graphile_worker.jobs WHERE task_identifier = 'go:go-once'",
    ),
  ).toEqual([{ attempts: 0 }]);

  const fleet = await fleetJudge(store.shared, undefined);
  await fleet.close();
  expect([fleet.problem("python"), fleet.problem("go")]).toEqual([
    undefined,
    expect.stringContaining("No worker judges Go"),
  ]);
  await startWorker(table.url);
  await expect
    .poll(() => table.replies.map(({ view }) => plain(view).split(":")[0]))
    .toEqual(["Accepted", "Accepted"]);
});

test.each(["SIGKILL", "SIGTERM"])("another worker takes up the job of one that got %s", async (signal) => {
  const table = await botAlone();
  await table.say("submit", { code: SLOW });
  const doomed = workerProcess(table.url);
  await expect.poll(() => running(table.url)).toHaveLength(1);
  doomed.kill(signal);
  expect((await doomed).exitCode).toBe(signal === "SIGTERM" ? 0 : undefined);
  await startWorker(table.url);
  await expect
    .poll(() => table.replies.map(({ view }) => plain(view)))
    .toEqual([expect.stringContaining("+100 points")]);
});

test("two bots that both get a submission, and both judge, score it once", async () => {
  const table = await gameTable(undefined, { now });
  const second = await table.instance({ now });
  await Promise.all([table.bot.start(), second.start()]);
  await table.openRound();
  const origin = {
    platform: "slack",
    communityId: "T1",
    channelId: "general",
    userId: "ada",
    userName: "ada",
  };
  const request = {
    id: "same",
    command: "submit",
    options: { code: SOLUTION },
    origin,
    via: "command",
    replyTo: "r",
  };
  await Promise.all([table.bot.handle(request), second.handle(request)]);
  await Promise.all([table.bot.idle(), second.idle()]);
  expect(table.replies).toHaveLength(1);
  expect(await table.say("leaderboard")).toContain("100 points · 1 solved");
});

test("a worker reports its health and its verdicts, on loopback, and logs no code", async () => {
  const table = await botAlone();
  const port = await freePort();
  const worker = workerProcess(table.url, { WHETSTONE_HTTP_PORT: String(port) });
  await table.submit();
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  expect([(await get("/healthz")).status, (await get("/other")).status]).toEqual([200, 404]);
  expect((await get("/readyz")).status).toBe(200);
  const metrics = await (await get("/metrics")).text();
  expect(metrics).toContain("whetstone_queue_depth 0");
  expect(metrics).toContain('whetstone_verdict_seconds_count{language="python",verdict="accepted"} 1');
  await expect(fetch(`http://127.0.0.2:${port}/healthz`)).rejects.toThrow("fetch failed");

  await queryPostgres(table.url, 'ALTER TABLE "QueueEntry" RENAME TO "Gone"');
  expect([(await get("/healthz")).status, (await get("/readyz")).status]).toEqual([503, 503]);
  worker.kill();
  const { stderr } = await worker;
  expect(stderr).toContain(`"challengeId":"${challenge.id}"`);
  expect(stderr).not.toContain("AtomicCounter");
});

test.each([
  [["worker"], {}, "set DATABASE_URL"],
  [["chat"], { WHETSTONE_JUDGES: "0" }, "only on PostgreSQL"],
  [["chat"], { DATABASE_URL: `postgresql://u:hunter2secret@%2Fnonexistent/d` }, "cannot be opened"],
])("%j with %j is refused in a sentence", async (args, env, reason) => {
  const { exitCode, stderr } = await whetstone(args, { env });
  expect([exitCode, stderr.includes(reason), stderr.includes("hunter2")]).toEqual([1, true, false]);
});
