import { execa } from "execa";
import { PACKAGE_ROOT } from "../src/catalog/paths.js";
import { startFakeDiscord } from "../test/fakes/discord/server.js";
import { startSlackServer } from "../test/fakes/slack/server.js";
import { count, median } from "./support/figures.js";
import { chatSettings, workFolder } from "./support/processes.js";
import { writeChallenge } from "./support/subject.js";

const EXECUTABLE = [process.execPath, "dist/cli/main.js", "start"];
/** Set, though empty, so that the checkout's own .env has no say. */
const UNSET = { DISCORD_TOKEN: "", SLACK_BOT_TOKEN: "", SLACK_APP_TOKEN: "", DATABASE_URL: "" };

async function untilReady([file, ...args], settings) {
  const began = performance.now();
  const child = execa(file, args, { cwd: PACKAGE_ROOT, env: { ...UNSET, ...settings }, stdin: "ignore" });
  let ms;
  for await (const line of child) {
    if (!/What to type next|Whetstone is ready/.test(line)) continue;
    ms = Math.round(performance.now() - began);
    if (settings.DISCORD_TOKEN) child.kill();
  }
  return ms;
}

/** From the command until the terminal says what to type, or the bot is ready on its platforms. In milliseconds. */
export async function startup() {
  const [discord, slack] = await Promise.all([startFakeDiscord(), startSlackServer()]);
  const ways = {
    "npm start, terminal": [["npm", "start"], {}],
    "whetstone start, Discord": [EXECUTABLE, chatSettings({ discord })],
    "whetstone start, both": [EXECUTABLE, chatSettings({ discord, slack })],
  };
  const rows = {};
  for (const [name, [command, tokens]] of Object.entries(ways)) {
    const dataDir = workFolder();
    const start = () => untilReady(command, { WHETSTONE_DATA_DIR: dataDir, ...tokens });
    async function again() {
      const times = [];
      for (const _ of count(5)) times.push(await start());
      return median(times);
    }
    await start();
    const bundled = await again();
    for (const n of count(400)) writeChallenge(dataDir, `imported-${n}`);
    rows[name] = { bundled, "400 more, the first time": await start(), "400 more": await again() };
  }
  await Promise.all([discord.close(), slack.close()]);
  return rows;
}
