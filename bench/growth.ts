import { openDatabase } from "../src/store/database/open.js";
import { openStore } from "../src/store/store.js";
import { newDatabase, startCluster } from "../test/support/postgres-cluster.js";
import { count, medianMs } from "./support/figures.js";
import { workFolder } from "./support/processes.js";

/** Three years of rounds, of which the last hundred have been solved. */
const [ROUNDS, SOLVED] = [1100, 100];
const SMALL = { id: 1, players: 20, teams: 4 };
export const LARGE = { id: 2, players: 10_000, teams: 500 };

/** Each community's players, teams and rounds have ids from here on. */
export const firstId = ({ id }) => id * 100_000;

/** Players in teams, their sums for all time, and rounds that nobody has solved yet. */
export async function found(client, community) {
  const [communityId, first] = [community.id, firstId(community)];
  await client.community.create({ data: { id: communityId, platform: "slack", externalId: `${first}` } });
  await client.channel.create({ data: { id: communityId, communityId, externalId: "general" } });
  await client.team.createMany({
    data: count(community.teams).map((n) => ({ id: first + n, communityId, name: `${n}`, key: `${n}` })),
  });
  const players = count(community.players).map((n) => ({
    id: first + n,
    communityId,
    externalId: `${n}`,
    name: `${n}`,
    teamId: first + (n % community.teams),
  }));
  await client.player.createMany({ data: players });
  const sum = ({ id }) => ({ playerId: id, period: "all", points: ((id * 7919) % 3000) * 10, solved: 1 });
  await client.score.createMany({ data: players.map((one) => ({ ...sum(one), communityId })) });
  await client.contribution.createMany({ data: players.map((one) => ({ ...sum(one), teamId: one.teamId })) });
  await client.round.createMany({
    data: count(ROUNDS).map((n) => {
      const opensAt = new Date(Date.UTC(2026, 0, -n));
      const times = { day: opensAt.toISOString().slice(0, 10), opensAt, closesAt: opensAt };
      return {
        id: first + n,
        communityId,
        channelId: communityId,
        challengeId: "sum",
        posted: true,
        ...times,
      };
    }),
  });
}

/** Every player solves the rounds from `from` up to `to`, which also gives each a sum for each of those days. */
export async function solve(database, community, from, to) {
  const rounds = `BETWEEN ${firstId(community) + from} AND ${firstId(community) + to - 1}`;
  const solved = `FROM "Submission" WHERE "roundId" ${rounds} ORDER BY id`;
  for (const sql of [
    `INSERT INTO "Submission" ("requestId", "playerId", "channelId", "roundId", "challengeId", language, source, hints, "arrivedAt", "replyTo", verdict, "teamId")
     SELECT day, p.id, "channelId", r.id, day, 'go', '', 0, "opensAt", '', 'accepted', "teamId" FROM "Round" r, "Player" p
     WHERE r.id ${rounds} AND p."communityId" = ${community.id} ORDER BY p.id, r.id`,
    `INSERT INTO "Solve" ("submissionId", "playerId", "roundId", day) SELECT id, "playerId", "roundId", "requestId" ${solved}`,
    `INSERT INTO "Award" ("submissionId", "playerId", "challengeId", day, month, points) SELECT id, "playerId", "challengeId", "requestId", '', 100 ${solved}`,
    `INSERT INTO "Score" ("playerId", period, "communityId", points, solved) SELECT "playerId", "requestId", ${community.id}, 100, 1 ${solved}`,
    `INSERT INTO "Contribution" ("playerId", "teamId", period, points, solved) SELECT "playerId", "teamId", "requestId", 100, 1 ${solved}`,
  ]) {
    await database.write(async (client) => {
      // Checking the foreign keys of five million rows would take minutes.
      if (database.shared) await client.$executeRawUnsafe("SET LOCAL session_replication_role = replica");
      await client.$executeRawUnsafe(sql);
    });
  }
  // As PostgreSQL would have done by now. SQLite has nothing of the kind.
  for (const sql of database.shared ? ["VACUUM ANALYZE", "CHECKPOINT"] : [])
    await database.writeOne((client) => client.$executeRawUnsafe(sql));
}

async function readings(store, community) {
  const viewer = { communityId: community.id, playerId: firstId(community) + community.players / 2 };
  return [
    await medianMs(() => store.boards.people(viewer, "all", 10)),
    await medianMs(() => store.boards.teams(viewer, "all", 10)),
    await medianMs(() => store.streaks.of(viewer, new Date())),
  ].join(" / ");
}

/** What the store takes to read a board, a team board and a streak, in milliseconds, as the awards grow. */
export async function growth() {
  const cluster = await startCluster();
  const urls = { SQLite: `file:${workFolder()}/db`, PostgreSQL: await newDatabase(cluster.url) };
  const rows = {};
  for (const [name, url] of Object.entries(urls)) {
    const [database, store] = [await openDatabase(url), await openStore(url)];
    await database.write((client) => found(client, SMALL));
    await solve(database, SMALL, 0, SOLVED);
    for (const _ of count(10)) await readings(store, SMALL);
    rows[`${name}, the small community alone`] = { "20 players": await readings(store, SMALL) };
    await database.write((client) => found(client, LARGE));
    for (const [from, to] of [
      [0, 10],
      [10, SOLVED],
    ]) {
      console.log(`  ${name}: storing ${to * LARGE.players} awards`);
      await solve(database, LARGE, from, to);
      rows[`${name}, ${await database.read((client) => client.award.count())} awards`] = {
        "20 players": await readings(store, SMALL),
        "10,000 players": await readings(store, LARGE),
      };
    }
    await Promise.all([database.close(), store.close()]);
  }
  await cluster.stop();
  return rows;
}
