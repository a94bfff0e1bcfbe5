import { availableParallelism } from "node:os";
import pLimit from "p-limit";
import { newDatabase, startCluster } from "../test/support/postgres-cluster.js";
import { CALLERS } from "./support/callers.js";
import {
  acknowledgements,
  choose,
  languageOf,
  meterCpu,
  MIX,
  perSecond,
  sideBySide,
  spread,
} from "./support/crowd.js";
import { count, median } from "./support/figures.js";
import { CHAT_DELAY_MS, distantCluster } from "./support/network.js";
import { launch, workFolder } from "./support/processes.js";
import { rivalsOf } from "./support/rivals.js";
import { stage } from "./support/stage.js";
import { writeChallenge } from "./support/subject.js";

const PEOPLE_A_SECOND = 50;

/** Gives a function for the solutions a second that the bare compilers get through, with one at work for each core. */
async function prepareFloor(solutions) {
  const lanes = [];
  for (const _ of count(availableParallelism())) {
    const rivals = await Promise.all(MIX.map(rivalsOf));
    for (const rival of rivals) await rival("floor");
    lanes.push(rivals);
  }
  return async () => {
    const [turns, began] = [count(solutions), performance.now()];
    await Promise.all(
      lanes.map(async (rivals) => {
        while (turns.length > 0) await rivals[turns.pop() % MIX.length]("floor");
      }),
    );
    return perSecond(solutions, began);
  };
}

/** The first picture after a start, while three others each run one command after another. */
async function firstPicture(bot, board) {
  const other = () => bot.timed("challenge today", {}, /Sum/);
  await other();
  let drawn = false;
  async function slowestUntilDrawn() {
    const times = [];
    do times.push((await other()).answered);
    while (!drawn);
    return { answered: Math.max(...times) };
  }
  const [first, others] = await Promise.all([
    board().finally(() => (drawn = true)),
    spread(3, 90, slowestUntilDrawn),
  ]);
  return {
    "first leaderboard after a start, ms": Math.round(first.answered),
    "slowest other command meanwhile, ms": Math.round(Math.max(...others.map(({ answered }) => answered))),
    "that command alone, ms": Math.round((await other()).answered),
  };
}

async function rushOn(bot, people, cluster) {
  await bot.openRound();
  for (const language of MIX) await bot.submit(language);
  const board = () => bot.timed("leaderboard", {}, /Leaderboard/);
  const first = await firstPicture(bot, board);

  const seconds = people / PEOPLE_A_SECOND;
  const [began, cpu] = [performance.now(), meterCpu(bot.bot.pid, cluster)];
  const boards = spread(Math.ceil(2 * seconds), 2000 * seconds, board);
  const submissions = await spread(people, 1000 * seconds, (n) => bot.submit(languageOf(n)));
  const verdicts = submissions.filter(({ text }) => text !== "").length;
  const [rate, cpuByUser] = [perSecond(verdicts, began), cpu("verdict", verdicts)];
  const boardTimes = (await boards).map(({ answered }) => answered);
  return {
    ...acknowledgements(submissions),
    "told their place": submissions.filter(({ text }) => text.includes("ahead of it")).length,
    "leaderboard, median ms": Math.round(median(boardTimes)),
    "leaderboard, slowest ms": Math.round(Math.max(...boardTimes)),
    ...first,
    ...cpuByUser,
    "verdicts a second": Number(rate.toFixed(2)),
  };
}

async function column(database, platform, people) {
  const cluster = database === "postgresql" ? await distantCluster() : undefined;
  try {
    const settings = cluster ? { DATABASE_URL: cluster.url } : {};
    const bot = await stage({ settings, platform, delayMs: CHAT_DELAY_MS });
    return await rushOn(bot, people, cluster).finally(() => bot.close());
  } finally {
    await cluster?.stop();
  }
}

/**
 * rush[:sqlite|postgresql][:discord|slack][:PEOPLE]. Fifty new people submit each second, while others keep asking for
 * the leaderboard.
 */
export async function rush(...words) {
  const [databases, platforms, people] = choose(words, [["sqlite", "postgresql"], Object.keys(CALLERS)], 500);
  const floorRate = await prepareFloor(Math.min(people, 40 * availableParallelism()));
  const columns: Record<string, Record<string, number>> = {};
  // Around each column, because a machine's speed drifts from one minute to the next.
  let before = await floorRate();
  for (const database of databases)
    for (const platform of platforms) {
      const figures = await column(database, platform, people);
      const after = await floorRate();
      const floor = (before + after) / 2;
      before = after;
      columns[`${database}, ${platform}`] = {
        ...figures,
        "floor a second": Number(floor.toFixed(2)),
        "share of the floor": Number((figures["verdicts a second"] / floor).toFixed(2)),
      };
    }
  return sideBySide(columns);
}

/** Verdicts a second on PostgreSQL, with each worker pinned to a core. */
export async function workers() {
  const SUBMISSIONS = 120;
  const cluster = await startCluster({ durable: true });
  const rows = {};
  for (const cores of [1, 2]) {
    const dataDir = workFolder();
    writeChallenge(dataDir);
    const settings = { DATABASE_URL: await newDatabase(cluster.url), WHETSTONE_DATA_DIR: dataDir };
    const pinned = count(cores).map((core) => launch("worker", settings, ["taskset", "-c", String(core)]));
    await Promise.all(pinned.map(({ ready }) => ready));
    const bot = await stage({ dataDir, settings: { ...settings, WHETSTONE_JUDGES: "0" } });
    await bot.openRound();
    const submit = (times) => pLimit(8).map(count(times), (n) => bot.submit(languageOf(n)));
    await submit(16);
    const began = performance.now();
    await submit(SUBMISSIONS);
    rows[`${cores} pinned, verdicts a second`] = perSecond(SUBMISSIONS, began).toFixed(2);
    await Promise.all([bot.close(), ...pinned.map(({ stop }) => stop())]);
  }
  await cluster.stop();
  return rows;
}
