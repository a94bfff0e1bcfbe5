import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { startSlackServer } from "../test/fakes/slack/server.js";
import { newDatabase, startCluster } from "../test/support/postgres-cluster.js";
import { launch, median, percentile, workFolder } from "./support/processes.js";
import { rivalsOf } from "./support/rivals.js";
import { stage } from "./support/stage.js";
import { writeChallenge } from "./support/subject.js";

const LANGUAGE = process.env.BENCH_LANGUAGE ?? "go";
const perSecond = (count, began) => Number(((count * 1000) / (performance.now() - began)).toFixed(2));

/** 500 people submit within ten seconds, while another keeps asking for the leaderboard. */
export async function rush() {
  const PEOPLE = 500;
  const rivals = await Promise.all(Array.from({ length: availableParallelism() }, () => rivalsOf(LANGUAGE)));
  let began = performance.now();
  await Promise.all(
    rivals.map(async (rival) => {
      for (let turn = 0; turn < 25; turn++) await rival("floor");
    }),
  );
  const floor = perSecond(25 * rivals.length, began);

  const bot = await stage();
  await bot.openRound();
  await bot.submit(LANGUAGE);
  const board = () => bot.timed("leaderboard", {}, /Leaderboard/);
  const coldBoard = (await board()).answered;
  began = performance.now();
  const later = (count, gapMs, action) =>
    Promise.all(Array.from({ length: count }, (_, n) => sleep(n * gapMs).then(action)));
  const [submissions, boards] = await Promise.all([
    later(PEOPLE, 10_000 / PEOPLE, () => bot.submit(LANGUAGE)),
    later(20, 1000, board),
  ]);
  const ours = perSecond(PEOPLE, began);
  await bot.close();
  const acknowledgements = submissions.map(({ acknowledged }) => acknowledged);
  const boardTimes = boards.map(({ answered }) => answered);
  return {
    language: LANGUAGE,
    "acknowledged, median ms": Math.round(median(acknowledgements)),
    "acknowledged, 99th percentile ms": Math.round(percentile(acknowledgements, 0.99)),
    "acknowledged, slowest ms": Math.round(Math.max(...acknowledgements)),
    "told their place": submissions.filter(({ text }) => text.includes("ahead of it")).length,
    "verdicts a second": ours,
    "floor a second": floor,
    "share of the floor": (ours / floor).toFixed(2),
    "leaderboard, median ms": Math.round(median(boardTimes)),
    "leaderboard, slowest ms": Math.round(Math.max(...boardTimes)),
    "first leaderboard after a start, ms": Math.round(coldBoard),
  };
}

/** Verdicts a second on PostgreSQL, with each worker pinned to a core. */
export async function workers() {
  const cluster = await startCluster({ durable: true });
  const rows = {};
  for (const count of [1, 2]) {
    const dataDir = workFolder();
    writeChallenge(dataDir);
    const settings = { DATABASE_URL: await newDatabase(cluster.url), WHETSTONE_DATA_DIR: dataDir };
    const pinned = Array.from({ length: count }, (_, core) =>
      launch("worker", settings, ["taskset", "-c", String(core)]),
    );
    await Promise.all(pinned.map(({ ready }) => ready));
    const bot = await stage({ dataDir, settings: { ...settings, WHETSTONE_JUDGES: "0" } });
    await bot.openRound();
    await Promise.all(pinned.map(() => bot.submit(LANGUAGE)));
    const began = performance.now();
    await pLimit(8).map(Array.from({ length: 40 }), () => bot.submit(LANGUAGE));
    rows[`${count} pinned, ${LANGUAGE} verdicts a second`] = perSecond(40, began);
    await Promise.all([bot.close(), ...pinned.map(({ stop }) => stop())]);
  }
  await cluster.stop();
  return rows;
}

/** The bot's resident memory with both platforms connected: idle, and after each thousand Python submissions. */
export async function memory() {
  const slack = await startSlackServer();
  const bot = await stage({ slack });
  const megabytes = () =>
    Math.round(
      (Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${bot.bot.pid}/status`, "utf8"))[1]) * 1024) / 1e6,
    );
  await sleep(20_000);
  const rows = { "idle, MB": megabytes() };
  await bot.openRound();
  for (let thousands = 1; thousands <= 5; thousands++) {
    await pLimit(6).map(Array.from({ length: 1000 }), () => bot.submit("python"));
    rows[`after ${thousands},000, MB`] = megabytes();
  }
  await bot.close();
  await slack.close();
  return rows;
}
