import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { prepareInTurn } from "../../src/judge/preparations.js";
import { runBuild } from "../../src/judge/sandbox/build.js";
import { scratch } from "../support/scratch.js";

test("Python goes first, the rest two at a time, and one that is waited for at once", async () => {
  const begun = [];
  const ends = {};
  const backlog = prepareInTurn(
    ["go", "python", "rust", "java", "c", "ruby"],
    async (language, turn) => {
      if (language === "ruby") return;
      const { background } = await turn();
      begun.push(background ? `(${language})` : language);
      await new Promise((end) => (ends[language] = end));
    },
    new AbortController().signal,
  );
  const after = async (step) => (step(), await setImmediate(), begun.splice(0));
  await backlog.surveyed;
  expect(await after(() => {})).toEqual(["python"]);
  expect(backlog.pending()).toEqual(["go", "python", "rust", "java", "c"]);
  expect(await after(ends.python)).toEqual(["(go)", "(rust)"]);
  expect(await after(() => backlog.hurry("c"))).toEqual(["c"]);
  expect(await after(ends.go)).toEqual([]);
  expect(await after(ends.c)).toEqual(["(java)"]);
});

test.each(["", "trap '' TERM;"])(
  "a build that is stopped takes its compilers with it: %s",
  async (stubborn) => {
    const stop = new AbortController();
    let pid;
    const building = runBuild(["sh", "-c", `${stubborn} sleep 200 & echo $!; wait`], {
      env: {},
      cwd: scratch(),
      signal: stop.signal,
      onLine: (line) => ((pid = line), stop.abort()),
    });
    await expect(building).rejects.toThrow("aborted");
    const isRunning = () => {
      try {
        return readFileSync(join("/proc", pid, "cmdline"), "utf8") !== "";
      } catch {
        return false;
      }
    };
    await expect.poll(isRunning, { timeout: 30_000 }).toBe(false);
  },
);
