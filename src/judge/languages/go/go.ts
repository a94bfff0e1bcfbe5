import { join } from "node:path";
import { BuildFailure, compilerFault, runCompiler } from "../../build-failure.js";
import type { Container } from "../../sandbox/sandbox.js";
import { outputLines, probeToolchain } from "../../sandbox/toolchain.js";
import {
  childrenOfKind,
  commentAbove,
  fieldText,
  lineOf,
  linesOf,
  type Node,
  parseSource,
} from "../../syntax.js";
import { type LanguageSupport, readableName, type Test } from "../language.js";
import { runProgram } from "../run-program.js";
import { explainCrash, parseDiagnostics, tidyFault } from "./messages.js";
import { findUses } from "./uses.js";

/** The compiler and linker live for a moment, in which collecting garbage or telemetry is wasted work. */
const TOOL_ENV = { GOGC: "off", GOMEMLIMIT: "1GiB", GOMAXPROCS: "2", HOME: "" };
/** Four threads whatever the host has, so that goroutines interleave alike everywhere. */
const RUN_ENV = { GOMAXPROCS: "4", GORACE: "halt_on_error=1 atexit_sleep_ms=0" };
/** Tests that import this get a solution whose `sync` and `sync/atomic` give way to other goroutines. */
const INTERLEAVE_IMPORT = '"whetstone/interleave"';

export const go: LanguageSupport = {
  async findToolchain(cacheDir) {
    const [version, binary] = await probeToolchain(
      {
        label: "Go",
        program: "go",
        async ask(program) {
          const [version = "", root = ""] = await outputLines(program, "env", "GOVERSION", "GOROOT");
          return [version, join(root, "bin/go")];
        },
        // Loop variables changed their meaning in 1.22, and verdicts would change with them.
        minimum: "1.22",
        cure: "install Go 1.22 or later from https://go.dev/dl",
      },
      cacheDir,
    );
    return { version, mounts: {}, env: { GO: binary } };
  },

  findTests: (tree, source) =>
    childrenOfKind(tree, "function_declaration")
      .filter((node) => /^Test(?![a-z])/.test(fieldText(node, "name")))
      .filter((node) => fieldText(node, "parameters").includes("testing.T"))
      .map((node) => ({
        id: fieldText(node, "name"),
        name: readableName(fieldText(node, "name")),
        description: commentAbove(source, lineOf(node)),
        lines: linesOf(node),
      })),

  findUses,

  // The solution is a package of its own, so none of its names can meet one of the tests'.
  async runTests(job) {
    const { container, source, tree, suite } = job;
    container.write({ "solution.go": inPackage("solution", source, tree) });
    const interleaved = suite.files.some((file) => file.source.includes(INTERLEAVE_IMPORT));
    await compile(container, "solution", interleaved ? "interleaved" : "public", ["solution.go"]);

    const files = Object.fromEntries(
      suite.files.map(({ name, source }) => [
        `tests/${name}`,
        inPackage("main", source, parseSource("go", source)),
      ]),
    );
    files["tests/_main.go"] = mainFile(suite.tests);
    container.write(files);
    await compile(container, "main", "tests", Object.keys(files));
    container.remove("tests");

    const link = [
      "/runner/link",
      "-race",
      "-linkmode=internal",
      "-s",
      "-w",
      "-importcfg",
      "/runner/race.tests",
    ];
    const linked = await runCompiler(container, [...link, "-o", "program", "main.a"], { env: TOOL_ENV });
    if (linked.exitCode !== 0) {
      // Only a linkname directive lets source that compiles fail to link.
      if (!source.includes("//go:linkname")) throw compilerFault("The Go linker", linked);
      throw new BuildFailure([{ message: linked.stderr.toString() }]);
    }
    container.remove("main.a");

    return runProgram(job, RUN_ENV, tidyFault);
  },

  explainCrash,
  notes: ["Go tests run with the race detector on."],
};

async function compile(container: Container, name: string, imports: string, files: string[]): Promise<void> {
  const flags = ["-race", "-complete", "-dwarf=false", "-pack", "-importcfg", `/runner/race.${imports}`];
  const command = ["/runner/compile", ...flags, "-p", name, "-o", `${name}.a`, ...files];
  const result = await runCompiler(container, command, { env: TOOL_ENV });
  if (result.exitCode === 0) return;
  const diagnostics = parseDiagnostics(result.stdout.toString());
  throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("The Go compiler", result);
}

/** Names the package without moving any line or column. */
function inPackage(name: string, source: string, tree: Node): string {
  const declared = childrenOfKind(childrenOfKind(tree, "package_clause")[0], "package_identifier")[0];
  if (!declared) return `package ${name};/*line :1:1*/${source}`;
  const { start, end } = declared.range();
  return source.slice(0, start.index) + name + source.slice(end.index);
}

function mainFile(tests: Test[]): string {
  const entries = tests.map(({ id, hidden }) => `{Name: "${id}", Hidden: ${hidden}, Run: ${id}},\n`);
  return `package main\nimport "whetstone"\nfunc main() { whetstone.Main([]whetstone.Test{\n${entries.join("")}}) }\n`;
}
