import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parsedOnce } from "../../src/catalog/parsed-once.js";
import { readExam } from "../../src/judge/suite.js";
import { challengeOf } from "../support/cases.js";

const unitTest = (name) => `class Tests:\n    def test_${name}(self): pass\n`;
const trial = () =>
  challengeOf([{ input: "1", output: "one" }], {
    files: { "../starter.py": "", "python/a.py": unitTest("one"), "python/hidden.py": unitTest("secret") },
  });
const names = (challenge, options = {}) =>
  readExam(challenge, "python", options).tests.map(({ name }) => name);

function mendUnseen(challenge, file) {
  const path = join(challenge.folder, "tests", file);
  const { atime, mtime } = statSync(path);
  writeFileSync(path, readFileSync(path, "utf8").replace("one", "two"));
  utimesSync(path, atime, mtime);
}

test("unchanged tests are parsed once, and a run still gets only the visible ones", () => {
  const challenge = trial();
  expect(readExam(challenge, "python").suite).toBe(readExam(challenge, "python").suite);
  expect(readExam(challenge, "go").cases[0].compare).toBe(readExam(challenge, "go").cases[0].compare);
  expect([names(challenge), names(challenge, { visibleOnly: true })]).toEqual([["one", "secret"], ["one"]]);
});

test("a test that is mended to the same size and date, or removed, counts at once", () => {
  const challenge = trial();
  const output = () => readExam(challenge, "go").cases[0].output().toString();
  expect([names(challenge), output()]).toEqual([["one", "secret"], "one"]);
  mendUnseen(challenge, "python/a.py");
  mendUnseen(challenge, "cases.yaml");
  expect([names(challenge), output()]).toEqual([["two", "secret"], "two"]);
  rmSync(join(challenge.folder, "tests/python/hidden.py"));
  expect(names(challenge)).toEqual(["two"]);
});

test("a full cache forgets what was used longest ago", () => {
  const cache = parsedOnce(250_000);
  const parsed = [];
  for (const name of "abacab") cache(name, [name.repeat(100_000)], () => parsed.push(name));
  expect(parsed.join("")).toBe("abcb");
});
