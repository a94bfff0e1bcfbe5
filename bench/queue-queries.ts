import { join } from "node:path";
import { openDatabase } from "../src/store/database/open.js";
import { openStore } from "../src/store/store.js";
import { sharesOf, situationsOf } from "../src/store/submissions/situation.js";
import { count } from "./support/figures.js";
import { workFolder } from "./support/processes.js";

const [WAITING, WARM_UPS, CALLS] = [100, 200, 2000];
const at = new Date("2027-01-04T09:00Z");

async function situationByPrisma(client, { playerId, communityId }, { requestId, challengeId }) {
  await client.player.findUnique({
    where: { id: playerId },
    select: {
      teamId: true,
      heldCode: { select: { challengeId: true, arrivedAt: true } },
      _count: { select: { hints: { where: { challengeId } }, submissions: { where: { requestId } } } },
      submissions: { where: { arrivedAt: { lte: at } }, orderBy: { arrivedAt: "desc" }, skip: 9, take: 1 },
      queueEntries: { select: { turn: true, stalled: true } },
    },
  });
  await client.queueEntry.aggregate({ where: { rejudge: false }, _count: true, _min: { turn: true } });
  await client.queueEntry.groupBy({
    by: ["stalled"],
    where: { rejudge: false, player: { communityId } },
    _count: true,
    _max: { turn: true },
  });
}

async function cpuMicroseconds(database, query) {
  for (const _ of count(WARM_UPS)) await database.readOne(query);
  const before = process.cpuUsage();
  for (const _ of count(CALLS)) await database.readOne(query);
  const { user, system } = process.cpuUsage(before);
  return Math.round((user + system) / CALLS);
}

/** The queue's plain statement against its Prisma form: CPU time for a call, on SQLite, with 100 waiting. */
export async function queueQueries() {
  const url = `file:${join(workFolder(), "queue.db")}`;
  const store = await openStore(url);
  const arrival = { requestId: "first", challengeId: "sum", arrivedAt: at };
  let member;
  for (const n of count(WAITING)) {
    const place = { platform: "slack", communityId: `T${n % 4}`, channelId: "general" } as const;
    member = await store.members.enter({ ...place, userId: `U${n}`, userName: `U${n}` });
    await store.submissions.add(member, { ...arrival, language: "go", source: "package sum", replyTo: "r" });
  }
  await store.close();

  const database = await openDatabase(url);
  const row = {
    "plain SQL, µs": await cpuMicroseconds(database, async (client) => {
      await situationsOf(client, [{ ...member, ...arrival, perMinute: 10 }]);
      await sharesOf(client);
    }),
    "Prisma, µs": await cpuMicroseconds(database, (client) => situationByPrisma(client, member, arrival)),
  };
  await database.close();
  return { "whether a submission is taken": row };
}
