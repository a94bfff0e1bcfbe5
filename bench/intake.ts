import { queryPostgres } from "../test/support/postgres-cluster.js";
import { CALLERS } from "./support/callers.js";
import { waitFor } from "./support/chance.js";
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
import { CHAT_DELAY_MS, distantCluster } from "./support/network.js";
import { launch, workFolder } from "./support/processes.js";
import { freshSolution } from "./support/rivals.js";
import { stage } from "./support/stage.js";
import { writeChallenge } from "./support/subject.js";

const [SECONDS, WARM_UP] = [10, 20];

/** A real worker registers and is stopped. Its heartbeat goes on, as if it were busy on another machine. */
async function absentWorker(settings, url) {
  const worker = launch("worker", settings);
  await worker.ready;
  const able = `SELECT 1 FROM "Worker" WHERE languages @> '${JSON.stringify(MIX)}'`;
  const registered = await waitFor(async () => (await queryPostgres(url, able)).length > 0, 300_000);
  await worker.stop();
  if (!registered) throw new Error(`The worker did not register for ${MIX.join(", ")}.`);
  const beat = () => queryPostgres(url, `UPDATE "Worker" SET "seenAt" = now() AT TIME ZONE 'UTC'`);
  return setInterval(() => void beat().catch(console.error), 4000);
}

async function intakeOn(platform, rate, cluster) {
  const [dataDir, people] = [workFolder(), rate * SECONDS];
  writeChallenge(dataDir);
  const settings = { DATABASE_URL: cluster.url, WHETSTONE_DATA_DIR: dataDir };
  const heartbeat = await absentWorker(settings, cluster.nearUrl);
  const limits = { WHETSTONE_JUDGES: "0", WHETSTONE_QUEUE_LENGTH: String(4 * (people + WARM_UP)) };
  const bot = await stage({
    dataDir,
    platform,
    delayMs: CHAT_DELAY_MS,
    settings: { ...settings, ...limits },
  });
  try {
    await bot.openRound();
    const submit = (n) => {
      const options = { challenge: "sum", language: languageOf(n), code: freshSolution(languageOf(n)) };
      // Any words will do: a refusal shows as a submission that was not stored.
      return bot.timed("submit", options, /[a-z] [a-z]/);
    };
    const stored = async () =>
      (await queryPostgres(cluster.nearUrl, `SELECT count(*)::int AS n FROM "Submission"`))[0].n;
    await spread(WARM_UP, 1000, submit);
    const before = await stored();
    const [began, cpu] = [performance.now(), meterCpu(bot.bot.pid, cluster)];
    const submissions = await spread(people, SECONDS * 1000, submit);
    const taken = (await stored()) - before;
    return {
      sent: people,
      stored: taken,
      "stored a second": Math.round(perSecond(taken, began)),
      ...acknowledgements(submissions),
      ...cpu("submission", taken),
    };
  } finally {
    clearInterval(heartbeat);
    await bot.close();
  }
}

/** intake[:discord|slack][:A_SECOND]. New people of one community submit for ten seconds to a bot that judges nothing. */
export async function intake(...words) {
  const [platforms, rate] = choose(words, [Object.keys(CALLERS)], 200);
  const columns = {};
  for (const platform of platforms) {
    const cluster = await distantCluster();
    columns[platform] = await intakeOn(platform, rate, cluster).finally(() => cluster.stop());
  }
  return sideBySide(columns);
}
