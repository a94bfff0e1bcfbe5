// npm run faults [postgresql|sqlite] [SUBMISSIONS KILLS SECONDS]: every kind of round, while everything that can fail does.
// Exits 1 if a promise is broken.
import { setTimeout as sleep } from "node:timers/promises";
import { contests } from "./faults/contests.js";
import { duels } from "./faults/duels.js";
import { roles } from "./faults/roles.js";
import { rounds } from "./faults/rounds.js";
import { schedules } from "./faults/schedules.js";
import { startServices } from "./faults/services.js";
import { storm } from "./faults/storm.js";
import { checkSubmissions } from "./faults/submissions.js";
import { warnings } from "./faults/warnings.js";
import { createWorld } from "./faults/world.js";
import { waitFor } from "./support/chance.js";

const DATABASES = { postgresql: "PostgreSQL", sqlite: "SQLite" };
const words = process.argv.slice(2);
const database = words.find((word) => Object.hasOwn(DATABASES, word)) ?? "postgresql";
const size = words.filter((word) => word !== database).map(Number);
const [submissions = 1000, kills = 300, seconds = 360] = size;
if (size.length > 3 || !size.every(Number.isInteger) || submissions < 1 || kills < 0 || seconds < 60) {
  console.error(
    "Write npm run faults -- [postgresql|sqlite] [SUBMISSIONS KILLS SECONDS], with at least 60 seconds.",
  );
  process.exit(2);
}

const world = await createWorld(database, { submissions, kills, seconds });
// PostgreSQL is no child of this process, and would outlive it.
process.once("uncaughtException", (error) => {
  console.error(error);
  void Promise.resolve(world.cluster?.stop()).finally(() => process.exit(1));
});
// Each part sets itself up, may `play` during the storm, and gives its `totals` and `broken` promises from `check`.
const parts = [];
for (const part of [schedules, rounds, warnings, roles, contests, duels]) parts.push(await part(world));
const services = await startServices(world);
const [dealt] = await Promise.all([storm(world, services), ...parts.map(({ play }) => play?.())]);

const calm = Date.now();
const owed = async (client) =>
  (await client.queueEntry.count()) +
  (await client.delivery.count()) +
  (await client.schedule.count({ where: { nextDueAt: { lt: new Date() } } }));
await sleep(3000);
const settled = await waitFor(async () => (await world.read(owed)) === 0, 300_000);
const totals = { ...dealt, "seconds to settle": Math.round((Date.now() - calm) / 1000) };
const broken = { "still owed after five minutes": Number(!settled) };
for (const check of [() => checkSubmissions(world), ...parts.map((part) => part.check)]) {
  const found = await check();
  Object.assign(totals, found.totals);
  Object.assign(broken, found.broken);
}
await services.stop();
printTable("Dealt and played", totals);
printTable("Broken promise", broken);
await world.close();
process.exit(Object.values(broken).some(Boolean) ? 1 : 0);

/** As docs/deployment.md has it. */
function printTable(heading, counts: Record<string, number>) {
  console.log(`\n| ${heading} | ${DATABASES[database]} |\n| --- | --- |`);
  for (const [name, times] of Object.entries(counts))
    console.log(`| ${name[0].toUpperCase()}${name.slice(1)} | ${times.toLocaleString("en")} |`);
}
