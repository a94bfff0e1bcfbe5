import { setTimeout as sleep } from "node:timers/promises";
import { readSamples } from "../src/catalog/samples.js";
import { LANGUAGES } from "../src/game/language.js";
import { catalog } from "../test/support/judge.js";
import { median } from "./support/figures.js";
import { stage } from "./support/stage.js";

/** Lets the bot start its next container, as between two people's submissions. Java's compiler warms up in it. */
const restMs = (language) =>
  language === "java" ? 3000 : process.env.WHETSTONE_SANDBOX === "podman" ? 1500 : 350;

/** Each challenge's first right solution in the language, those with unit tests first. */
function solutionsIn(language) {
  const found = catalog.all().flatMap((challenge) => {
    const sample = readSamples(challenge).find(
      (one) => one.language === language && one.expected.verdict === "accepted",
    );
    return sample
      ? [{ id: challenge.id, source: sample.source, judgedBy: challenge.variants[language].judgedBy }]
      : [];
  });
  return found.toSorted((a, b) => b.judgedBy.localeCompare(a.judgedBy));
}

/**
 * From /submit to the verdict, for every `nth` challenge that has a right solution in the language. Each is that
 * challenge's first verdict in it. "again" sends the slowest once more, as a round's second player would.
 */
export async function catalogue(nth = "1") {
  const bot = await stage();
  const rows = {};
  for (const language of LANGUAGES) {
    const time = async ({ id, source }) => {
      const { answered } = await bot.submit(language, id, source);
      await sleep(restMs(language));
      return Math.round(answered);
    };
    const all = solutionsIn(language);
    const chosen = all.filter((_, index) => index % Number(nth) === 0);
    // Not counted: it waits for the language's runner, and has no container started ahead.
    await time(chosen[0]);
    const times = [];
    for (const one of chosen) times.push({ ...one, ms: await time(one) });
    const [slowest] = times.toSorted((a, b) => b.ms - a.ms);
    rows[language] = {
      "with a solution": all.length,
      timed: times.length,
      "median, ms": median(times.map(({ ms }) => ms)),
      "slowest, ms": slowest.ms,
      "again, ms": await time(slowest),
      slowest: slowest.id,
    };
  }
  await bot.close();
  return rows;
}
