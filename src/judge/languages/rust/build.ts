import { randomBytes } from "node:crypto";
import { BuildFailure, compilerFault, type Diagnostic, runCompiler } from "../../build-failure.js";
import { descendants, fieldText } from "../../syntax.js";
import type { Job, Test } from "../language.js";
import { NO_MAIN, parseDiagnostics } from "./messages.js";
import { type TestModule, testModule } from "./test-modules.js";

export const AS_PROGRAM: string[] = ["--extern", "whetstone=/runner/libwhetstone.rlib", "-o", "program"];

/** The tests are a child module of the solution, which lets them see private items and unexported macros. */
export async function buildTests({ container, source, tree, suite, settings }: Job): Promise<TestModule> {
  // The solution is compiled while the tests are on disk, and must not be able to name them to include_str!.
  const name = `t${randomBytes(12).toString("hex")}`;
  const module = testModule(suite, name, `${name}/mod.rs`);
  const body = source.replace(/^\uFEFF/, "").replace(/^#!(?!\s*\[)/, "//");
  const alias = settings.module ? ` extern crate self as ${settings.module};` : "";
  container.write({ "solution.rs": `${NO_MAIN}${body}\nmod ${name};${alias}\n` });
  const testsItsMacro = descendants(tree, "macro_definition").some((macro) =>
    suite.files.some((file) => file.source.includes(`${fieldText(macro, "name")}!`)),
  );
  await compileTests(module, async (tests) => {
    container.write({ [module.file]: tests });
    const built = await runCompiler(container, [...rustc(settings), ...AS_PROGRAM, "solution.rs"]);
    container.remove(name);
    if (built.exitCode === 0) return [];
    const diagnostics = parseDiagnostics(built.stderr.toString(), source, module, NO_MAIN);
    if (diagnostics.length === 0) throw compilerFault("rustc", built);
    return testsItsMacro ? diagnostics.map(blameMacro) : diagnostics;
  });
  return module;
}

export async function buildProgram({ container, source, settings }: Job): Promise<void> {
  container.write({ "solution.rs": source });
  const built = await runCompiler(container, [...rustc(settings), "-o", "program", "solution.rs"]);
  if (built.exitCode === 0) return;
  const diagnostics = parseDiagnostics(built.stderr.toString(), source);
  throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("rustc", built);
}

export function rustc({ edition = 2021, optimize }: Job["settings"]): string[] {
  return [
    ["/toolchain/bin/rustc", "--sysroot", "/toolchain", "--edition", String(edition), "--error-format=json"],
    ["--cap-lints", "allow", "-C", "debuginfo=0", "-C", "prefer-dynamic", "-C", "codegen-units=1"],
    // Optimising doubles the time to a verdict, so it is only for challenges that need it. Overflow still panics.
    optimize ? ["-C", "opt-level=2", "-C", "overflow-checks=on"] : [],
  ].flat();
}

/**
 * Compiles again without the tests that were allowed to fail and did. The compiler reports all the errors of one
 * phase together, so that is nearly always one more run, however many such tests there are.
 */
export async function compileTests(
  module: TestModule,
  compile: (tests: string) => Promise<Diagnostic[]>,
  without: Test[] = [],
): Promise<void> {
  const diagnostics = await compile(module.source(without));
  if (diagnostics.length === 0) return;
  const allowed = module.mayNotCompile.filter((test) => !without.includes(test));
  const excuses = diagnostics.map(({ testFile, line = 0, missing }) =>
    allowed.find(({ file, lines }) => !missing && file === testFile && lines[0] <= line && line <= lines[1]),
  );
  const unexcused = diagnostics.filter((_, index) => !excuses[index]);
  if (unexcused.length > 0) throw new BuildFailure(unexcused);
  await compileTests(module, compile, [...without, ...excuses.filter((test) => test !== undefined)]);
}

/** A test compiles with a right macro, so an error in it is the macro's doing even where the compiler blames the call. */
export function blameMacro(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, inMacro: diagnostic.inMacro ?? {} };
}
