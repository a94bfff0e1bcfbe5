// npm run faults [SUBMISSIONS KILLS SECONDS]: every kind of round, while everything that can fail does.
// Exits 1 if a promise is broken.
import { setTimeout as sleep } from "node:timers/promises";
import { contests } from "./faults/contests.js";
import { daily } from "./faults/daily.js";
import { duels } from "./faults/duels.js";
import { roles } from "./faults/roles.js";
import { schedules } from "./faults/schedules.js";
import { startServices, storm } from "./faults/storm.js";
import { checkSubmissions } from "./faults/submissions.js";
import { createWorld } from "./faults/world.js";
import { waitFor } from "./support/chance.js";

const size = process.argv.slice(2).map(Number);
const [submissions = 1000, kills = 50, seconds = 240] = size;
if (size.length > 3 || !size.every(Number.isInteger) || submissions < 1 || kills < 0 || seconds < 60) {
  console.error("Write npm run faults -- SUBMISSIONS KILLS SECONDS, with at least 60 seconds.");
  process.exit(2);
}

const world = await createWorld({ submissions, kills, seconds });
// The database is no child of this process, and would outlive it.
process.once("uncaughtException", (error) => {
  console.error(error);
  void world.cluster.stop().finally(() => process.exit(1));
});
// Each part sets itself up, may `play` during the storm, and gives its `totals` and `broken` promises from `check`.
const parts = [];
for (const part of [daily, schedules, roles, contests, duels]) parts.push(await part(world));
const services = await startServices(world);
const [dealt] = await Promise.all([storm(world, services), ...parts.map(({ play }) => play?.())]);

const calm = Date.now();
const OWED = `SELECT (SELECT count(*) FROM "QueueEntry") + (SELECT count(*) FROM "Delivery")
  + (SELECT count(*) FROM "Schedule" WHERE "nextDueAt" < now() AT TIME ZONE 'UTC') AS owed`;
await sleep(3000);
const settled = await waitFor(async () => Number((await world.sql(OWED))[0].owed) === 0, 300_000);
const totals = { ...dealt, "seconds to settle": Math.round((Date.now() - calm) / 1000) };
const broken = { "still owed after five minutes": Number(!settled) };
for (const check of [() => checkSubmissions(world), ...parts.map((part) => part.check)]) {
  const found = await check();
  Object.assign(totals, found.totals);
  Object.assign(broken, found.broken);
}
await services.stop();
console.table(totals);
console.table(broken);
await world.close();
process.exit(Object.values(broken).some(Boolean) ? 1 : 0);
