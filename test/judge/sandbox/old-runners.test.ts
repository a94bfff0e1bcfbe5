import { randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { tidyRunners } from "../../../src/judge/sandbox/old-runners.js";
import { openSandbox } from "../../../src/judge/sandbox/open-sandbox.js";
import { prepareRunner } from "../../../src/judge/sandbox/runner-cache.js";
import { scratch } from "../../support/scratch.js";

const DAY_MS = 86_400_000;

function lastUsed(cacheDir, runner, days) {
  const mark = join(cacheDir, "used", runner);
  const then = new Date(Date.now() - days * DAY_MS);
  mkdirSync(join(cacheDir, "used"), { recursive: true });
  writeFileSync(mark, "");
  utimesSync(mark, then, then);
}
const another = (name) => `${name}-${randomBytes(6).toString("hex")}`;

test("only a build that nobody has used for weeks is removed", async () => {
  const [old, recent, unmarked] = [another("launcher"), another("launcher"), another("launcher")];
  const kept = [recent, unmarked, another("go"), "launcher-notes"];
  const cacheDir = scratch(Object.fromEntries([old, ...kept].map((name) => [`${name}/file`, ""])));
  for (const name of [old, ...kept.slice(2)]) lastUsed(cacheDir, name, 31);
  lastUsed(cacheDir, recent, 29);
  utimesSync(join(cacheDir, unmarked), 0, 0);

  const current = basename(await prepareRunner({ name: "launcher", version: "1" }, { cacheDir }));
  expect(readdirSync(cacheDir).sort()).toEqual([...kept, current, "launcher.lock", "used"].sort());
  expect(existsSync(join(cacheDir, "used", unmarked))).toBe(true);
});

test("a process that stays keeps marking its runner as used", async () => {
  const cacheDir = scratch();
  vi.useFakeTimers({ toFake: ["setInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const runner = basename(await prepareRunner({ name: "launcher", version: "1" }, { cacheDir }));
  lastUsed(cacheDir, runner, 31);
  vi.advanceTimersByTime(3_600_000);
  await expect
    .poll(() => statSync(join(cacheDir, "used", runner)).mtimeMs)
    .toBeGreaterThan(Date.now() - DAY_MS);
});

test("a runner that a container has mounted stays, however old its mark", async () => {
  const cacheDir = scratch();
  const sandbox = await openSandbox({ cacheDir, sandbox: "bubblewrap" });
  await sandbox.prepare("python");
  const container = await sandbox.open("python");
  onTestFinished(() => container.close());
  const mounted = readdirSync(cacheDir).find((name) => name.startsWith("python-"));
  const idle = another("python");
  cpSync(join(cacheDir, mounted), join(cacheDir, idle), { recursive: true });
  for (const runner of [mounted, idle]) lastUsed(cacheDir, runner, 90);

  await tidyRunners(cacheDir, "python", another("python"));
  expect([mounted, idle].map((runner) => existsSync(join(cacheDir, runner)))).toEqual([true, false]);
});
