// npm run bench [PART[:ARGUMENT…]…]. docs/performance.md has the figures and says what each part does.
import { age } from "./age.js";
import { catalogue } from "./catalogue.js";
import { contest } from "./contest.js";
import { firstStart } from "./first-start.js";
import { growth } from "./growth.js";
import { intake } from "./intake.js";
import { memory } from "./memory.js";
import { morning, tick } from "./morning.js";
import { programs } from "./programs.js";
import { queries, wipe } from "./queries.js";
import { queueQueries } from "./queue-queries.js";
import { rush, workers } from "./rush.js";
import { startup } from "./startup.js";
import { verdicts } from "./verdicts.js";

const PARTS = {
  verdicts,
  programs,
  catalogue,
  rush,
  intake,
  contest,
  workers,
  growth,
  age,
  queries,
  queueQueries,
  wipe,
  morning,
  tick,
  startup,
  firstStart,
  memory,
};
const words = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const wanted = words.map((word) => word.split(":"));
if (wanted.some(([name]) => !(name in PARTS))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
for (const [name, ...args] of wanted) {
  console.log(name);
  console.table(await PARTS[name](...args));
}
process.exit(0);
