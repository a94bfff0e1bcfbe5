import { existsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { execa } from "execa";
import { PACKAGE_ROOT } from "../src/catalog/paths.js";
import { count, median } from "./support/figures.js";
import { machineCpuMs, workFolder } from "./support/processes.js";

const BINDING = "node_modules/better-sqlite3/build/Release/better_sqlite3.node";
const SUBMIT = "/submit dice-bust challenges/dice-bust/solutions/accepted/turn-by-turn.py\n";
const NODE_PREFIX = dirname(dirname(process.execPath));
/** Both sides get what `npm start` gives its own build of SQLite: every core, and Node's own headers. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(DISCORD_|SLACK_|DATABASE_URL|WHETSTONE_)/.test(name)),
  ),
  JOBS: "max",
  ...(existsSync(join(NODE_PREFIX, "include/node/node.h")) && { npm_config_nodedir: NODE_PREFIX }),
};
const INSTALL = ["install", "--ignore-scripts", "--no-audit", "--no-fund"];

/** With `prebuilt`, SQLite's installer is this checkout's binding being copied in, as if it had been downloaded. */
async function freshClone(prebuilt) {
  const cwd = workFolder();
  await execa("git", ["clone", "--quiet", PACKAGE_ROOT, cwd]);
  const env = { ...ENV, WHETSTONE_CACHE_DIR: workFolder(), WHETSTONE_DATA_DIR: workFolder() };
  if (prebuilt) {
    const shell = join(workFolder(), "shell");
    const copy = `mkdir -p build/Release && exec cp "${join(PACKAGE_ROOT, BINDING)}" build/Release`;
    const script = `#!/bin/sh\ncase $2 in prebuild-install*) ${copy};; esac\nexec sh "$@"\n`;
    writeFileSync(shell, script, { mode: 0o755 });
    env.npm_config_script_shell = shell;
  }
  return execa({ cwd, env, extendEnv: false });
}

function stopwatch() {
  const [began, cpu] = [performance.now(), machineCpuMs()];
  return () => ({ wall: performance.now() - began, cpu: machineCpuMs() - cpu });
}

async function packagesAlone(prebuilt) {
  const run = await freshClone(prebuilt);
  const read = stopwatch();
  await run("npm", INSTALL);
  await run("npm", ["rebuild", "better-sqlite3", "--ignore-scripts=false"]);
  return read();
}

async function untilVerdict(prebuilt) {
  const run = await freshClone(prebuilt);
  const read = stopwatch();
  const times = {};
  const child = run("npm", ["start"], { input: SUBMIT });
  for await (const line of child) {
    if (line.includes("What to type next")) times.chat = read();
    if (line.startsWith("Accepted")) times.verdict = read();
  }
  if (!times.verdict) throw new Error(`No verdict came:\n${(await child).stdout}`);
  return { ...times, exit: read() };
}

/**
 * From a fresh clone of the last commit and an empty runner cache to a Python verdict, against installing the packages
 * and SQLite's binding alone. npm's own cache is warm for both. `binding` is `built`, `prebuilt` or `both`.
 */
export async function firstStart(binding = "both", turns = "1") {
  const rows = {};
  for (const kind of binding === "both" ? ["prebuilt", "built"] : [binding]) {
    const [alone, ours] = [[], []];
    for (const _ of count(Number(turns))) {
      alone.push(await packagesAlone(kind === "prebuilt"));
      ours.push(await untilVerdict(kind === "prebuilt"));
    }
    const seconds = (all, key = "wall") => Number((median(all.map((one) => one[key])) / 1000).toFixed(1));
    const [chats, verdicts, exits] = ["chat", "verdict", "exit"].map((name) => ours.map((one) => one[name]));
    rows[`SQLite ${kind}`] = {
      "packages, s": seconds(alone),
      "chat, s": seconds(chats),
      "verdict, s": seconds(verdicts),
      "exit, s": seconds(exits),
      ratio: Number((seconds(verdicts) / seconds(alone)).toFixed(2)),
      "CPU ratio": Number((seconds(verdicts, "cpu") / seconds(alone, "cpu")).toFixed(2)),
    };
  }
  return rows;
}
