import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { EVERY_DAY } from "../src/game/schedule.js";
import { openDatabase } from "../src/store/database-url.js";
import { openStore } from "../src/store/store.js";
import { newDatabase, startCluster } from "../test/support/postgres-cluster.js";
import { launch, chatSettings, median, workFolder } from "./support/processes.js";
import { stage } from "./support/stage.js";
import { writeChallenge } from "./support/subject.js";
import { startFakeDiscord } from "../test/fakes/discord/server.js";

const PLAYERS = 10_000;

async function milliseconds(work) {
  const times = [];
  for (let turn = 0; turn < 9; turn++) {
    const began = performance.now();
    await work();
    times.push(performance.now() - began);
  }
  return Number(median(times).toFixed(1));
}

/** Rounds `from` to `to` of community 1, each solved by all its players, with the sums for each day. */
function awardRounds(from, to) {
  const solved = `FROM "Submission" WHERE "roundId" BETWEEN ${from} AND ${to}`;
  return [
    `INSERT INTO "Submission" ("requestId", "playerId", "channelId", "roundId", "challengeId", language, source, hints, "arrivedAt", "replyTo", verdict, "teamId")
     SELECT day, p.id, 1, r.id, day, 'go', '', 0, "opensAt", '', 'accepted', "teamId" FROM "Round" r, "Player" p
     WHERE r.id BETWEEN ${from} AND ${to} AND p."communityId" = 1`,
    `INSERT INTO "Solve" ("submissionId", "playerId", "roundId", day) SELECT id, "playerId", "roundId", "requestId" ${solved}`,
    `INSERT INTO "Award" ("submissionId", "playerId", "challengeId", day, month, points) SELECT id, "playerId", "challengeId", "requestId", '', 100 ${solved}`,
    `INSERT INTO "Score" ("playerId", period, "communityId", points, solved) SELECT "playerId", "requestId", 1, 100, 1 ${solved}`,
    `INSERT INTO "Contribution" ("playerId", "teamId", period, points, solved) SELECT "playerId", "teamId", "requestId", 100, 1 ${solved}`,
    "ANALYZE",
  ];
}

/** Community 1 has 10,000 players in 500 teams and a hundred rounds; community 2 has twenty players. */
async function populate(client) {
  const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1);
  await client.community.createMany({
    data: [1, 2].map((id) => ({ id, platform: "slack", externalId: `${id}` })),
  });
  await client.channel.create({ data: { id: 1, communityId: 1, externalId: "1" } });
  await client.team.createMany({
    data: numbers(500).map((id) => ({ id, communityId: 1, name: `${id}`, key: `${id}` })),
  });
  const players = numbers(PLAYERS + 20).map((id) => ({
    id,
    externalId: `${id}`,
    name: `${id}`,
    communityId: id > PLAYERS ? 2 : 1,
    teamId: id > PLAYERS ? null : 1 + (id % 500),
  }));
  await client.player.createMany({ data: players });
  const sum = ({ id }) => ({ playerId: id, period: "all", points: ((id * 7919) % 3000) * 10, solved: 1 });
  await client.score.createMany({
    data: players.map((player) => ({ ...sum(player), communityId: player.communityId })),
  });
  await client.contribution.createMany({
    data: players.slice(0, PLAYERS).map((player) => ({ ...sum(player), teamId: player.teamId })),
  });
  await client.round.createMany({
    data: numbers(100).map((id) => {
      const opensAt = new Date(Date.UTC(2026, 0, id));
      return {
        id,
        communityId: 1,
        channelId: 1,
        challengeId: "sum",
        day: opensAt.toISOString().slice(0, 10),
        opensAt,
        closesAt: opensAt,
        posted: true,
      };
    }),
  });
}

