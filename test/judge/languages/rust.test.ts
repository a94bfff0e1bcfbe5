import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createJudge } from "../../../src/judge/create-judge.js";
import { examiner } from "../../../src/judge/judge-solution.js";
import { WAITING_COMPILER } from "../../../src/judge/languages/rust/compiler.js";
import { findUses } from "../../../src/judge/languages/rust/uses.js";
import { openSandbox } from "../../../src/judge/sandbox/open-sandbox.js";
import { readWhole } from "../../../src/judge/source/effort.js";
import { findViolation } from "../../../src/judge/source/rules.js";
import { parseSource } from "../../../src/judge/source/syntax.js";
import { cacheDir, catalog, realJudge, sample } from "../../support/judge.js";
import { scratch } from "../../support/scratch.js";

const judge = await realJudge();
afterAll(() => judge.close());

const verdictOn = (id, source) => judge.judge({ challenge: catalog.get(id), language: "rust", source });
const breaks = (rule, source) =>
  findViolation([{ ...rule, message: "broken" }], readWhole(findUses(parseSource("rust", source)))) !==
  undefined;

test("a compiler that was started ahead is the one that builds the solution", async () => {
  const sandbox = await openSandbox({ cacheDir, sandbox: "bubblewrap" });
  await sandbox.prepare("rust");
  const container = await sandbox.open("rust");
  onTestFinished(() => container.close());
  container.preload(WAITING_COMPILER);
  const run = vi.spyOn(container, "run");
  const challenge = catalog.get("rust-atomic-counter");
  const source = sample(challenge.id, "accepted/fetch-add.rs");
  const examine = examiner({ challenge, language: "rust", source }, { container, version: "" });
  expect(await examine()).toMatchObject({ verdict: "accepted" });
  expect(run.mock.calls[0][0]).toEqual(WAITING_COMPILER);
});

describe("a ban on Mutex", () => {
  const ban = { forbid: ["std::sync::Mutex"] };

  test.each([
    ["a full path", "fn f() { ::std::sync::Mutex::new(0); }"],
    ["an alias", "use std::sync::Mutex as Turn;"],
    ["an alias of its module", "use std::sync as s; fn f() { s::Mutex::new(0); }"],
    ["an alias of the crate", "extern crate std as x; type T = x::sync::Mutex<u8>;"],
    ["a glob", "use std::sync::*; struct S(Mutex<u8>);"],
    ["a nested use tree", "use std::{fmt, sync::{atomic::{self}, Mutex}};"],
    ["self in a use tree", "use std::sync::{self, Arc}; struct S(sync::Mutex<u8>);"],
    ["a re-export", "mod m { pub use std::sync::*; } struct S(m::Mutex<u8>);"],
    ["a macro's definition", "macro_rules! m { () => { std::sync::Mutex::new(0) } }"],
    ["a macro's arguments", "use std::sync::*; fn f() { vec![Mutex::new(0)]; }"],
    ["a raw identifier", "type T = std::sync::r#Mutex<u8>;"],
  ])("is broken through %s", (_, source) => expect(breaks(ban, source)).toBe(true));

  test.each([
    ["comments", "// std::sync::Mutex\n/* use std::sync::Mutex; */ /// std::sync::Mutex\nfn f() {}"],
    ["strings", 'fn f() { println!("std::sync::Mutex"); let _ = r#"std::sync::Mutex"#; }'],
    ["a glob that is not used for it", "use std::sync::*; struct S(Arc<u8>);"],
    ["an own type of that name", "use std::sync::*; struct Mutex; fn f() -> Mutex { Mutex }"],
    ["an own variant of that name", "use std::sync::*; enum Kind { Mutex } fn f() { Kind::Mutex; }"],
    ["another type under that name", "use std::cell::Cell as Mutex; struct S(Mutex<u8>);"],
    ["a test module", "#[cfg(test)] mod tests { use std::sync::Mutex; }"],
  ])("is not broken by %s", (_, source) => expect(breaks(ban, source)).toBe(false));
});

test.each([
  [true, "use core::sync::atomic::AtomicI32 as A; struct S(A);"],
  [true, "use std::sync::atomic::*; struct S(AtomicI32);"],
  [false, "use std::sync::atomic::AtomicI32; struct S(i32);"],
  [false, "struct AtomicI32; struct S(AtomicI32);"],
])("that AtomicI32 is used is %s of `%s`", (met, source) => {
  expect(breaks({ require: ["std::sync::atomic::AtomicI32"] }, source)).toBe(!met);
});

