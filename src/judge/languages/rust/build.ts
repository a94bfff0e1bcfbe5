import { randomBytes } from "node:crypto";
import { BuildFailure, compilerFault, type Diagnostic } from "../build-failure.js";
import {
  applyEdits,
  childrenOfKind,
  descendants,
  type SourceEdit,
  fieldText,
  type Node,
} from "../../source/syntax.js";
import { withinEffort } from "../../source/effort.js";
import type { Job, Test } from "../language.js";
import { compile, inSomeEdition, programEditions, rustc, testEditions } from "./compiler.js";
import { equalityGuards } from "./equality.js";
import { NO_MAIN, parseDiagnostics } from "./messages.js";
import type { Recipe } from "./rebuild.js";
import { type TestModule, testModule } from "./test-modules.js";

export const AS_PROGRAM: string[] = ["--extern", "whetstone=/runner/libwhetstone.rlib", "-o", "program"];

export interface BuiltTests {
  module: TestModule;
  recipe: Recipe;
}

/** The tests are a child module of the solution, which lets them see private items and unexported macros. */
export async function buildTests(job: Job): Promise<BuiltTests> {
  const { container, source, tree, suite, settings } = job;
  // The solution is compiled while the tests are on disk, and must not be able to name them to include_str!.
  const name = `t${randomBytes(12).toString("hex")}`;
  const { edits, macros } = withinEffort(source, () => equalityGuards(job));
  const { inRoot, inTests } = crateAlias(tree, settings.module);
  const module = testModule(suite, name, `${name}/mod.rs`, { macros, items: inTests });
  const solution = (more: SourceEdit[]): string => {
    const body = applyEdits(source, [...edits, ...more])
      .replace(/^\uFEFF/, "")
      .replace(/^#!(?!\s*\[)/, "//");
    return `${NO_MAIN}${body}\nmod ${name}; ${inRoot}\n`;
  };
  container.write({ "solution.rs": solution([]) });
  const testsItsMacro = descendants(tree, "macro_definition").some((macro) =>
    suite.files.some((file) => file.source.includes(`${fieldText(macro, "name")}!`)),
  );
  return inSomeEdition(testEditions(settings), async (edition) => {
    const command = [...rustc(edition, job), ...AS_PROGRAM, "solution.rs"];
    const compiled = await compileTests(module, async (tests) => {
      container.write({ [module.file]: tests });
      const built = await compile(container, command);
      container.remove(name);
      if (built.exitCode === 0) return [];
      const diagnostics = parseDiagnostics(built.stderr.toString(), source, module, NO_MAIN);
      if (diagnostics.length === 0) throw compilerFault("rustc", built);
      return testsItsMacro ? diagnostics.map(blameMacro) : diagnostics;
    });
    const files: Recipe["files"] = (more) => ({ "solution.rs": solution(more), [module.file]: compiled });
    return { module, recipe: { command, files } };
  });
}

/** Lets the tests import the solution by `name`. If the solution has taken that name, each test module gets its own. */
function crateAlias(tree: Node, name: string | undefined): { inRoot: string; inTests: string } {
  if (!name) return { inRoot: "", inTests: "" };
  const items = childrenOfKind(tree, "mod_item", "struct_item", "enum_item", "trait_item", "type_item");
  const taken =
    items.some((item) => fieldText(item, "name") === name) ||
    childrenOfKind(tree, "use_declaration", "extern_crate_declaration").some((item) =>
      descendants(item, "identifier").some((identifier) => identifier.text() === name),
    );
  return taken
    ? { inRoot: "", inTests: `use crate as ${name};` }
    : { inRoot: `extern crate self as ${name};`, inTests: "" };
}

export function buildProgram(job: Job): Promise<Recipe> {
  const { container, source, settings } = job;
  container.write({ "solution.rs": source });
  return inSomeEdition(programEditions(settings), async (edition) => {
    const command = [...rustc(edition, job), "-o", "program", "solution.rs"];
    const built = await compile(container, command);
    if (built.exitCode === 0)
      return { command, files: (edits) => ({ "solution.rs": applyEdits(source, edits) }) };
    const diagnostics = parseDiagnostics(built.stderr.toString(), source);
    throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("rustc", built);
  });
}

/**
 * Compiles again without the tests that were allowed to fail and did. The compiler reports all the errors of one
 * phase together, so that is nearly always one more run, however many such tests there are.
 * Gives the source that compiled.
 */
export async function compileTests(
  module: TestModule,
  build: (tests: string) => Promise<Diagnostic[]>,
  without: Test[] = [],
): Promise<string> {
  const tests = module.source(without);
  const diagnostics = await build(tests);
  if (diagnostics.length === 0) return tests;
  const allowed = module.mayNotCompile.filter((test) => !without.includes(test));
  const excuses = diagnostics.map(({ testFile, line = 0, missing }) =>
    allowed.find(({ file, lines }) => !missing && file === testFile && lines[0] <= line && line <= lines[1]),
  );
  const unexcused = diagnostics.filter((_, index) => !excuses[index]);
  if (unexcused.length > 0) throw new BuildFailure(unexcused);
  return compileTests(module, build, [...without, ...excuses.filter((test) => test !== undefined)]);
}

/** A test compiles with a right macro, so an error in it is the macro's doing even where the compiler blames the call. */
export function blameMacro(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, inMacro: diagnostic.inMacro ?? {} };
}
