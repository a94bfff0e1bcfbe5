import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.js";
import { scaffold } from "../../src/catalog/scaffold.js";
import { verdictView } from "../../src/chat/views/verdict.js";
import { gameTable, plain } from "../support/game-table.js";
import { scratch } from "../support/scratch.js";

/** Right Python, with no line that only Python would begin that way. */
const UNCLEAR = "_ = print(sum(map(int, open(0).read().split())))";

async function withSum() {
  const parent = scratch();
  const folder = scaffold(parent, "sum");
  const onProblem = vi.fn();
  const table = await gameTable("2027-01-04T09:00Z", { catalog: loadCatalog([parent], { onProblem }) });
  await table.openRound("sum");
  const right = (extension) => readFileSync(join(folder, `solutions/accepted/sum.${extension}`), "utf8");
  return { table, parent, folder, right, onProblem };
}

test("the language is told from the code, and the challenge scores once whatever the language", async () => {
  const { table, right } = await withSum();
  expect(await table.submit({ code: right("go") })).toMatch(/Accepted.*\+100 points.*Go ·/s);
  expect(await table.submit({ code: right("py") })).toMatch(/Accepted.*No new points.*Python ·/s);
});

test("the option overrules the fence's tag, and the tag the code", async () => {
  const { table, right } = await withSum();
  const mistagged = `\`\`\`ts\n${right("py")}\`\`\``;
  expect(await table.submit({ code: mistagged })).toMatch(/Compile error.*TypeScript ·/s);
  expect(await table.submit({ code: mistagged, language: "python" })).toContain("Accepted");
});

test("unclear code is kept through a restart, and counts from when it arrived", async () => {
  const { table, parent } = await withSum();
  table.setClock("2027-01-05T08:55Z");
  const question = await table.send("submit", { code: UNCLEAR });
  expect(plain(question.view)).toContain("Which language");
  const { command, options } = question.view.buttons.find(({ label }) => label === "Python").invocation;

  table.setClock("2027-01-05T09:05Z");
  await table.restart({ catalog: loadCatalog([parent]) });
  await table.say(command, options, { via: "button" });
  await table.bot.idle();
  expect(plain(table.replies.at(-1).view)).toContain("+100 points");
  expect((await table.send(command, options, { via: "button" })).kind).toBe("form");
  expect(await table.submit({ challenge: "sum", code: UNCLEAR })).toMatch(/Accepted.*Python ·/s);
});

test("the form and the starter follow the last language, and the form selects none", async () => {
  const { table, right } = await withSum();
  expect(await table.say("challenge starter")).toContain("which language");
  await table.submit({ code: right("py") });
  expect(await table.say("challenge starter")).toContain("starter in Python");
  const { form } = await table.send("submit");
  expect(form.fields[0].values[0].trim()).toBe(right("py").trim());
  expect(form.fields.find(({ option }) => option === "language").value).toBeUndefined();
});

test("a running bot follows a challenge as it comes, changes, breaks and goes, and keeps its history", async () => {
  const { table, parent, folder, right, onProblem } = await withSum();
  await table.submit({ code: right("py") });
  scaffold(parent, "later", "python");
  expect(await table.say("challenge list")).toContain("later");

  writeFileSync(join(folder, "statement.md"), "Mended words.");
  expect(await table.say("challenge today")).toContain("Mended words.");

  writeFileSync(join(parent, "later/challenge.yaml"), "title: Later");
  for (const _ of [1, 2])
    expect(await table.say("challenge show", { challenge: "later" })).toContain("no challenge");
  expect(await table.say("challenge-admin status")).toMatch(/later\/challenge\.yaml: difficulty/);
  expect(onProblem).toHaveBeenCalledOnce();

  renameSync(folder, join(parent, ".gone"));
  rmSync(join(parent, "later"), { recursive: true });
  expect(await table.say("leaderboard")).toContain("100 points");
  expect(await table.say("challenge stats")).toContain("Streak: 1 day");
  expect((await table.send("challenge-admin export")).view.files).toHaveLength(2);
});

test("a verdict on a long suite shows its first failures and counts the rest", () => {
  const tests = Array.from({ length: 120 }, (_, n) => ({
    name: `t${n}`,
    hidden: false,
    ran: n < 110,
    passed: n < 95,
  }));
  const judgement = { verdict: "wrong_answer", language: "go", summary: "", tests, notes: [], durationMs: 1 };
  expect(plain(verdictView({ id: "a", title: "A" }, judgement))).toMatch(
    /^\S.*\n\n✗ t95\n.*✗ t104\n✗ 5 more failed\n✓ 95 passed\n– 10 not run/s,
  );
});
