import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { startSlackServer } from "../test/fakes/slack/server.js";
import { count } from "./support/figures.js";
import { stage } from "./support/stage.js";

/** memory[:THOUSANDS]. The bot's resident memory with both platforms connected: idle, and after each thousand Python submissions. */
export async function memory(most = "5") {
  const slack = await startSlackServer();
  const bot = await stage({ slack });
  const megabytes = (pid = bot.bot.pid) =>
    Math.round((Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) * 1024) / 1e6);
  await sleep(20_000);
  const rows = { "idle, MB": megabytes() };
  await bot.openRound();
  await bot.submit("python");
  await bot.timed("leaderboard", {}, /Leaderboard/);
  await sleep(20_000);
  rows["idle after a verdict and a picture, MB"] = megabytes();
  const children = readFileSync(`/proc/${bot.bot.pid}/task/${bot.bot.pid}/children`, "utf8").match(/\d+/g);
  const painter = children.find((pid) => readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("painter"));
  rows["the process that draws, MB"] = megabytes(Number(painter));
  for (let thousands = 1; thousands <= Number(most); thousands++) {
    await pLimit(6).map(count(1000), () => bot.submit("python"));
    rows[`after ${thousands},000, MB`] = megabytes();
    console.log(`  ${thousands},000 judged: ${megabytes()} MB`);
  }
  await sleep(90_000);
  rows["idle again, MB"] = megabytes();
  await bot.close();
  await slack.close();
  return rows;
}
