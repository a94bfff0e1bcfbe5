import { statSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { periodKeys } from "../src/game/calendar.js";
import { COUNTED_MEMBERS } from "../src/game/team.js";
import { openDatabase } from "../src/store/database/open.js";
import { loadReply } from "../src/store/outbox/reply.js";
import { Members } from "../src/store/people/members.js";
import { Boards } from "../src/store/scoring/boards.js";
import { changeScores } from "../src/store/scoring/scores.js";
import { firstId, found, LARGE, solve } from "./growth.js";
import { count } from "./support/figures.js";
import { workFolder } from "./support/processes.js";

const communityId = LARGE.id;
const [playerId, teamId] = [firstId(LARGE), firstId(LARGE)];
const VISITOR = {
  platform: "slack",
  communityId: `${firstId(LARGE)}`,
  channelId: "general",
  userId: "0",
  userName: "0",
};
const AWARD = { communityId, playerId, teamId, day: "2027-01-04", points: 100 };
const EXTERNAL = { select: { externalId: true } };

/** Each plain statement as the store runs it, and the nearest that Prisma can say. */
const CASES = {
  "Recognise a member": {
    calls: 2000,
    plain: (client) => new Members({ readOne: (work) => work(client) }).enter(VISITOR),
    prisma: (client) =>
      client.community.findUnique({
        where: { platform_externalId: { platform: "slack", externalId: VISITOR.communityId } },
        select: {
          id: true,
          zone: true,
          channels: { where: { externalId: VISITOR.channelId }, select: { id: true } },
          players: { where: { externalId: VISITOR.userId }, select: { id: true, name: true } },
        },
      }),
  },
  "Load a verdict": {
    calls: 2000,
    plain: (client) => loadReply(client, { id: 1, delayed: true }, new Date()),
    prisma: (client) =>
      client.submission.findUnique({
        where: { id: 1 },
        omit: { source: true },
        include: {
          channel: EXTERNAL,
          player: { select: { externalId: true, communityId: true, community: EXTERNAL } },
          solve: { select: { roundId: true } },
          award: { select: { points: true, hints: true } },
        },
      }),
  },
  "Add an award to the sums": {
    calls: 500,
    plain: (client) => changeScores(client, AWARD, 1),
    async prisma(client) {
      const update = { points: { increment: AWARD.points }, solved: { increment: 1 } };
      for (const period of Object.values(periodKeys(new Date(AWARD.day), "UTC"))) {
        const sum = { playerId, period, points: AWARD.points, solved: 1 };
        const rest = { update, select: { solved: true } };
        await client.score.upsert({
          where: { playerId_period: { playerId, period } },
          create: { ...sum, communityId },
          ...rest,
        });
        await client.contribution.upsert({
          where: { playerId_teamId_period: { playerId, teamId, period } },
          create: { ...sum, teamId },
          ...rest,
        });
      }
    },
  },
  "Rank 500 teams": {
    calls: 20,
    plain: (client) => new Boards({ read: (work) => work(client) }).teams({ communityId }, "all", 10),
    async prisma(client) {
      const teams = await client.team.findMany({
        where: { communityId },
        select: {
          id: true,
          name: true,
          contributions: { where: { period: "all" }, orderBy: { points: "desc" }, select: { points: true } },
        },
      });
      return teams.map(({ contributions }) =>
        contributions.slice(0, COUNTED_MEMBERS).reduce((sum, { points }) => sum + points, 0),
      );
    },
  },
  "Delete a sent message": {
    calls: 1000,
    plain: async (client, id) => client.rows`DELETE FROM "Delivery" WHERE id = ${id} RETURNING stale`,
    // `delete` alone throws where the row has gone.
    async prisma(client, id) {
      await client.delivery.findUnique({ where: { id }, select: { stale: true } });
      await client.delivery.deleteMany({ where: { id } });
    },
  },
};

async function statementsOf(work) {
  const statement = Object.getPrototypeOf(new Sqlite(":memory:").prepare("SELECT 1"));
  const originals = { run: statement.run, all: statement.all };
  let statements = 0;
  for (const [name, original] of Object.entries(originals)) {
    statement[name] = function (...values) {
      statements++;
      return original.apply(this, values);
    };
  }
  await work();
  Object.assign(statement, originals);
  return statements;
}

/** The first half of the calls only warms up. All are in one transaction, so that no sync to disk is counted. */
async function measure(client, form, calls) {
  const message = { platform: "slack", kind: "verdict", lane: "", key: "", dueAt: new Date() };
  await client.delivery.deleteMany();
  await client.delivery.createMany({ data: count(2 * calls + 1).map((id) => ({ ...message, id })) });
  for (const n of count(calls)) await form(client, n);
  const began = process.cpuUsage();
  for (const n of count(calls)) await form(client, calls + n);
  const { user, system } = process.cpuUsage(began);
  return {
    micros: Math.round((user + system) / calls),
    statements: await statementsOf(() => form(client, 2 * calls)),
  };
}

/** CPU time and statements for one call on SQLite, in plain SQL and through Prisma. */
export async function queries() {
  const database = await openDatabase(`file:${workFolder()}/db`);
  await database.write((client) => found(client, LARGE));
  await solve(database, LARGE, 0, 1);
  const rows = {};
  for (const [name, { calls, ...forms }] of Object.entries(CASES)) {
    rows[name] = {};
    for (const [kind, form] of Object.entries(forms)) {
      const { micros, statements } = await database.write((client) => measure(client, form, calls));
      rows[name][kind] = `${micros} µs, ${statements}`;
    }
  }
  await database.close();
  return rows;
}

/** How long the rebuild after a `forget` holds a SQLite database, with submissions of 4 KB. */
export async function wipe() {
  const rows = {};
  for (const rounds of [1, 5]) {
    const path = `${workFolder()}/db`;
    const database = await openDatabase(`file:${path}`);
    await database.write((client) => found(client, LARGE));
    await solve(database, LARGE, 0, rounds);
    await database.erase((client) => client.submission.updateMany({ data: { source: "x".repeat(4000) } }));
    const [began, cpu] = [performance.now(), process.cpuUsage()];
    await database.wipe();
    const { user, system } = process.cpuUsage(cpu);
    rows[`${rounds * LARGE.players} submissions`] = {
      MB: Math.round(statSync(path).size / 1e6),
      ms: Math.round(performance.now() - began),
      "CPU ms": Math.round((user + system) / 1000),
    };
    await database.close();
  }
  return rows;
}
