import { setTimeout as sleep } from "node:timers/promises";
import { FIRST_LANGUAGES } from "../src/game/language.js";
import { median } from "./support/figures.js";
import { importLeap, leapTask } from "./support/leap.js";
import { workFolder } from "./support/processes.js";
import { ownTask, timeCommand } from "./support/rivals.js";
import { stage } from "./support/stage.js";
import { GOROUTINE } from "./support/subject.js";

export const [WARM_UPS, ROUNDS] = [2, 7];
/** Lets the bot finish with one submission and start its next container, as between two people's. */
const REST_MS = process.env.WHETSTONE_SANDBOX === "podman" ? 1500 : 250;

/**
 * From /submit to the verdict, by turns with the stock commands and the floor: on our own task, and on Exercism's
 * `leap` if `BENCH_EXERCISM` names a folder of the tracks. `verdicts:1:go` is one round in one language.
 */
export async function verdicts(rounds = "5", ...only) {
  const languages = only.length > 0 ? only : FIRST_LANGUAGES;
  const tracks = process.env.BENCH_EXERCISM;
  const dataDir = workFolder();
  if (tracks) for (const language of languages) await importLeap(tracks, language, dataDir);
  const bot = await stage({ dataDir });
  const rows = {};
  for (const taskIn of tracks ? [ownTask, (language) => leapTask(tracks, language)] : [ownTask]) {
    for (const language of languages) {
      const task = await taskIn(language);
      if (language === languages[0]) await bot.openRound(task.challenge);
      for (const [label, one] of withAndWithoutDetector(language, task)) {
        const { ours, floor, ...stocks } = await medians(bot, language, one, Number(rounds));
        for (const [name, stock] of Object.entries(stocks)) {
          rows[`${task.challenge}: ${label}${name === "stock" ? "" : `, ${name}`}`] = {
            ours,
            stock,
            "× stock": (ours / stock).toFixed(2),
            ...(floor && name === "stock" && { floor, "× floor": (ours / floor).toFixed(2) }),
          };
        }
      }
    }
  }
  await bot.close();
  return rows;
}

/** The judge leaves Go's race detector out for a solution that starts no goroutine. */
function withAndWithoutDetector(language, task) {
  const { sequential, ...commands } = task.commands;
  if (!sequential) return [[language, task]];
  const fresh = () => task.fresh().replace(GOROUTINE, "");
  return [
    [`${language}, with the race detector`, { ...task, commands }],
    [`${language}, without it`, { ...task, fresh, commands: { stock: sequential } }],
  ];
}

async function medians(bot, language, task, rounds): Promise<Record<string, number>> {
  const names = Object.keys(task.commands);
  const times = Object.fromEntries(["ours", ...names].map((name) => [name, []]));
  for (let round = 0; round < WARM_UPS + rounds; round++) {
    times.ours.push((await bot.submit(language, task.challenge, task.fresh())).answered);
    await sleep(REST_MS);
    for (const name of names) times[name].push(await timeCommand(task, name));
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, list]) => [name, Math.round(median(list.slice(WARM_UPS)))]),
  );
}
