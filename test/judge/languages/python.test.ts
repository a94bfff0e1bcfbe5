import { afterAll, describe, expect, test } from "vitest";
import { findUses } from "../../../src/judge/languages/python/uses.js";
import { readWhole } from "../../../src/judge/source/effort.js";
import { findViolation } from "../../../src/judge/source/rules.js";
import { parseSource } from "../../../src/judge/source/syntax.js";
import { catalog, realJudge, sample } from "../../support/judge.js";

const breaks = (source, rule) =>
  findViolation(
    [{ ...rule, message: "" }],
    readWhole(findUses(parseSource("python", `${source}\n`), { asProgram: false })),
  ) !== undefined;

describe("rules", () => {
  test.each([
    ["import concurrent.futures", true],
    ["import os, concurrent.futures as f", true],
    ["from concurrent import futures", true],
    ["from concurrent.futures import *", true],
    ["def f():\n    from concurrent.futures.thread import ThreadPoolExecutor as T", true],
    ['__import__("concurrent.futures")', true],
    ['from importlib import import_module as load\nload("concurrent.futures")', true],
    ["# import concurrent.futures", false],
    ['text = "import concurrent.futures"', false],
    ["def f(concurrent):\n    return concurrent.futures", false],
    ['if __name__ == "__main__":\n    import concurrent.futures', false],
    ['if __name__ == "__main__":\n    pass\nelse:\n    import concurrent.futures', true],
  ])("say whether %j breaks a ban on concurrent.futures: %s", (source, broken) => {
    expect(breaks(source, { forbid: ["concurrent.futures"] })).toBe(broken);
  });

  test.each([
    ["import queue\nqueue.Queue()", true],
    ["import queue as q\nq.Queue[int]()", true],
    ["from queue import Queue as Q\nclass Mine(Q): pass", true],
    ["from queue import *\nQueue()", true],
    ["import queue\nmodule = queue\nmodule.Queue()", true],
    ["from queue import Queue", false],
    ["import queue\nqueue.SimpleQueue()  # queue.Queue", false],
    ["from asyncio import Queue\nQueue()", false],
    ["import queue\nclass Queue: pass\nQueue()", false],
    ["from queue import *\nclass Queue: pass\nQueue()", false],
  ])("say whether %j uses queue.Queue: %s", (source, met) => {
    expect(breaks(source, { require: ["queue.Queue"] })).toBe(!met);
  });
});

describe("the judge", async () => {
  const judge = await realJudge();
  afterAll(() => judge.close());
  const verdictOn = (source) =>
    judge.judge({ challenge: catalog.get("py-atomic-counter"), language: "python", source });
  const right = sample("py-atomic-counter", "accepted/lock.py");

  test.each([
    ["a demo, which does not run", 'if __name__ == "__main__":\n    raise SystemExit(input())'],
    [
      "helpers named like the tests' own, their imports and builtins",
      "together = unittest = Visible = range = isinstance = None",
    ],
  ])("accepts a solution with %s", async (_what, extra) => {
    expect(await verdictOn(`${right}\n${extra}\n`)).toMatchObject({ verdict: "accepted" });
  });

  test("names a misspelt class as missing", async () => {
    const { summary } = await verdictOn(right.replace("AtomicCounter", "AtomicCountre"));
    expect(summary).toContain("does not define AtomicCounter");
  });
});
