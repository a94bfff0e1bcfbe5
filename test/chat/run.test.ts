import { once } from "node:events";
import { expect, test } from "vitest";
import { challenge, FULL_POINTS, gameTable, gate, judge, plain, SOLUTION } from "../support/game-table.js";
import { connect } from "../support/scratch-database.js";

const RUN = "challenge run";
const ECHO = { code: "print(input() * 2)", input: "ab" };

async function openTable(overrides = {}) {
  const table = await gameTable("2027-01-04T08:00:00Z", overrides);
  await table.bot.start();
  await table.openRound();
  const database = await connect(table.url);
  return Object.assign(table, {
    async run(options, sender = {}) {
      await table.say(RUN, options, sender);
      await table.bot.idle();
      return table.replies.at(-1)!.view;
    },
    press(view, label, sender = {}) {
      const { command, options } = view.buttons.find((button) => button.label === label).invocation;
      return table.send(command, options, { via: "button", ...sender });
    },
    rows: (model) => database.read((client) => client[model].count()),
    headings: () => table.replies.map(({ view }) => plain(view).split(":")[0]),
  });
}

test("a submission takes the judge from a run at once, and the run starts again after it", async () => {
  const started = gate();
  let tries = 0;
  async function run(solution, input, signal) {
    if (tries++ > 0) return judge.run(solution, input, signal);
    started.open();
    await once(signal, "abort");
    throw signal.reason;
  }
  const table = await openTable({ concurrency: 1, judge: { ...judge, run } });
  await table.say(RUN, ECHO);
  await started.opened;
  await table.say("submit", { code: SOLUTION });
  await table.say("submit", { code: SOLUTION }, { user: "kit" });
  await table.bot.idle();
  expect(table.headings()).toEqual(["Accepted", "Accepted", "Run"]);
  expect(plain(table.replies[2]!.view)).toContain("Standard output\nabab");
  expect(tries).toBe(2);
});

test("a run that finds no free judge is given up, and its code can still be submitted", async () => {
  const [started, held] = [gate(), gate()];
  const slow = (solution) => (started.open(), held.opened.then(() => judge.judge(solution)));
  const table = await openTable({ concurrency: 1, judge: { ...judge, judge: slow } });
  await table.say("submit", { code: "pass" }, { user: "kit" });
  await started.opened;
  await table.say(RUN, { code: SOLUTION });
  table.setClock("2027-01-04T08:05:00Z");
  await table.bot.tick();
  await expect.poll(() => table.replies).toHaveLength(1);
  held.open();
  expect(plain(table.replies[0]!.view)).toContain("No judge came free within 5 minutes");
  await table.press(table.replies[0]!.view, "Submit");
  await table.bot.idle();
  expect(table.replies.map(({ view }) => plain(view)).join()).toContain(`+${FULL_POINTS} points`);
});

test("runs have an allowance of their own, and a repeated request runs once", async () => {
  const table = await openTable({ runsPerMinute: 1, submissionsPerMinute: 1 });
  await table.run(ECHO, { id: "once" });
  expect(await table.say(RUN, ECHO, { id: "once" })).toContain("already been received");
  table.setClock("2027-01-04T08:00:45Z");
  expect(await table.say(RUN, ECHO)).toContain("The limit is 1 run a minute; run this again in 15 seconds");
  expect(await table.submit()).toContain("Accepted");
  table.setClock("2027-01-04T08:01:00Z");
  await table.run(ECHO);
  expect([await table.rows("run"), await table.rows("submission")]).toEqual([2, 1]);
});

test("input past the limit, or binary, is refused before anything is stored", async () => {
  const table = await openTable();
  expect(await table.say(RUN, { ...ECHO, input: "é".repeat(32 * 1024 + 1) })).toContain("limit of 64 KiB");
  expect(await table.say(RUN, { ...ECHO, input: "a\0" })).toContain("binary");
  expect(await table.rows("run")).toBe(0);
  const view = await table.run({ code: "print(len(input()), chr(0))", input: "x".repeat(64 * 1024) });
  expect(plain(view)).toContain("Standard output\n65536");
});

test("a result's buttons hold that run's code, for its player alone and for a day", async () => {
  const table = await openTable();
  const first = await table.run(ECHO);
  await table.run({ code: "pass" });
  const { form } = await table.press(first, "Edit and run");
  expect(form.fields.flatMap(({ values }) => values?.[0] ?? [])).toEqual([ECHO.code, "ab\n"]);
  expect((await table.send(RUN)).form.fields[0].values[0]).toBe("pass");
  expect(plain((await table.press(first, "Submit", { user: "kit" })).view)).toContain("that one is gone");
  await table.tickAt("2027-01-05T08:00:00Z");
  expect(plain((await table.press(first, "Submit")).view)).toContain("kept for 24 hours");
  expect([await table.rows("run"), await table.rows("submission")]).toEqual([0, 0]);
});

test("code in no plain language is kept while its player is asked, and the answer is remembered", async () => {
  const table = await openTable();
  const unclear = { challenge: "build-order", code: "1", input: "ab" };
  await table.press((await table.send(RUN, unclear)).view, "Python");
  await table.bot.idle();
  expect(plain(table.replies[0]!.view)).toMatch(/Input\nab\nStandard output\n\(nothing\)\nPython/);
  expect(await table.say(RUN, unclear)).toContain("Running your Python code");
});

test("a crash shows its line and what was printed before it", async () => {
  const table = await openTable();
  const text = plain(await table.run({ code: 'print("so far")\n1 / int(input())', input: "0" }));
  expect(text).toMatch(/Runtime error\..*ZeroDivisionError.*Standard output\nso far/s);
});

test("a run never sees a hidden case", async () => {
  const table = await openTable();
  const code = "import sys\nprint(sys.stdin.read(), file=sys.stderr)";
  const text = plain(await table.run({ challenge: "build-order", language: "python", code }));
  expect(text).toContain("a circular import");
  expect(text).not.toMatch(/choose afresh|hidden/);
});

test("forgetting a person deletes their runs", async () => {
  const table = await openTable();
  await table.run({ ...ECHO, challenge: challenge.id }, { user: "kit" });
  await table.press((await table.send("challenge-admin forget", { person: "kit" })).view, "Forget them");
  expect(await table.rows("run")).toBe(0);
});
