import { setTimeout as sleep } from "node:timers/promises";
import { FIRST_LANGUAGES } from "../src/game/language.js";
import { median } from "./support/figures.js";
import { rivalsOf } from "./support/rivals.js";
import { stage } from "./support/stage.js";

export const [WARM_UPS, ROUNDS] = [2, 7];
/** Lets the bot finish with one submission and start its next container, as between two people's. */
const REST_MS = process.env.WHETSTONE_SANDBOX === "podman" ? 1500 : 250;

/** From /submit to the verdict, by turns with the stock command and the floor. */
export async function verdicts() {
  const bot = await stage();
  await bot.openRound();
  const rows = {};
  for (const language of FIRST_LANGUAGES) {
    const rival = await rivalsOf(language);
    const times = { ours: [], stock: [], floor: [] };
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      times.ours.push((await bot.submit(language)).answered);
      await sleep(REST_MS);
      for (const which of ["stock", "floor"]) times[which].push(await rival(which));
    }
    const [ours, stock, floor] = Object.values(times).map((list) => Math.round(median(list.slice(WARM_UPS))));
    rows[language] = {
      ours,
      stock,
      "× stock": (ours / stock).toFixed(2),
      floor,
      "× floor": (ours / floor).toFixed(2),
    };
  }
  await bot.close();
  return rows;
}
