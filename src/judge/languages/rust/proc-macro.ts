import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { BuildFailure, compilerFault, runCompiler } from "../build-failure.js";
import { runBuild, type Turn } from "../../sandbox/build.js";
import { RUNNERS_FOLDER } from "../../sandbox/runner-cache.js";
import { WORK_FOLDER } from "../../sandbox/sandbox.js";
import {
  applyEdits,
  childrenOfKind,
  descendants,
  type SourceEdit,
  fieldText,
  type Node,
} from "../../source/syntax.js";
import type { Job } from "../language.js";
import { AS_PROGRAM, blameMacro, type BuiltTests, compileTests } from "./build.js";
import { CARGO_ENV, type Edition, inSomeEdition, rustc, testEditions } from "./compiler.js";
import { parseDiagnostics } from "./messages.js";
import { attributesOf, type TestModule, testModule } from "./test-modules.js";

const CRATES = "/runner/crates";
const AS_PROC_MACRO = [
  [
    "--crate-type",
    "proc-macro",
    "--extern",
    "proc_macro",
    "-L",
    `dependency=${CRATES}`,
    "-o",
    "libsolution.so",
  ],
  // The compiler opens a crate only if the solution names it.
  ...["syn", "quote", "proc_macro2"].map((name) => ["--extern", `${name}=${CRATES}/lib${name}.rlib`]),
].flat();
const WITH_PROC_MACRO = ["--extern", `solution=${WORK_FOLDER}/libsolution.so`, "--json=artifacts", "-"];

/** Tries again for the crates if `prepare.sh` noted that they are missing. The answer changes once they arrive. */
export async function retryCrates(cacheDir: string, compiler: string, turn?: Turn): Promise<string> {
  const note = join(cacheDir, "rust-crates.state");
  const state = (await readFile(note, "utf8").catch(() => "")).trim();
  if (state !== "missing") return state;
  const script = join(RUNNERS_FOLDER, "rust/crates/build.sh");
  if (await runBuild(["sh", script], { ...(await turn?.()), env: { CACHE: cacheDir, RUSTC: compiler } }))
    return "";
  const mended = `fetched ${Date.now()}`;
  await writeFile(note, mended);
  return mended;
}

/** The macro runs inside the compiler, so the tests come on standard input, which is read out before it starts. */
export async function buildWithProcMacro(job: Job): Promise<BuiltTests> {
  const { container, source, suite, settings } = job;
  const module = testModule(suite, "rust_out", "<anon>");
  await inSomeEdition(testEditions(settings), (edition) => buildMacro(job, module, edition));
  const flags = [...rustc(testEditions(settings)[0], job), ...AS_PROGRAM, ...WITH_PROC_MACRO];
  const inputOf = (tests: string): string => `#![no_main] #[macro_use] extern crate solution; ${tests}`;
  const compiled = await compileTests(module, async (tests) => {
    const built = await runCompiler(container, flags, { env: CARGO_ENV, input: inputOf(tests) });
    const output = built.stderr.toString();
    if (built.exitCode === 0 && output.includes('"emit":"link"')) return [];
    const diagnostics = parseDiagnostics(output, source, module);
    if (diagnostics.length > 0) return diagnostics.map(blameMacro);
    if (/"message":"(linking|linker|could not|failed to)/.test(output)) throw compilerFault("rustc", built);
    return [{ message: "The macro ended the compiler: it exited, aborted or overflowed its stack." }];
  });
  return { module, recipe: { command: flags, files: () => ({}), input: inputOf(compiled) } };
}

async function buildMacro(job: Job, module: TestModule, edition: Edition): Promise<void> {
  const { container, source, tree } = job;
  container.write({ "solution.rs": applyEdits(source, freedoms(tree)) });
  const built = await runCompiler(container, [...rustc(edition, job), ...AS_PROC_MACRO, "solution.rs"], {
    env: CARGO_ENV,
  });
  if (built.exitCode === 0) return;
  const output = built.stderr.toString();
  // A solution can print the same words with compile_error!, so the folder has the last say.
  if (output.includes("extern location for")) {
    const { exitCode } = await runCompiler(container, ["/bin/sh", "-c", `test -d ${CRATES}`]);
    if (exitCode !== 0) {
      throw new Error(
        "The crates syn, quote and proc-macro2 are missing: let cargo reach crates.io, run `whetstone setup`, and restart.",
      );
    }
  }
  const diagnostics = parseDiagnostics(output, source, module);
  throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("rustc", built);
}

/** Makes each macro `pub`, and leaves out a demo `main`, which could neither be `pub` nor call the macro here. */
function freedoms(tree: Node): SourceEdit[] {
  const mainIsCalled = descendants(tree, "identifier").filter((node) => node.text() === "main").length > 1;
  return childrenOfKind(tree, "function_item").flatMap((item): SourceEdit[] => {
    const { start } = item.range();
    if (attributesOf(item).some((attribute) => /^#\[\s*proc_macro/.test(attribute.text()))) {
      const [visibility] = childrenOfKind(item, "visibility_modifier");
      return [visibility ? { ...visibility.range(), text: "pub" } : { start, end: start, text: "pub " }];
    }
    const isDemo = fieldText(item, "name") === "main" && !mainIsCalled;
    return isDemo ? [{ start, end: start, text: "#[cfg(any())] " }] : [];
  });
}
