import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../src/game/language.js";
import { fingerprintsOf } from "../../src/judge/likeness/fingerprints.js";
import { contestEntries } from "../support/contest-entries.js";
import { plain } from "../support/game-table.js";

/** A function that shares next to nothing with one of another seed. */
function work(seed: number, length = 12) {
  const steps = Array.from({ length }, (_, n) => `    sum = sum * ${seed}0${n} + item % ${seed}1${n}\n`);
  return `def step${seed}(sum, item):\n${steps.join("")}    return sum\n`;
}

const renamed = (source: string) =>
  source.replaceAll("sum", "acc").replaceAll("item", "x").replaceAll("step", "f");
const pairsIn = (answer: string) => answer.split("\n").filter((line) => /^\d+\. /.test(line));

describe("fingerprints", () => {
  const braces =
    (head, statement = ";") =>
    (name, sign) =>
      `${head(name)} { while (item > 0) { sum = sum ${sign} item * 3${statement} item = item / 2${statement} } return sum${statement} }`;
  const cLike = braces((name) => `int ${name}(int sum, int item)`);
  const writers = {
    c: cLike,
    cpp: cLike,
    java: cLike,
    javascript: braces((name) => `function ${name}(sum, item)`),
    typescript: braces((name) => `function ${name}(sum: number, item: number)`),
    rust: braces((name) => `fn ${name}(mut sum: i64, mut item: i64) -> i64`),
    go: (name, sign) =>
      `func ${name}(sum, item int) int { for item > 0 { sum = sum ${sign} item * 3; item = item / 2; }; return sum; }`,
    python: (name, sign) =>
      `def ${name}(sum, item):\n  while item > 0:\n    sum = sum ${sign} item * 3\n    item = item // 2\n  return sum`,
    ruby: (name, sign) =>
      `def ${name}(sum, item)\n  while item > 0\n    sum = sum ${sign} item * 3\n    item = item / 2\n  end\n  sum\nend`,
  };

  test.each(LANGUAGES)(
    "in %s, names, comments, layout and order change none, and a sign does",
    async (language) => {
      const file = (...parts) =>
        language === "java" ? `class A {\n${parts.join("\n")}\n}` : `${parts.join("\n")}\n`;
      const [up, down] = [writers[language]("stepUp", "+"), writers[language]("stepDown", "-")];
      const comment = ["python", "ruby"].includes(language) ? "# mine" : "// mine";
      const copy = renamed(file(comment, down, "", up))
        .replaceAll("{ ", `{ ${comment}\n\t`)
        .replaceAll("):\n", '):\n  """Mine."""\n')
        .replaceAll("* 3", "*(3)");
      const original = await fingerprintsOf(language, file(up, down));
      expect(original.size).toBeGreaterThan(20);
      expect(await fingerprintsOf(language, copy)).toEqual(original);
      expect(await fingerprintsOf(language, file(up, down.replace(" - ", " % ")))).not.toEqual(original);
    },
  );

  test("deep nesting is read to the bottom", async () => {
    const source = `x = ${"1 + ".repeat(8000)}f(y, 2)`;
    expect((await fingerprintsOf("python", source)).size).toBeGreaterThan(5);
  });
});

