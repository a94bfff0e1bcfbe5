import { DAY_MS } from "../src/game/calendar.js";
import { gainsOf } from "../src/game/badges.js";
import { openDatabase } from "../src/store/database/open.js";
import { openStore } from "../src/store/store.js";
import { newDatabase, startCluster } from "../test/support/postgres-cluster.js";
import { count, median, medianMs } from "./support/figures.js";
import { workFolder } from "./support/processes.js";
import { countingStatements } from "./support/statements.js";

const START = Date.UTC(2027, 0, 4, 9);
const CHALLENGES = 157;
const PLAYERS = 5;
/** Long enough for each player's checkpoint to be renewed twice. */
const DAYS = 26;
const JUDGEMENT = { verdict: "accepted", language: "go", summary: "", tests: [], notes: [], durationMs: 1 };

const challengeOn = (day) => `challenge-${((day % CHALLENGES) + CHALLENGES) % CHALLENGES}`;
const visitor = (n) => ({
  platform: "slack",
  communityId: "T",
  channelId: "C",
  userId: `${n}`,
  userName: `${n}`,
});

/** A round for each day of those years, which each player has solved after one failure whose code has been dropped. */
async function found(database, store, years) {
  const members = [];
  for (const n of count(PLAYERS)) members.push(await store.members.enter(visitor(n)));
  const [{ communityId, channelId }] = members;
  const days = Math.round(years * 365.25);
  const data = count(days).map((n) => {
    const opensAt = new Date(START + (n - days) * DAY_MS);
    const times = { day: opensAt.toISOString().slice(0, 10), opensAt, closesAt: new Date(+opensAt + DAY_MS) };
    return { communityId, channelId, challengeId: challengeOn(n - days), posted: true, ...times };
  });
  const sent = (verdict, droppedAt) => `
    INSERT INTO "Submission" ("requestId", "playerId", "channelId", "roundId", "challengeId", language, source, hints, "arrivedAt", "judgedAt", "replyTo", verdict, "droppedAt")
    SELECT day || '${verdict}', p.id, "channelId", r.id, "challengeId", 'go', '', 0, "opensAt", "opensAt", '', '${verdict}', ${droppedAt}
    FROM "Round" r, "Player" p ORDER BY r.id, p.id`;
  const solved = `FROM "Submission" s JOIN "Round" r ON r.id = "roundId" WHERE verdict = 'accepted'`;
  await database.write(async (client) => {
    if (database.shared) await client.$executeRawUnsafe("SET LOCAL session_replication_role = replica");
    await client.round.createMany({ data });
    for (const sql of [
      sent("wrong_answer", '"closesAt"'),
      sent("accepted", "NULL"),
      `INSERT INTO "Solve" ("submissionId", "playerId", "roundId", day) SELECT s.id, "playerId", r.id, day ${solved}`,
      `INSERT INTO "Award" ("submissionId", "playerId", "challengeId", day, month, points, hints)
       SELECT s.id, "playerId", s."challengeId", day, substr(day, 1, 7), 100, 0 ${solved}`,
      `INSERT INTO "Score" ("playerId", period, "communityId", points, solved) SELECT "playerId", day, ${communityId}, 100, 1 ${solved}`,
    ])
      await client.$executeRawUnsafe(sql);
  });
  if (database.shared) await database.writeOne((client) => client.$executeRawUnsafe("VACUUM ANALYZE"));
  return { members, days };
}

/** All that the store does for one accepted verdict. Gives the streak that it tells of. */
async function verdict(store, member, { id: roundId, challengeId }, at) {
  const code = { requestId: `${roundId}`, language: "go", source: "package main", replyTo: "r" };
  await store.submissions.add(member, { ...code, roundId, challengeId, arrivedAt: at });
  const claim = await store.queue.claim(["slack"], at);
  await store.queue.finish(claim, { judgement: JUDGEMENT, difficulty: "easy", at });
  const filter = { platforms: ["slack"], kinds: ["verdict"], busyLanes: [] };
  const delivery = await store.deliveries.claim(filter, at, at);
  const { advance, streak } = delivery.message.progress;
  gainsOf(advance, new Set());
  await store.deliveries.sent(delivery, at);
  return streak.current;
}

async function measure(url, years, statements) {
  const [database, store] = [await openDatabase(url), await openStore(url)];
  const { members, days } = await found(database, store, years);
  const costs = [];
  for (const day of count(DAYS + 1)) {
    const at = new Date(START + day * DAY_MS);
    const round = await store.rounds.postNow(
      { place: members[0], at, choose: () => challengeOn(day) },
      `${day}`,
    );
    for (const member of members) {
      const [cpu, began, sent] = [process.cpuUsage(), performance.now(), statements()];
      const streak = await verdict(store, member, round, at);
      const { user, system } = process.cpuUsage(cpu);
      costs.push({ cpu: (user + system) / 1000, wall: performance.now() - began, sent: statements() - sent });
      if (streak !== days + day + 1) throw new Error(`A streak of ${streak} after ${days + day + 1} days`);
    }
  }
  const idleMs = await medianMs(() => store.oldCode.drop(30, new Date(START)));
  await Promise.all([database.close(), store.close()]);
  // The first day finds no checkpoints, as after an upgrade or a restore.
  const [first, usual] = [costs.slice(0, PLAYERS), costs.slice(PLAYERS)];
  const mean = (key) => Number((usual.reduce((sum, cost) => sum + cost[key], 0) / usual.length).toFixed(1));
  return {
    "CPU ms": mean("cpu"),
    "wall ms": mean("wall"),
    statements: mean("sent"),
    "wall ms without a checkpoint": Math.round(median(first.map(({ wall }) => wall))),
    "ms to find no code to drop": idleMs,
  };
}

/** The mean cost of an accepted verdict to the store, by the years for which its author has solved every day. */
export async function age(...years) {
  const statements = countingStatements();
  const cluster = await startCluster();
  const urls = { SQLite: () => `file:${workFolder()}/db`, PostgreSQL: () => newDatabase(cluster.url) };
  const rows = {};
  for (const [name, url] of Object.entries(urls)) {
    // Or the first row would pay for warming up.
    await measure(await url(), 0.1, statements);
    for (const each of years.length > 0 ? years : [1, 3, 30])
      rows[`${name}, years: ${each}`] = await measure(await url(), Number(each), statements);
  }
  await cluster.stop();
  return rows;
}
