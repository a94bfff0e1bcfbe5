import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { DeliveryError } from "../../src/jobs/delivery-error.js";
import type { Judge } from "../../src/judge/judge.js";
import { FULL_POINTS, gameTable, gate, judge as real, plain, SOLUTION } from "../support/game-table.js";

/** The real judge, behind a step that can hold it up or break it. */
function judgeAfter(step: (signal: AbortSignal) => Promise<void>): Judge {
  return {
    problem: (language) => real.problem(language),
    close: () => real.close(),
    judge: (solution, signal) => step(signal!).then(() => real.judge(solution, signal)),
  };
}

async function stuckTable() {
  const began = gate();
  const judge = judgeAfter((signal) => {
    began.open();
    return new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  });
  const table = await gameTable("2027-01-31T23:50Z", { judge, concurrency: 1 });
  await table.openRound();
  expect(await table.send("submit", { code: SOLUTION })).toMatchObject({ awaitsVerdict: true });
  await began.opened;
  return table;
}

test("code judged after a restart, its round and its month counts from when it arrived", async () => {
  const table = await stuckTable();
  table.setClock("2027-02-03T12:00Z");
  await table.restart();
  expect(table.replies.map(({ view }) => plain(view))).toEqual([
    expect.stringContaining(`+${FULL_POINTS} points`),
  ]);
  expect(await table.say("leaderboard")).toContain("Nobody has scored");
  table.setClock("2027-01-31T23:55Z");
  expect(await table.say("leaderboard")).toContain("1. ada");
});

test("a start takes over at once what a killed process was judging", async () => {
  const table = await stuckTable();
  const next = await table.instance();
  await next.start();
  await next.idle();
  expect(table.replies).toHaveLength(1);
});

test("a running instance takes over a claim only once it has gone stale", async () => {
  const table = await stuckTable();
  table.bot = await table.instance();
  await table.tickAt("2027-01-31T23:51Z");
  expect(table.replies).toHaveLength(0);
  await table.tickAt("2027-01-31T23:56Z");
  expect(table.replies).toHaveLength(1);
});

async function faultyTable(faults: number) {
  let left = faults;
  const judge = judgeAfter(async () => {
    if (left-- > 0) throw new Error("The sandbox did not start");
  });
  const table = await gameTable(undefined, { judge, log: pino({ level: "silent" }) });
  await table.openRound();
  return table;
}

test("a machine with many cores judges as many at once, without a warning from Node", async () => {
  const warn = vi.spyOn(process, "emitWarning");
  onTestFinished(() => warn.mockRestore());
  const all = gate();
  let waiting = 0;
  const judge = {
    ...real,
    async judge(solution, signal) {
      if (++waiting === 12) all.open();
      await all.opened;
      return real.judge(solution, signal);
    },
  };
  const table = await gameTable(undefined, { judge, concurrency: 16 });
  await table.openRound();
  for (let n = 0; n < 12; n++) await table.say("submit", { code: "x = (" }, { user: `user${n}` });
  await table.bot.idle();
  expect(table.replies).toHaveLength(12);
  expect(warn).not.toHaveBeenCalled();
});

test("a passing fault of the judge goes unnoticed", async () => {
  const table = await faultyTable(2);
  expect(await table.submit()).toContain(`+${FULL_POINTS} points`);
  expect(table.replies).toHaveLength(1);
});

test("a lasting fault is owned up to, and the points come when it ends", async () => {
  const table = await faultyTable(3);
  expect(await table.submit()).toMatch(/^Judge error.*\n.*costs you nothing.*will be judged again/);
  await table.tickAt("2027-01-06T08:00Z");
  expect(plain(table.replies[1]!.view)).toContain(`+${FULL_POINTS} points`);
});

test("a fault that never ends becomes the verdict", async () => {
  const table = await faultyTable(Number.POSITIVE_INFINITY);
  await table.submit();
  for (let day = 10; day < 17; day++) await table.tickAt(`2027-01-${day}T08:00Z`);
  expect(table.replies).toHaveLength(2);
  expect(await table.say("challenge-admin status")).toContain("0 submissions in the queue");
});

test("every fault logs its cause, the last one too, and the player never sees it", async () => {
  const logged: { msg: string; cause?: string }[] = [];
  const log = pino({ level: "warn" }, { write: (line) => void logged.push(JSON.parse(line)) });
  const judge: Judge = {
    ...judgeAfter(async () => {}),
    judge: async ({ language }) => ({
      verdict: "judge_error",
      language,
      summary: "The judge failed.",
      cause: "no space left",
      tests: [],
      notes: [],
      durationMs: 0,
    }),
  };
  const table = await gameTable(undefined, { judge, log });
  await table.openRound();
  await table.submit();
  for (let day = 10; day < 17; day++) await table.tickAt(`2027-01-${day}T08:00Z`);
  expect(logged.map(({ cause }) => cause)).toEqual(Array(8).fill("no space left"));
  expect(logged.at(-1)!.msg).toContain("last time");
  expect(JSON.stringify(table.replies)).not.toContain("no space left");
});

test("a verdict that could not be sent is sent once after a restart", async () => {
  const table = await gameTable();
  await table.openRound();
  table.network.before = () => Promise.reject(new DeliveryError("Slack is down.", { permanent: false }));
  await table.say("submit", { code: SOLUTION }, { replyTo: "token" });
  await table.bot.idle();
  table.network.before = async () => {};
  table.setClock("2027-01-04T08:01Z");
  await table.restart();
  await table.tickAt("2027-01-04T08:10Z");
  expect(table.replies).toMatchObject([{ userId: "ada", replyTo: "token", view: { tone: "good" } }]);
});