test("after the end, organisers get the copies, most alike first, and can read both", async () => {
  const { say, view, press, at, join, store } = await contestEntries();
  await join("bo", "cy", "di", "ed", "flo", "gil");
  await store("bo", "10:20", { source: work(1) + work(2) });
  await store("cy", "10:10", { source: work(1) + work(2, 6) + work(3, 6) });
  await store("di", "10:30", { source: work(4) + work(5) });
  await store("ed", "10:45", { source: renamed(work(5) + work(4)) });
  await store("flo", "10:31", { source: work(6) });
  await store("gil", "10:32", { source: work(6), verdict: "wrong_answer" });
  await at("10:49:59");
  expect(await say("contest similar")).toContain("once the contest has ended");
  await at("10:50");
  expect(await say("contest similar", {}, { user: "bo", admin: false })).toContain("Only server managers");

  const list = await view("contest similar");
  expect(pairsIn(plain(list))).toEqual([
    "1. 100% alike · A easy-1 · di (minute 30) and ed (minute 45)",
    expect.stringMatching(/^2\. 7\d% alike · A easy-1 · cy \(minute 10\) and bo \(minute 20\)$/),
  ]);
  expect(plain(list)).toContain("advice, and changes no score");
  const { invocation } = list.buttons![0];
  const both = await press(invocation);
  expect(both).toContain(`By di, in Python (submission 3)\n${work(4)}`);
  expect(both).toContain(`By ed, in Python (submission 4)\n${renamed(work(5))}`);
  expect(await press(invocation, { user: "bo", admin: false })).toContain("Only server managers");
  expect(await say("contest similar", { pair: "1-5" })).toContain("not on the list");

  await say("contest create", { name: "Again", challenges: "easy-1" });
  expect(await press(invocation)).toContain("closed until that ends");
});

test("the starter, shared boilerplate, a template and tiny solutions raise no pair", async () => {
  const { say, at, join, store } = await contestEntries({}, { "easy-1/starter.py": work(1, 40) });
  const crowd = ["a", "b", "c", "d", "e"];
  await join(...crowd, "f", "g", "h", "i", "j", "k");
  for (const [n, user] of crowd.entries())
    await store(user, "10:01", { challengeId: "hard-3", source: work(2, 40) + work(10 + n, 3) });
  for (const [n, user] of ["f", "g"].entries())
    await store(user, "10:02", { source: work(1, 40) + work(20 + n, 3) });
  for (const user of ["h", "i"]) await store(user, "10:03", { source: work(3, 3) });
  for (const [n, user] of ["j", "k"].entries()) {
    await store(user, "10:04", { source: work(4, 40) + work(30 + n, 3) });
    await store(user, "10:05", { challengeId: "hard-3", source: work(4, 40) + work(40 + n, 3) });
  }
  await at("10:50");
  expect(await say("contest similar")).toMatch(/No two solutions[^]*Compared 13 accepted solutions/);
});

test("a copy that went round is no boilerplate, its pairs come in pages, and a changed verdict shows", async () => {
  const { say, view, press, at, join, store, database } = await contestEntries();
  const ring = ["a", "b", "c", "d", "e", "f"];
  await join(...ring);
  for (const user of ring) await store(user, "10:01", { source: work(1) });
  await at("10:50");
  const first = await view("contest similar");
  expect(plain(first)).toContain("Page 1 of 3");
  expect(pairsIn(await press(first.buttons!.at(-1)!.invocation))[0]).toMatch(/^6\. /);
  expect(await say("contest similar", { page: "x" })).toContain("A page is a number");
  await database.write((client) =>
    client.submission.updateMany({ where: { id: { gt: 2 } }, data: { verdict: "wrong_answer" } }),
  );
  expect(pairsIn(await say("contest similar", { page: "3" }))).toHaveLength(1);
});

test("team-mates are no pair, but two teams are", async () => {
  const { say, at, join, store } = await contestEntries({ teams: "yes" });
  await say("team create", { name: "Owls" }, { user: "bo" });
  await say("team join", { name: "Owls" }, { user: "cy" });
  await say("team create", { name: "Cats" }, { user: "di" });
  await join("bo", "cy", "di");
  for (const user of ["bo", "cy"]) await store(user, "10:01", { source: work(1) });
  for (const user of ["cy", "di"]) await store(user, "10:02", { source: work(2), challengeId: "hard-3" });
  await at("10:50");
  expect(pairsIn(await say("contest similar"))).toEqual([
    expect.stringMatching(/B hard-3 · Owls .* and Cats /),
  ]);
});