describe("a solution", () => {
  const id = "rust-numbered-format-macro";
  const right = sample(id, "accepted/split.rs");

  test.each([
    ["leave out pub and macro_export", right.replace("pub ", "").replace("#[macro_export]", "")],
    ["keep its own main", `${right}\nfn main() { std::process::exit(1) }`],
    ["have inner attributes", `\uFEFF//! Docs.\n#![forbid(unsafe_code)]\n#![deny(warnings)]\n${right}`],
    ["keep a failing test module", `${right}\n#[cfg(test)] mod tests { #[test] fn fails() { panic!() } }`],
    [
      "name its helpers like the tests' own",
      `${right}\nmod visible {} mod hidden {} struct OnlyDisplay; fn two_digits() {} fn printed() {}`,
    ],
    ["export its macro from a module", right.replace(/#\[macro_export\].*/s, "mod inner { $& }")],
  ])("may %s", async (_, source) => {
    expect(await verdictOn(id, source)).toMatchObject({ verdict: "accepted" });
  });

  test("is told which name is missing", async () => {
    const { summary } = await verdictOn(id, right.replace("simple_format", "simple_fromat"));
    expect(summary).toContain("does not define simple_format");
  });

  test("is told for which hidden test its macro does not expand, but not the call", async () => {
    const judgement = await verdictOn(id, right.replace("$argument:expr)*", "$argument:expr)+"));
    expect(judgement).toMatchObject({ verdict: "compile_error", failure: { test: "gives a string" } });
    expect(JSON.stringify(judgement)).not.toContain("plain");
  });
});

test("captured output is shown beside what was expected", async () => {
  const source = 'macro_rules! my_println { ($($t:tt)*) => { print!("no newline") } }';
  const { failure } = await verdictOn("rust-println-macro", source);
  expect(failure).toMatchObject({ expected: '"Hello\\n"', actual: '"no newline"' });
});

describe("a proc macro", () => {
  const id = "rust-format-proc-macro";
  const doing = (statement) => `#[proc_macro]
    fn my_format(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
      ${statement};
      format!("format!({input})").parse().unwrap()
    }`;

  test("may lack pub, print, and keep a main and tests", async () => {
    const extras = "/* é🦀 */ pub fn main() {} #[cfg(test)] mod tests { #[test] fn fails() { panic!() } }";
    const source = `${extras}\n${doing('eprint!("{{ {input}")')}`;
    expect(await verdictOn(id, source)).toMatchObject({ verdict: "accepted" });
  });

  test("that panics is told the test and its own message", async () => {
    const judgement = await verdictOn(id, doing('assert!(!input.to_string().contains("max"), "no calls")'));
    expect(judgement).toMatchObject({
      verdict: "compile_error",
      failure: { test: "fills each placeholder" },
    });
    expect(judgement.details).toContain("no calls");
  });

  test("that panics with a hidden call does not show it", async () => {
    const judgement = await verdictOn(id, doing('assert!(!input.to_string().contains("Ok"), "{input}")'));
    expect(judgement.failure).toEqual({ test: "commas between type arguments" });
    expect(JSON.stringify(judgement)).not.toContain("unwrap");
  });

  test("finds no tests on the disk", async () => {
    const look = `for entry in std::fs::read_dir(".").unwrap() {
      assert!(entry.unwrap().file_name().to_string_lossy().contains("solution"))
    }`;
    expect(await verdictOn(id, doing(look))).toMatchObject({ verdict: "accepted" });
  });

  test("that ends the compiler has not compiled", async () => {
    expect(await verdictOn(id, doing("std::process::exit(0)"))).toMatchObject({ verdict: "compile_error" });
  });

  test("under another name is told which name is missing", async () => {
    const { summary } = await verdictOn(id, doing("").replace("my_format", "my_fromat"));
    expect(summary).toContain("does not define my_format");
  });
});

test("without the crates only solutions that use them wait, until a later set-up has them", async () => {
  const cache = scratch();
  onTestFinished(() => {
    vi.unstubAllEnvs();
  });
  vi.stubEnv("CARGO_HOME", join(cache, "cargo"));
  vi.stubEnv("CARGO_NET_OFFLINE", "true");
  const challenge = catalog.get("rust-format-proc-macro");
  async function afterSetUp(file) {
    const fresh = await createJudge({ cacheDir: cache, sandbox: "bubblewrap", languages: ["rust"] });
    const source = sample(challenge.id, `accepted/${file}`);
    return fresh.judge({ challenge, language: "rust", source }).finally(() => fresh.close());
  }

  expect(await afterSetUp("no-crates.rs")).toMatchObject({ verdict: "accepted" });
  expect(await afterSetUp("syn.rs")).toMatchObject({
    verdict: "judge_error",
    cause: expect.stringContaining("whetstone setup"),
  });
  for (const name of readdirSync(cacheDir).filter((entry) => entry.startsWith("rust-crates-"))) {
    cpSync(join(cacheDir, name), join(cache, name), { recursive: true });
  }
  expect(await afterSetUp("syn.rs")).toMatchObject({ verdict: "accepted" });
});