/** What the store takes to read boards and streaks, in milliseconds, as the awards grow. */
export async function growth() {
  const cluster = await startCluster();
  const rows = {};
  for (const [name, url] of [
    ["SQLite", `file:${workFolder()}/db`],
    ["PostgreSQL", await newDatabase(cluster.url)],
  ]) {
    const [database, store] = [await openDatabase(url), await openStore(url)];
    await database.write(populate);
    for (const [from, to] of [
      [1, 10],
      [11, 100],
    ]) {
      for (const sql of awardRounds(from, to))
        await database.write((client) => client.$executeRawUnsafe(sql));
      const viewer = { communityId: 1, playerId: 3000 };
      rows[`${name}, ${await database.read((client) => client.award.count())} awards`] = {
        board: await milliseconds(() => store.boards.people(viewer, "all", 10)),
        "team board": await milliseconds(() => store.boards.teams(viewer, "all", 10)),
        streak: await milliseconds(() => store.streaks.of(viewer, new Date())),
        "small board": await milliseconds(() =>
          store.boards.people({ communityId: 2, playerId: PLAYERS + 1 }, "all", 10),
        ),
      };
    }
    await Promise.all([database.close(), store.close()]);
  }
  await cluster.stop();
  return rows;
}

/** 5,000 Discord channels, each in a community of its own, fall due in the same minute. */
export async function morning() {
  const CHANNELS = Number(process.env.BENCH_CHANNELS ?? 5000);
  const dataDir = workFolder();
  const url = `file:${join(dataDir, "whetstone.db")}`;
  const [database, store] = [await openDatabase(url), await openStore(url)];
  const idleTick = () =>
    milliseconds(() =>
      Promise.all([store.schedules.due(["discord"], new Date()), store.seasons.due(["discord"], new Date())]),
    );
  await idleTick();
  const rows = { "idle tick with no channels, ms": await idleTick() };
  const ids = Array.from({ length: CHANNELS }, (_, index) => index + 1);
  const channelOf = (id) => `8000000000${10_000_000 + id}`;
  const plan = {
    platform: "discord",
    minuteOfDay: 0,
    zone: "UTC",
    weekdays: EVERY_DAY,
    languages: [],
    difficulties: [],
    nextDueAt: new Date(Date.now() + 864e5),
  } as const;
  await database.write(async (client) => {
    await client.community.createMany({
      data: ids.map((id) => ({ id, platform: "discord", externalId: `${id}` })),
    });
    await client.channel.createMany({
      data: ids.map((id) => ({ id, communityId: id, externalId: channelOf(id) })),
    });
    await client.schedule.createMany({ data: ids.map((channelId) => ({ ...plan, channelId })) });
  });
  rows[`idle tick with ${CHANNELS}, ms`] = await idleTick();

  const bot = await stage({ dataDir });
  const channels = ids.map((id) =>
    bot.discord.channels.set(channelOf(id), { messages: [], access: "full" }).get(channelOf(id)),
  );
  await database.write((client) => client.schedule.updateMany({ data: { nextDueAt: new Date() } }));
  const posted = () => channels.filter(({ messages }) => messages.length > 0).length;
  while (posted() === 0) await sleep(50);
  const began = performance.now();
  const answers = [];
  while (posted() < CHANNELS) {
    answers.push((await bot.timed("challenge help", {}, /submit/)).answered);
    await sleep(500);
  }
  const seconds = (performance.now() - began) / 1000;
  await Promise.all([bot.close(), database.close(), store.close()]);
  return {
    ...rows,
    "seconds to post them all": Math.round(seconds),
    "posts a second": (CHANNELS / seconds).toFixed(1),
    "a command meanwhile, median ms": Math.round(median(answers)),
    "a command meanwhile, slowest ms": Math.round(Math.max(...answers)),
  };
}

/** From the command to "ready" on Discord, in milliseconds. */
export async function startup() {
  const [dataDir, discord] = [workFolder(), await startFakeDiscord()];
  async function start() {
    const times = [];
    for (let turn = 0; turn < 3; turn++) {
      const began = performance.now();
      const bot = launch("start", { WHETSTONE_DATA_DIR: dataDir, ...chatSettings({ discord }) });
      await bot.ready;
      times.push(performance.now() - began);
      await bot.stop();
    }
    return Math.round(median(times));
  }
  const rows = { "bundled challenges": await start() };
  for (let n = 0; n < 400; n++) writeChallenge(dataDir, `imported-${n}`);
  rows["and 400 more, in four languages each"] = await start();
  await discord.close();
  return rows;
}
