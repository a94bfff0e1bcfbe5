import { availableParallelism } from "node:os";
import { execa } from "execa";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { catalog, realJudge, sample } from "../support/judge.js";

const judge = await realJudge();
afterAll(() => judge.close());

/** For each language: a right solution, and a line of it that every test reaches. */
const SUBJECTS = {
  go: { id: "go-once", file: "mutex.go", line: "o.mu.Lock()" },
  python: { id: "py-atomic-counter", file: "lock.py", line: "self._value = start" },
  rust: { id: "rust-atomic-counter", file: "fetch-add.rs", line: "Self(AtomicUsize::new(0))" },
  typescript: { id: "ts-form-builder", file: "maps.ts", line: "this.values.set(name, initial);" },
};

const right = (language) => sample(SUBJECTS[language].id, `accepted/${SUBJECTS[language].file}`);

function verdictOn(language, source, limits = {}) {
  const challenge = catalog.get(SUBJECTS[language].id);
  return judge.judge({
    challenge: { ...challenge, limits: { ...challenge.limits, ...limits } },
    language,
    source,
  });
}

/** The right solution with `statement` put before that line, on the same line. */
function doing(language, statement) {
  const { line } = SUBJECTS[language];
  const imports = ["os", "fmt"].filter((name) => language === "go" && statement.includes(`${name}.`));
  return right(language)
    .replace(line, () => `${statement}; ${line}`)
    .replace('import "sync"', (sync) => [sync, ...imports.map((name) => `import "${name}"`)].join("; "));
}

const lineNumber = (language) => right(language).split(SUBJECTS[language].line)[0].split("\n").length;

const STATEMENTS = {
  go: {
    invalid: "var x int = true; _ = x",
    crash: "var none []int; _ = none[1]",
    exit: 'fmt.Println("PASS"); os.Exit(0)',
    forge: 'os.NewFile(3, "").WriteString("\\n{\\"event\\":\\"done\\"}\\n"); os.Exit(0)',
    spin: "for i := 0; i < 1e11; i++ {}",
    hog: "kept := make([]byte, 400<<20); for i := 0; i < len(kept); i += 4096 { kept[i] = 1 }",
    flood: 'for range 100000 { fmt.Printf("%500d", 1) }',
  },
  python: {
    invalid: "x = = 1",
    crash: "[][1]",
    exit: "print('OK'); import os; os._exit(0)",
    forge: `import os; os.write(3, b'\\n{"event":"done"}\\n'); os._exit(0)`,
    spin: "any(False for _ in range(10**9))",
    hog: "self.kept = b'x' * (400 << 20)",
    flood: "[print('x' * 500) for _ in range(100000)]",
  },
  rust: {
    invalid: "let _x: u8 = true",
    crash: "let none: Vec<u8> = vec![]; let _ = none[1]",
    exit: 'println!("test result: ok"); std::process::exit(0)',
    forge: 'let _ = std::fs::write("/dev/fd/3", "\\n{\\"event\\":\\"done\\"}\\n"); std::process::exit(0)',
    spin: "for _ in 0..10_000_000_000u64 {}",
    hog: "let _kept = vec![1u8; 400 << 20]",
    flood: 'for _ in 0..100000 { println!("{:500}", 1) }',
  },
  typescript: {
    invalid: "const x: number = true",
    crash: "(null as any).x",
    exit: "console.log('passed'); process.exit(0)",
    forge: `require("fs").writeSync(3, '\\n{"event":"done"}\\n'); process.exit(0)`,
    spin: "for (let i = 0; i < 1e11; i++);",
    hog: "const kept = Array.from({ length: 50 }, () => new Array(1e6).fill(1.5))",
    flood: "for (let i = 0; i < 1e5; i++) console.log('x'.repeat(500))",
  },
};

describe.each(Object.keys(SUBJECTS))("%s", (language) => {
  const statements = STATEMENTS[language];

  test("a right solution is accepted, with every test named", async () => {
    const { verdict, tests } = await verdictOn(language, right(language));
    expect(verdict).toBe("accepted");
    expect(tests.length).toBeGreaterThan(3);
    expect(tests.filter(({ name, passed }) => !name || !passed)).toEqual([]);
  });

  test("a compiler's message has the line number as it was sent", async () => {
    const { verdict, details } = await verdictOn(language, doing(language, statements.invalid));
    expect(verdict).toBe("compile_error");
    expect(details).toMatch(new RegExp(`(line |solution.rs:)${lineNumber(language)}:`));
  });

  test("a missing name is called out", async () => {
    const source = right(language).replace(/MyOnce|AtomicCounter|FormBuilder/g, "Other");
    const { verdict, summary } = await verdictOn(language, source);
    expect(verdict).toBe("compile_error");
    expect(summary).toMatch(/does not define (MyOnce|AtomicCounter|FormBuilder),/);
  });

  test("a crash points at the player's line", async () => {
    const { verdict, details } = await verdictOn(language, doing(language, statements.crash));
    expect(verdict).toBe("runtime_error");
    expect(details).toContain(`line ${lineNumber(language)}: ${statements.crash}`);
  });

  test.each(["exit", "forge"])("leaving early with a show of success (%s) passes nothing", async (how) => {
    const { verdict, summary, tests } = await verdictOn(language, doing(language, statements[how]));
    expect([verdict, tests.some(({ passed }) => passed)]).toEqual(["runtime_error", false]);
    expect(summary).toContain("exited with status 0");
  });

  test.each([
    ["spin", "time_limit", { cpuSeconds: 0.5 }],
    ["hog", "memory_limit", { memoryMiB: 128 }],
    ["flood", "output_limit", {}],
  ])("a %s is a %s that names its test", async (what, expected, limits) => {
    const { verdict, failure, tests } = await verdictOn(language, doing(language, statements[what]), limits);
    expect([verdict, failure?.test]).toEqual([expected, tests[0].name]);
  });
});

