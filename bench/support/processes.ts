import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";

const WORK = mkdtempSync(join(tmpdir(), "whetstone-bench-"));
process.on("exit", () => rmSync(WORK, { recursive: true, force: true }));

/** A folder that lasts until this process ends. */
export const workFolder = () => mkdtempSync(join(WORK, "work-"));

/** Settings that point a bot at loopback chat servers. */
export function chatSettings({ discord = null, slack = null }) {
  return {
    ...(discord && { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl }),
    ...(slack && {
      SLACK_BOT_TOKEN: slack.tokens.botToken,
      SLACK_APP_TOKEN: slack.tokens.appToken,
      SLACK_API_URL: slack.tokens.apiUrl,
    }),
  };
}

/** Runs the built executable with these settings and none of the machine's own. `ready` waits for it to say so. */
export function launch(command, settings, wrapper = []) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DISCORD_|SLACK_|DATABASE_URL)/.test(name),
  );
  const { BENCH_PROFILE } = process.env;
  const profiling = BENCH_PROFILE ? ["--cpu-prof", `--cpu-prof-dir=${resolve(BENCH_PROFILE)}`] : [];
  const executable = join(PACKAGE_ROOT, "dist/cli/main.js");
  const [file, ...args] = [...wrapper, process.execPath, ...profiling, executable, command];
  const child = execa(file, args, {
    cwd: settings.WHETSTONE_DATA_DIR,
    env: { ...Object.fromEntries(inherited), WHETSTONE_LOG_LEVEL: "error", ...settings },
    extendEnv: false,
    stdin: "ignore",
    stderr: ["pipe", "inherit"],
    reject: false,
  });
  const ready = new Promise((isReady, reject) => {
    child.stdout.on("data", (chunk) => String(chunk).includes("is ready") && isReady(undefined));
    void child.then(({ stderr }) => reject(new Error(`whetstone ${command} ended: ${stderr}`)));
  });
  ready.catch(() => {});
  const stop = async (signal = "SIGTERM") => {
    child.kill(signal);
    return await child;
  };
  return { pid: child.pid, ready, stop, ended: Promise.resolve(child) };
}

/** Of every core. */
export function machineCpuMs() {
  const [user, nice, system, , , irq, softIrq] = readFileSync("/proc/stat", "utf8").match(/\d+/g).map(Number);
  return (user + nice + system + irq + softIrq) * 10;
}

/** Of a process with all its threads, and of the children that it has waited for. */
export function cpuMs(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  const [user, system, childUser, childSystem] = fields.slice(11, 15).map((ticks) => ticks * 10);
  return { own: user + system, children: childUser + childSystem };
}
