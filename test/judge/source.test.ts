import { expect, test } from "vitest";
import { repairCode } from "../../src/chat/paste/repair.js";
import { LANGUAGES } from "../../src/game/language.js";
import { SUPPORT } from "../../src/judge/languages/index.js";
import { fingerprintsOf } from "../../src/judge/likeness/fingerprints.js";
import { readInSlices } from "../../src/judge/source/effort.js";
import { descendants, parseInBackground } from "../../src/judge/source/syntax.js";
import { Unparsable } from "../../src/judge/source/trial.js";

/** Repeated, each costs its parser far more than the budget. */
const GARBAGE = {
  go: ";<-",
  python: "\\\n:\\:~",
  rust: "&)",
  typescript: "a=>}::",
  javascript: " =->~} ",
  cpp: "-*}!",
  java: "]+",
  c: "}*",
  ruby: "@é^);",
};
const repeated = (unit, length = 60_000) => unit.repeat(length / unit.length);
/** A valid program, on which Ruby's scanner fails an assertion. */
const LONG_HEREDOC = `puts <<${"A".repeat(300)}\nx\n${"A".repeat(300)}\n`;

test.each(LANGUAGES)("the parser gives up on contrived %s", async (language) => {
  await expect(parseInBackground(language, repeated(GARBAGE[language]))).rejects.toThrow(Unparsable);
});

test("source that aborts the parser costs nothing to the code queued behind it, even at the size limit", async () => {
  const [prints, tree] = await Promise.all([
    fingerprintsOf("ruby", LONG_HEREDOC),
    parseInBackground("python", `table = [${"1,".repeat(32_000)}]`),
  ]);
  expect(prints.size).toBe(0);
  expect(descendants(tree, "integer")).toHaveLength(32_000);
});

test("a paste that the parser gives up on is still repaired", async () => {
  const garbage = repeated(GARBAGE.typescript, 8000);
  expect((await repairCode("typescript", `“a”${garbage}`)).source).toBe(`"a"${garbage}`);
});

async function usesIn(language, source) {
  const tree = await parseInBackground(language, source);
  return readInSlices(source, SUPPORT[language].findUses(tree, { asProgram: true }));
}

test.each([
  ["python", `${"from a import *\n".repeat(300)}x = [${"b,".repeat(500)}]`],
  ["go", `package m\n${'import . "a"\n'.repeat(300)}var x = []int{${"A,".repeat(500)}}`],
  ["rust", `use ${"a::".repeat(450)}{${"b,".repeat(8000)}};`],
])("%s whose names multiply is given up on", async (language, source) => {
  await expect(usesIn(language, source)).rejects.toThrow(Unparsable);
});

test.each([
  ["python", `import a\nx = [${"a.b,".repeat(4000)}]`, "a.b"],
  ["go", `package m\nimport "a"\nvar x = []int{${"a.B,".repeat(4000)}}`, "a.B"],
  ["rust", `use std::a;\nfn f() { [${"a,".repeat(4000)}]; }`, "std::a"],
])("%s that is only dense is read whole", async (language, source, used) => {
  const uses = await usesIn(language, source);
  expect(uses.filter(({ name, onlyImported }) => name === used && !onlyImported)).toHaveLength(4000);
});

test.each([
  ["python", `x = [${"a.b,".repeat(4000)}]`],
  ["go", `package m\nvar x = []int{${"a.B,".repeat(4000)}}`],
  ["rust", `fn f() { [${"a::b,".repeat(4000)}]; }`],
  ["typescript", "a;".repeat(8000)],
])("other work goes on while dense %s is read", async (language, source) => {
  const tree = await parseInBackground(language, source);
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  await readInSlices(source, SUPPORT[language].findUses(tree, { asProgram: true }));
  clearImmediate(next);
  expect(turns).toBeGreaterThan(12);
});

test("readings that take turns do not share an allowance", async () => {
  const honest = `import a\nx = [${"a.b,".repeat(4000)}]`;
  const contrived = `${"from a import *\n".repeat(300)}x = [${"b,".repeat(500)}]`;
  const results = await Promise.allSettled([honest, contrived, honest].map((one) => usesIn("python", one)));
  expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
});

test("a long chain of calls in Python is read whole", async () => {
  const uses = await usesIn("python", `import a\na.b${'.replace("x", "y")'.repeat(200)}`);
  expect(uses.map(({ name }) => name)).toContain("a.b");
});
