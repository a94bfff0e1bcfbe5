import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Keeps the race detector on. */
export const GOROUTINE = "func Start() { go func() {}() }";

/** One small task in each language, with tests that the judge and the stock tools both run as they are. */
export const SOLUTIONS = {
  go: (n) =>
    `package solution\n\nconst Variant = ${n}\n\n${GOROUTINE}\n\nfunc Total(numbers []int) (total int) {\n\tfor _, number := range numbers {\n\t\ttotal += number\n\t}\n\treturn\n}\n`,
  python: (n) => `VARIANT = ${n}\n\n\ndef total(numbers):\n    return sum(numbers)\n`,
  rust: (n) =>
    `pub const VARIANT: u64 = ${n};\n\npub fn total(numbers: &[i64]) -> i64 {\n    numbers.iter().sum()\n}\n`,
  typescript: (n) =>
    `export const variant = ${n};\n\nexport const total = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);\n`,
};

const each = (write) => [0, 1, 2, 3, 4].map((n) => write(n, `${n}, 2, 3`, n + 5)).join("\n");

export const TESTS = {
  go: `package solution\n\nimport "testing"\n\n${each((n, list, sum) => `func TestSum${n}(t *testing.T) {\n\tif got := Total([]int{${list}}); got != ${sum} {\n\t\tt.Fatal(got)\n\t}\n}`)}\n`,
  python: `import unittest\nfrom solution import total\n\nclass Sums(unittest.TestCase):\n${each((n, list, sum) => `    def test_${n}(self):\n        self.assertEqual(total([${list}]), ${sum})`)}\n`,
  rust: `use solution::total;\n\n${each((n, list, sum) => `#[test]\nfn sum_${n}() {\n    assert_eq!(total(&[${list}]), ${sum});\n}`)}\n`,
  typescript: `import { expect, it } from "@jest/globals";\nimport { total } from "./solution.js";\n\n${each((n, list, sum) => `it("sum ${n}", () => {\n  expect(total([${list}])).toBe(${sum});\n});`)}\n`,
};

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text as string);
  }
}

/** Writes the task into a data folder as a challenge. */
export function writeChallenge(dataDir, id = "sum") {
  writeFiles(join(dataDir, "challenges", id), {
    "challenge.yaml":
      "title: Sum\ndifficulty: easy\nlanguages:\n  go:\n  python:\n  rust: { module: solution }\n  typescript:\n",
    "statement.md": "Add the numbers up. ".repeat(80),
    ...Object.fromEntries(["go", "py", "rs", "ts"].map((extension) => [`starter.${extension}`, "\n"])),
    "tests/go/sum_test.go": TESTS.go,
    "tests/python/sum_test.py": TESTS.python,
    "tests/rust/sum.rs": TESTS.rust,
    "tests/typescript/sum.test.ts": TESTS.typescript,
  });
}
