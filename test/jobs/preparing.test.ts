import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { fleetJudge } from "../../src/jobs/fleet.js";
import { workOn } from "../../src/jobs/shared-judging.js";
import { awaitedFor } from "../../src/jobs/waiting.js";
import { createJudge } from "../../src/judge/create-judge.js";
import { SUPPORT } from "../../src/judge/languages/index.js";
import { challengeOf } from "../support/cases.js";
import { FULL_POINTS, gameTable, plain, SOLUTION } from "../support/game-table.js";
import { cacheDir, catalog, sample } from "../support/judge.js";
import { scratchStore } from "../support/scratch-database.js";
import { scratch } from "../support/scratch.js";

/** A bot with no runners, whose build of Python's waits for `finish`. On PostgreSQL a worker judges for it. */
async function firstStart() {
  const folder = scratch({
    python: `#!/bin/sh\nuntil [ -s "$0.next" ]; do sleep 0.1; done\n. "$0.next"`,
  });
  for (const name of readdirSync(cacheDir).filter((one) => /^(supervisor|launcher)-/.test(one)))
    cpSync(join(cacheDir, name), join(folder, name), { recursive: true });
  const toolchain = await SUPPORT.python.findToolchain(cacheDir);
  const spy = vi
    .spyOn(SUPPORT.python, "findToolchain")
    .mockResolvedValue({ ...toolchain, env: { PYTHON: join(folder, "python") } });
  onTestFinished(() => spy.mockRestore());
  const languages = ["python", "javascript"];
  const own = await createJudge({ cacheDir: folder, sandbox: "bubblewrap", languages, prepareBehind: true });
  onTestFinished(() => own.close());

  const table = await gameTable("2027-01-31T23:50Z");
  const store = await scratchStore(table.url);
  let judge = own;
  if (store.shared) {
    const stopping = new AbortController();
    const services = {
      store,
      catalog,
      judge: own,
      now: () => new Date("2027-01-31T23:50Z"),
      log: pino({ level: "error" }),
    };
    const working = workOn(store.shared, services, { concurrency: 1, signal: stopping.signal });
    onTestFinished(() => (stopping.abort(), working));
    judge = await fleetJudge(store.shared, undefined);
    onTestFinished(() => judge.close());
  }
  await expect.poll(() => judge.problem("python")).toBeUndefined();
  await table.restart({ judge, concurrency: store.shared ? 0 : 1 });
  await table.openRound();
  return {
    table,
    judge,
    told: () => table.replies.map(({ view }) => plain(view)),
    finish: (script = `exec "${toolchain.env.PYTHON}" "$@"`) =>
      writeFileSync(join(folder, "python.next"), script),
  };
}

test("code waits for its runner, however long, without holding up other code, and counts from its arrival", async () => {
  const { table, judge, told, finish } = await firstStart();
  expect(await table.say("submit", { code: SOLUTION })).toContain("Python is still being prepared");
  expect(await table.say("challenge run", { code: SOLUTION })).toContain("Python is still being prepared");
  expect(await table.say("challenge-admin status")).toContain("Still being prepared: Python, JavaScript.");
  const code = sample("dice-bust", "accepted/play-the-turns.js");
  await table.say("submit", { challenge: "dice-bust", language: "javascript", code });
  await expect.poll(told).toEqual([expect.stringMatching(/^Accepted/)]);
  const checked = challengeOf([{ input: 1, output: 1 }], {
    manifest: { checker: "check.py" },
    files: { "check.py": "exit(42)" },
  });
  await expect.poll(() => awaitedFor(judge, checked, "javascript")).toEqual(["python"]);

  await table.tickAt("2027-02-01T00:10Z");
  expect(told()).toHaveLength(1);
  finish();
  await expect.poll(told).toHaveLength(3);
  expect(told().slice(1).toSorted()).toEqual([
    expect.stringContaining(`+${FULL_POINTS} points`),
    expect.stringMatching(/^Run: .*\n.*pass/),
  ]);
  table.setClock("2027-01-31T23:55Z");
  expect(await table.say("leaderboard")).toContain("1. ada");
});

test("if the runner cannot be built, whoever waits is told why, and so is the organiser", async () => {
  const { table, told, finish } = await firstStart();
  await table.say("submit", { code: SOLUTION });
  await table.say("challenge run", { code: SOLUTION });
  finish("echo 'No space left on device' >&2; exit 1");
  table.setClock("2027-01-31T23:51Z");
  await expect.poll(told).toHaveLength(2);
  expect(told()).toContainEqual(expect.stringMatching(/Your code is saved.*No space left on device/s));
  expect(told()).toContainEqual(expect.stringMatching(/^Run: .*No space left on device/s));
  expect(await table.say("challenge-admin status")).toContain("No space left on device");
});