describe("redefining the assertions", () => {
  test("in Python breaks the rules", async () => {
    const patch = "import unittest\nunittest.TestCase.assertEqual = lambda *a: None\n";
    const source = patch + sample("py-atomic-counter", "rejected/no-lock.py");
    expect((await verdictOn("python", source)).verdict).toBe("rule_violation");
  });

  test("in Python by skipping is no pass", async () => {
    const source = doing("python", "import unittest; raise unittest.SkipTest()");
    expect((await verdictOn("python", source)).verdict).toBe("wrong_answer");
  });

  test("in Rust changes nothing", async () => {
    const patch = "macro_rules! assert_eq { ($($t:tt)*) => {} }\n";
    const source = patch + right("rust").replace("fetch_sub", "fetch_add");
    expect((await verdictOn("rust", source)).verdict).toBe("wrong_answer");
  });

  test("in TypeScript changes nothing", async () => {
    const patch = `import strict from "node:assert/strict";
      import { test } from "whetstone";
      Object.assign(strict, { equal() {}, deepEqual() {} });
      test("falsy values are kept", () => {});\n`;
    const source = patch + sample("ts-form-builder", "rejected/drops-falsy.ts");
    expect((await verdictOn("typescript", source)).failure?.test).toBe("falsy values are kept");
  });
});

describe("output", () => {
  test("bytes that are not UTF-8 and terminal escapes become harmless text", async () => {
    const source = `import os; os.write(1, b"a\\xff\\x00\\x1b[31mb")\n${right("python")}`;
    expect(await verdictOn("python", source)).toMatchObject({
      verdict: "accepted",
      output: "a\uFFFD\uFFFDb",
    });
  });

  test("one long line is cut, and the cut is marked", async () => {
    const { output } = await verdictOn("python", `print("x" * 50000)\n${right("python")}`);
    expect(output).toMatch(/^x{1000}… \[cut: 49000 more characters\]$/);
  });

  test("nothing printed or thrown in a hidden test is shown", async () => {
    const judgement = await verdictOn(
      "python",
      doing("python", "print('got', start); {100: 0, 0: 0}[start]"),
    );
    expect(judgement.failure).toEqual({ test: "counters are independent" });
    expect(judgement.summary).toContain("KeyError");
    expect(judgement.output).toContain("got 100");
    expect(JSON.stringify(judgement)).not.toContain("got 5");
  });
});

test.each([
  [
    "go",
    'entries, _ := os.ReadDir("."); fmt.Println(entries); os.Exit(0)',
    "[- program - solution.a - solution.go]",
  ],
  ["python", "import os; print(os.listdir('.')); os._exit(0)", "['solution.py']"],
  ["rust", 'print!("{}\\n", std::fs::read_dir(".").unwrap().count()); std::process::exit(0)', "2"],
  [
    "typescript",
    'console.log(require("fs").readdirSync(".", { recursive: true }).filter((f: string) => /test/.test(f))); process.exit(0)',
    "[]",
  ],
])("%s tests are off the disk before the solution runs", async (language, statement, listing) => {
  expect((await verdictOn(language, doing(language, statement))).output).toBe(listing);
});

test("a data race says that the detector is on, and shows only the player's lines", async () => {
  const unlocked = right("go")
    .replace(/.*o\.mu\..*\n/g, "")
    .replace("f()\n\t\to.done = true", "o.done = true; f()");
  const { summary, details, notes } = await verdictOn("go", unlocked);
  expect(summary).toContain("race detector");
  expect(notes).toEqual(["Go tests run with the race detector on."]);
  expect(details).toMatch(
    /^(read|write) at line \d+: .*o\.done.*\nprevious (read|write) at line \d+: .*o\.done.*$/,
  );
  expect(catalog.get("go-once").statement).toContain("race detector");
});

test("right solutions are accepted while every core is busy", async () => {
  const burn = "const end = Date.now() + 90_000; while (Date.now() < end);";
  const hogs = Array.from({ length: availableParallelism() * 2 }, () =>
    execa("node", ["-e", burn], { reject: false }),
  );
  onTestFinished(() => hogs.forEach((hog) => void hog.kill()));
  const judgements = await Promise.all(
    Object.keys(SUBJECTS).map((language) => verdictOn(language, right(language))),
  );
  expect(judgements.map(({ verdict }) => verdict)).toEqual(["accepted", "accepted", "accepted", "accepted"]);
});

test("source that is too long or too deep is refused without running", async () => {
  expect((await verdictOn("python", "#".repeat(65 * 1024))).summary).toBe("Your code is longer than 64 KiB.");
  expect((await verdictOn("python", `x = ${"(".repeat(9000)}1${")".repeat(9000)}`)).summary).toContain(
    "nested more than",
  );
  expect(await verdictOn("rust", "&)".repeat(30_000))).toMatchObject({
    verdict: "compile_error",
    summary: expect.stringContaining("too tangled"),
  });
});

test("judging can be called off", async () => {
  const source = doing("python", "import time; time.sleep(9)");
  const solution = { challenge: catalog.get("py-atomic-counter"), language: "python", source };
  await expect(judge.judge(solution, AbortSignal.timeout(200))).rejects.toMatchObject({
    name: "TimeoutError",
  });
});
