import { afterAll, describe, expect, test } from "vitest";
import { mayRace } from "../../../src/judge/languages/go/concurrency.js";
import { findUses } from "../../../src/judge/languages/go/uses.js";
import { readWhole } from "../../../src/judge/source/effort.js";
import { findViolation } from "../../../src/judge/source/rules.js";
import { parseSource } from "../../../src/judge/source/syntax.js";
import { catalog, realJudge, sample } from "../../support/judge.js";
import { scratch } from "../../support/scratch.js";

const uses = (source, name) =>
  findViolation(
    [{ forbid: [name], message: "" }],
    readWhole(findUses(parseSource("go", `package p\n${source}\n`), { asProgram: false })),
  ) !== undefined;

describe("rules", () => {
  test.each([
    ["a plain import", 'import "sync"\nvar o sync.Once', "sync.Once"],
    ["an alias", 'import s "sync"\ntype T struct{ s.Once }', "sync.Once"],
    ["a dot import", 'import . "sync"\nvar o Once', "sync.Once"],
    ["a raw import path", "import `sync`\nvar o sync.Once", "sync.Once"],
    ["an escaped import path", 'import "\\x73ync"\nvar o sync.Once', "sync.Once"],
    ["a function value", 'import "sync"\nvar f = sync.OnceFunc', "sync.OnceFunc"],
    ["a generic call", 'import "sync"\nvar f = sync.OnceValue[int](nil)', "sync.OnceValue"],
    [
      "the value of a variable that hides the package",
      'import "sync"\nfunc f() { sync := new(sync.Once); _ = sync }',
      "sync.Once",
    ],
    [
      "a main that is called",
      'import "sync"\nfunc main() { var _ sync.Once }\nfunc f() { main() }',
      "sync.Once",
    ],
    ["a nested package", 'import "sync/atomic"\nvar n atomic.Int64', "sync/atomic"],
    ["a method", "func f() { c.mu.RLock() }", ".RLock"],
    ["a channel type", "var c chan int", "chan"],
    ["a receive", 'import "time"\nfunc f() { <-time.After(1) }', "chan"],
  ])("see a use through %s", (_how, source, name) => {
    expect(uses(source, name)).toBe(true);
  });

  test.each([
    ["a comment", 'import "sync"\n// sync.Once\nvar m sync.Mutex /* sync.Once */'],
    ["a string", 'import "sync"\nvar a, b = "sync.Once", `sync.Once`'],
    ["one's own type", 'import "sync"\ntype Once struct{ sync.Mutex }\nvar o Once'],
    ["a parameter that hides the package", 'import "sync"\nfunc f(sync T) { sync.Once() }'],
    ["a variable that hides the package", 'import "sync"\nfunc f() { sync := T{}; sync.Once() }'],
    ["another package under that name", 'import sync "strings"\nvar o sync.Once'],
    [
      "a field beside a dot import",
      'import . "sync"\ntype T struct{ Once bool }\nfunc f(t T) { t.Once = true }',
    ],
    ["a main that never runs", 'import "sync"\nfunc main() { var _ sync.Once }'],
  ])("do not take %s for sync.Once", (_what, source) => {
    expect(uses(source, "sync.Once")).toBe(false);
  });
});

test.each([
  ["a goroutine", "func f() { go f() }", true],
  ["a timer's function", 'import . "time"\nvar _ = AfterFunc', true],
  ["a parallel test", 'import "testing"\nfunc f(t *testing.T) { t.Parallel() }', true],
  ["a package that starts goroutines", 'import "sync"', true],
  ["the harness", 'import "whetstone"', true],
  ["an escaped import path", 'import "\\x73ync"', true],
  ["syntax that the parser cannot read", "func f() { ) }", true],
  ["only the word go", 'import ("fmt"; "math/big")\n// go f()\nvar s = "go f()"', false],
])("whether a file with %s needs the race detector", (_what, source, needed) => {
  expect(mayRace(parseSource("go", `package p\n${source}\n`))).toBe(needed);
});

describe("the judge", async () => {
  const judge = await realJudge();
  afterAll(() => judge.close());
  const verdictOn = (source) => judge.judge({ challenge: catalog.get("go-once"), language: "go", source });
  const right = sample("go-once", "accepted/mutex.go");
  const importing = (line) => right.replace('import "sync"', `import "sync"; import ${line}`);

  test.each([
    ["no package clause", right.replace("package solution", "")],
    [
      "another package name after non-ASCII text",
      right.replace("package solution", "// é 🙂\npackage testing"),
    ],
    ["its own main", `${right.replace("package solution", "package main")}func main() { panic("demo") }`],
    [
      "helpers named like the tests' own, their imports and builtins",
      `${right}func dawdle() {}\nfunc TestLaterCallsRunNothing() {}\nvar whetstone, testing, solution, len int\ntype any bool`,
    ],
    [
      "the rest of sync and sync/atomic",
      `${importing('"sync/atomic"')}func init() {
        var (rw sync.RWMutex; m sync.Map; v atomic.Value; p atomic.Pointer[sync.Pool]; u atomic.Uintptr; w sync.WaitGroup)
        sync.NewCond(rw.RLocker()).Broadcast(); m.Store(1, 2); v.Store(3); p.Store(&sync.Pool{}); w.Wait()
        if got, _ := m.Load(1); got != 2 || v.Swap(4) != 3 || p.Load() == nil || u.Add(5) != 5 || !rw.TryLock() { panic("differs") }
      }`,
    ],
  ])("accepts a solution with %s", async (_what, source) => {
    expect(await verdictOn(source)).toMatchObject({ verdict: "accepted" });
  });

  test("refuses an import of a stand-in, which would hide sync.Once from the rule", async () => {
    const { verdict, details } = await verdictOn(`${importing('s "whetstone/standin/sync"')}var _ s.Once`);
    expect(verdict).toBe("compile_error");
    expect(details).toContain("only the standard library");
  });

  test("speaks of sync in compiler messages, not of its stand-in", async () => {
    const { details } = await verdictOn(right.replace("o.mu.Lock()", "o.mu.Lok()"));
    expect(details).toContain("sync.Mutex");
    expect(details).not.toContain("standin");
  });

  test("under sequential tests, turns the race detector on only for a solution that could race", async () => {
    const folder = scratch({
      "tests/go/one_test.go":
        'package p\nimport "testing"\nfunc TestOne(t *testing.T) { if One() != 1 { t.Fail() } }',
    });
    const challenge = {
      ...catalog.get("go-once"),
      folder,
      variants: { go: { judgedBy: "tests", rules: [] } },
    };
    const on = (source) => judge.judge({ challenge, language: "go", source });
    expect(await on("func One() int { return 1 }")).toMatchObject({ verdict: "accepted", notes: [] });
    const racy =
      "func One() (n int) { c := make(chan int); go func() { n = 1; c <- 0 }(); n = 1; <-c; return }";
    expect((await on(racy)).summary).toContain("race detector");
  });

  test("names a misspelt method as missing", async () => {
    expect((await verdictOn(right.replace(") Do(", ") Doo("))).summary).toContain(
      "does not define MyOnce.Do",
    );
  });
});
