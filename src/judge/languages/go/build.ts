import { BuildFailure, compilerFault, runCompiler } from "../../build-failure.js";
import { childrenOfKind, fieldText, type Node, parseSource } from "../../syntax.js";
import type { Job, Test } from "../language.js";
import { parseDiagnostics } from "./messages.js";

/** The compiler and linker live for a moment, in which collecting garbage or telemetry is wasted work. */
const TOOL_ENV = { GOGC: "off", GOMEMLIMIT: "1GiB", GOMAXPROCS: "2", HOME: "" };
/** Tests that import this get a solution whose `sync` and `sync/atomic` give way to other goroutines. */
const INTERLEAVE_IMPORT = '"whetstone/interleave"';

/** A list of packages that prepare.sh made. Those named "race" are built for the race detector. */
type Imports = `race.${"public" | "interleaved" | "tests"}` | `plain.${"public" | "all"}`;

/** The solution is a package of its own, so none of its names can meet one of the tests'. */
export async function buildTests(job: Job): Promise<void> {
  const { container, source, tree, suite } = job;
  const interleaved = suite.files.some((file) => file.source.includes(INTERLEAVE_IMPORT));
  const solution = { "solution.go": inPackage("solution", source, tree) };
  await compile(job, "solution", interleaved ? "race.interleaved" : "race.public", solution);

  const files = suite.files.map(
    ({ name, source }) => [`tests/${name}`, inPackage("main", source, parseSource("go", source))] as const,
  );
  await compile(job, "main", "race.tests", {
    ...Object.fromEntries(files),
    "tests/_main.go": mainFile(suite.tests),
  });
  container.remove("tests");
  await link(job, "race.tests");
}

/** Without the race detector, which would make large inputs ten times slower. */
export async function buildProgram(job: Job): Promise<void> {
  const { source, tree } = job;
  await compile(job, "main", "plain.public", { "solution.go": inPackage("main", source, tree) });
  if (!childrenOfKind(tree, "function_declaration").some((node) => fieldText(node, "name") === "main")) {
    throw new BuildFailure([{ message: "", missing: "func main" }]);
  }
  await link(job, "plain.all");
}

function importFlags(imports: Imports): string[] {
  return [...(imports.startsWith("race") ? ["-race"] : []), "-importcfg", `/runner/${imports}`];
}

async function compile(
  { container }: Job,
  name: string,
  imports: Imports,
  files: Record<string, string>,
): Promise<void> {
  container.write(files);
  const flags = [
    ...importFlags(imports),
    "-complete",
    "-dwarf=false",
    "-pack",
    "-p",
    name,
    "-o",
    `${name}.a`,
  ];
  const result = await runCompiler(container, ["/runner/compile", ...flags, ...Object.keys(files)], {
    env: TOOL_ENV,
  });
  if (result.exitCode === 0) return;
  const diagnostics = parseDiagnostics(result.stdout.toString());
  throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("The Go compiler", result);
}

async function link({ container, source }: Job, imports: Imports): Promise<void> {
  const flags = [...importFlags(imports), "-linkmode=internal", "-s", "-w", "-o", "program"];
  const linked = await runCompiler(container, ["/runner/link", ...flags, "main.a"], { env: TOOL_ENV });
  container.remove("main.a");
  if (linked.exitCode === 0) return;
  // Only a linkname directive lets source that compiles fail to link.
  if (!source.includes("//go:linkname")) throw compilerFault("The Go linker", linked);
  throw new BuildFailure([{ message: linked.stderr.toString() }]);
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
