import type { TestFile } from "../../../catalog/test-files.js";
import { BuildFailure, compilerFault, runCompiler } from "../build-failure.js";
import {
  applyEdits,
  childrenOfKind,
  fieldText,
  type Node,
  parseSource,
  type SourceEdit,
} from "../../source/syntax.js";
import type { Job, Test } from "../language.js";
import { oncePerFile } from "../per-file.js";
import { aside, declaredNames, importedNames, withNamesAside } from "./clashes.js";
import { mayRace } from "./concurrency.js";
import { stackLimitFile, withStackCapped } from "./memory.js";
import { parseDiagnostics } from "./messages.js";

/**
 * The compiler and linker live for a moment, in which collecting garbage or telemetry is wasted work. Go's image has
 * no C compiler, so no sandbox lets them find one.
 */
const TOOL_ENV = { GOGC: "off", GOMEMLIMIT: "1GiB", GOMAXPROCS: "2", HOME: "", PATH: "" };
/** Tests that import this get a solution whose `sync` and `sync/atomic` give way to other goroutines. */
const INTERLEAVE_IMPORT = '"whetstone/interleave"';
const LIMIT_FILE = "_limit.go";

/** A list of packages that prepare.sh made. Those named "race" are built for the race detector. */
type Imports = `${Flavour}.${"public" | "interleaved" | "tests"}` | "plain.all";
type Flavour = "race" | "plain";

/** As in Go itself, tests in a package named `…_test` stand outside the solution, and any others inside it. */
export async function buildTests(job: Job, flavour: Flavour): Promise<void> {
  const files = job.suite.files.map(outlineOf);
  const outside = files.every(({ clause }) => clause?.text.endsWith("_test"));
  await (outside ? compileOutside : compileInside)(job, files, flavour);
  job.container.remove("tests");
  await link(job, `${flavour}.tests`);
}

interface Outline extends TestFile {
  clause?: SourceEdit;
  declares: string[];
  imports: string[];
  mayRace: boolean;
}

const outlineOf = oncePerFile((file): Outline => {
  const tree = parseSource("go", file.source);
  return {
    ...file,
    clause: packageOf(tree),
    declares: declaredNames(tree),
    imports: importedNames(tree),
    mayRace: mayRace(tree),
  };
});

export function needsDetector({ suite, tree }: Job): boolean {
  return suite.files.some((file) => outlineOf(file).mayRace) || mayRace(tree);
}

async function compileOutside(job: Job, files: Outline[], flavour: Flavour): Promise<void> {
  const interleaved = files.some((file) => file.source.includes(INTERLEAVE_IMPORT));
  const imports = interleaved ? "interleaved" : "public";
  await compile(job, "solution", `${flavour}.${imports}`, solutionFiles("solution", job));
  const tests = files.map(
    ({ name, source, clause }) => [`tests/${name}`, inPackage("main", source, clause)] as const,
  );
  await compile(job, "main", `${flavour}.tests`, {
    ...Object.fromEntries(tests),
    "tests/_main.go": mainFile(job.suite.tests, (id) => id),
  });
}

/** Where a name of the tests' meets one of the solution's, the tests give way. */
async function compileInside(job: Job, files: Outline[], flavour: Flavour): Promise<void> {
  const declared = declaredNames(job.tree);
  const taken = [...declared, ...importedNames(job.tree)];
  const testFiles = files.filter(({ name }) => name.endsWith("_test.go"));
  const shared = testFiles.flatMap(({ declares }) => declares).filter((name) => taken.includes(name));
  const sources = files.map(({ name, source, clause, imports }) => {
    const own = imports.filter((imported) => declared.includes(imported));
    const clashes = new Set(name.endsWith("_test.go") ? [...shared, ...own] : own);
    const moved = clashes.size > 0 ? withNamesAside(parseSource("go", source), source, clashes) : source;
    return [`tests/${name}`, inPackage("solution", moved, clause)] as const;
  });
  await compile(job, "solution", `${flavour}.public`, {
    ...solutionFiles("solution", job),
    ...Object.fromEntries(sources),
  });
  const main = mainFile(job.suite.tests, (id) => `solution.${shared.includes(id) ? aside(id) : id}`);
  await compile(job, "main", `${flavour}.tests`, {
    "tests/_main.go": main.replace("import", 'import "solution"\nimport'),
  });
}

/** Without the race detector, which would make large inputs ten times slower. */
export async function buildProgram(job: Job): Promise<void> {
  await compile(job, "main", "plain.public", solutionFiles("main", job));
  if (!childrenOfKind(job.tree, "function_declaration").some((node) => fieldText(node, "name") === "main")) {
    throw new BuildFailure([{ message: "", missing: "func main" }]);
  }
  await link(job, "plain.all");
}

/** The limit comes first, so that it holds while the solution's variables are set up. */
function solutionFiles(name: string, { source, tree, limits }: Job): Record<string, string> {
  return {
    [LIMIT_FILE]: stackLimitFile(name, source, limits),
    "solution.go": inPackage(name, withStackCapped(source, tree), packageOf(tree)),
  };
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
  container.remove(LIMIT_FILE);
  if (result.exitCode === 0) return;
  const diagnostics = parseDiagnostics(result.stdout.toString());
  throw diagnostics.length > 0 ? new BuildFailure(diagnostics) : compilerFault("The Go compiler", result);
}

async function link({ container, source }: Job, imports: Imports): Promise<void> {
  const flags = [
    ...importFlags(imports),
    "-linkmode=internal",
    "-libgcc=/runner/libgcc.a",
    "-s",
    "-w",
    "-o",
    "program",
  ];
  const linked = await runCompiler(container, ["/runner/link", ...flags, "main.a"], { env: TOOL_ENV });
  container.remove("main.a");
  if (linked.exitCode === 0) return;
  // Only a linkname directive lets source that compiles fail to link.
  if (!source.includes("//go:linkname")) throw compilerFault("The Go linker", linked);
  throw new BuildFailure([{ message: linked.stderr.toString() }]);
}

/** The package's name, and where it stands. */
function packageOf(tree: Node): SourceEdit | undefined {
  const [name] = childrenOfKind(childrenOfKind(tree, "package_clause")[0], "package_identifier");
  return name && { ...name.range(), text: name.text() };
}

/** Names the package without moving any line or column. */
function inPackage(name: string, source: string, clause: SourceEdit | undefined): string {
  return clause ? applyEdits(source, [{ ...clause, text: name }]) : `package ${name};/*line :1:1*/${source}`;
}

function mainFile(tests: Test[], reach: (id: string) => string): string {
  const entries = tests.map(({ id, hidden }) => `{Name: "${id}", Hidden: ${hidden}, Run: ${reach(id)}},\n`);
  return `package main\nimport "whetstone"\nfunc main() { whetstone.Main([]whetstone.Test{\n${entries.join("")}}) }\n`;
}
