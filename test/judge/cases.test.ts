import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { loadChallenge } from "../../src/catalog/load.js";
import { realJudge } from "../support/judge.js";
import { scratch } from "../support/scratch.js";

const judge = await realJudge();
afterAll(() => judge.close());

const CASES = `cases:
  - { name: big, hidden: true, description: Large., inputFile: big.in.gz, output: 24690 }
  - { name: small, input: "2\\n", output: 4 }`;

function doubling(cases = CASES) {
  const starters = ["go", "py", "rs", "ts"].map((extension) => [`double/starter.${extension}`, ""]);
  const folder = scratch({
    ...Object.fromEntries(starters),
    "double/challenge.yaml": "title: Double\ndifficulty: easy\nlimits: { cpuSeconds: 1 }",
    "double/statement.md": "Double it.",
    "double/tests/cases.yaml": cases,
    "double/tests/big.in.gz": gzipSync(`12345${" ".repeat(200_000)}`),
    "outside.txt": "",
  });
  return loadChallenge(join(folder, "double"));
}
const verdictOn = (language, source) => judge.judge({ challenge: doubling(), language, source });

/** Programs that read n, and print the expression on their third line. */
const PROGRAMS = {
  go: (e) => `import "fmt"\nfunc main() { var n int; fmt.Scan(&n)\nfmt.Println(${e}) }`,
  python: (e) => `if __name__ == "__main__":\n  n = int(input())\n  print(${e})`,
  rust: (e) =>
    `fn main() {\nlet n: usize = std::io::read_to_string(std::io::stdin()).unwrap().trim().parse().unwrap();\nprintln!("{}", ${e}); }`,
  typescript: (e) =>
    `import { readFileSync } from "node:fs";\nconst n = Number(readFileSync(0, "utf8"));\nconsole.log(${e});`,
};
const CRASHES = { go: "[]int{}[n]", python: "[][n]", rust: "vec![1][n]", typescript: "[n][n].toFixed()" };

describe.each(Object.keys(PROGRAMS))("%s", (language) => {
  const program = PROGRAMS[language];

  test("a right program passes every case, the visible ones first", async () => {
    const { verdict, tests } = await verdictOn(language, program("n * 2"));
    expect([verdict, tests.map(({ name }) => name)]).toEqual(["accepted", ["small", "big"]]);
  });

  test("a crash names the player's line and the input", async () => {
    expect(await verdictOn(language, program(CRASHES[language]))).toMatchObject({
      verdict: "runtime_error",
      failure: { test: "small", input: "2" },
      details: expect.stringMatching(/^line 3: /),
    });
  });

  test("a syntax error is a compile error with its line", async () => {
    const { verdict, details } = await verdictOn(language, program("n +* /"));
    expect([verdict, details]).toEqual(["compile_error", expect.stringMatching(/(line |solution.rs:)3:/)]);
  });
});

test("a visible case shows input, expected, actual and debugging output", async () => {
  expect(
    await verdictOn("python", "import sys; print('n is', input(), file=sys.stderr); print(5)"),
  ).toMatchObject({
    verdict: "wrong_answer",
    failure: { input: "2", expected: "4", actual: "5", message: 'Line 1 has "5" in place of "4".' },
    output: "n is 2",
  });
});

test("a hidden case shows none of them", async () => {
  const judgement = await verdictOn(
    "python",
    "import sys; n = int(input()); print(n, file=sys.stderr); print(n * n)",
  );
  expect(judgement.failure).toEqual({ test: "big" });
  expect(JSON.stringify(judgement)).not.toMatch(/12345|24690/);
});

test("no expected output is in the container", async () => {
  expect((await verdictOn("python", "import os; print(os.listdir('.'))")).failure.actual).toBe(
    "['solution.py']",
  );
});

test("the right output with a failing exit status is not accepted", async () => {
  expect((await verdictOn("python", "print(int(input()) * 2); exit(3)")).summary).toContain(
    "exited with status 3",
  );
});

test("after a time limit no more cases are run", async () => {
  const { verdict, tests } = await verdictOn("python", "for _ in range(10**9): pass");
  expect([verdict, tests.map(({ ran }) => ran)]).toEqual(["time_limit", [true, false]]);
});

test.each([
  ["go", "func solve() {}", "does not define func main"],
  ["rust", "fn solve() {}", "`main` function not found"],
])("a %s program without main is told so", async (language, source, told) => {
  const { verdict, summary, details } = await verdictOn(language, source);
  expect([verdict, `${summary}${details}`]).toEqual(["compile_error", expect.stringContaining(told)]);
});

test("TypeScript may read with readline, in the manner of CommonJS", async () => {
  const source = `if (require.main === module) require("readline").createInterface({ input: process.stdin })
    .on("line", (line: string) => console.log(Number(line) * 2));`;
  expect((await verdictOn("typescript", source)).verdict).toBe("accepted");
});

test.each([
  ["{ name: a, input: x }", "cases.0: needs either output or outputFile"],
  ["{ name: a, input: x, output: 1.50 }", "cases.0.output: must be text"],
  ["{ name: a, inputFile: gone, output: x }", "cases.0.inputFile: gone is missing"],
  ["{ name: a, inputFile: ../../outside.txt, output: x }", "is outside the challenge's folder"],
])("the faulty case %s is named on load", (entry, fault) => {
  expect(() => doubling(`cases: [${entry}]`)).toThrow(fault);
});
