import { BuildFailure, compilerFault, runCompiler } from "../build-failure.js";
import type { Fault } from "../report.js";
import { childrenOfKind, descendants, fieldText, type Node, parseSource } from "../../source/syntax.js";
import type { Job, Suite, Test } from "../language.js";
import { oncePerFile } from "../per-file.js";
import { type Dialect, olderStyles, tsconfig } from "./compiler-options.js";
import { countsOnExercism, valuesUsed } from "./exercism.js";
import { missingName, testToBlame, type TscError, typeFault } from "./type-faults.js";

/** Between the tests and the solution, so that the tests get each name whether or not it is exported. */
const BRIDGE = "tests/solution.ts";

/**
 * Checks the solution with the tests and emits both into `out`. Gives the type errors that fail a test,
 * by test id; throws a `BuildFailure` for any other.
 */
export async function typeCheck(job: Job): Promise<Map<Test["id"], Fault>> {
  const { container, source, tree, suite, settings } = job;
  const checked = settings.exercism ? source : withoutNoCheck(source);
  const lastLine = checked.split(/\r\n|[\r\n\u2028\u2029]/).length;
  const tests = Object.fromEntries(suite.files.map(({ name, source }) => [`tests/${name}`, source]));
  container.write(tests);
  const importsDefault = suite.files.some((file) =>
    /^import \w[^;]*?from .\.\/solution/m.test(file.source.replace(/^import type/gm, "import")),
  );

  const exported = exportedNames(tree);
  const wanted = importedNames(suite).filter((name) => !exported.includes(name));

  async function check(names: string[], dialect: Dialect): Promise<TscError[]> {
    // Jest lets a test import a name that is not there, so long as it does not use it.
    const spare =
      settings.exercism && names.length < wanted.length
        ? wanted.filter((name) => !names.includes(name) && !valuesUsed(suite).has(name))
        : [];
    container.write({
      // The lone semicolon uses up a directive on the last line, which would hide a missing name.
      "solution.ts": [checked, ";", ...names.map((name) => `;export { ${name} as whetstone$${name} };`)].join(
        "\n",
      ),
      [BRIDGE]: [
        'export * from "../solution.js";',
        ...(importsDefault ? ['export { default } from "../solution.js";'] : []),
        ...names.map((name) => `export { whetstone$${name} as ${name} } from "../solution.js";`),
        ...spare.map((name) => `export const ${name} = undefined;`),
      ].join("\n"),
    });
    const errors = await runTsc(job, ["solution.ts", ...Object.keys(tests)], dialect);
    return settings.exercism ? errors.filter(countsOnExercism) : errors;
  }

  // Under `@ts-nocheck` the compiler would not say which of them are missing.
  const words = new Set(source.match(/[\p{ID_Continue}$]+/gu));
  const mentioned = settings.exercism ? wanted.filter((name) => words.has(name)) : wanted;
  let errors = await check(mentioned, { fullTypes: false });
  if (errors.some((error) => !isSyntaxError(error)) || olderStyles(errors)) {
    // The quick globals are not all of Node's, so no error against them counts, in the solution or in a test.
    // Names that are not declared are left out this time, so that the tests' imports report them as missing.
    const undeclared = new Set(errors.filter(({ testFile }) => !testFile).map(({ line }) => line));
    const names = mentioned.filter((_name, index) => !undeclared.has(lastLine + 2 + index));
    errors = await check(names, { fullTypes: true });
    const older = olderStyles(errors);
    const again = older && (await check(names, { fullTypes: true, older }));
    if (again && ownErrors(again) < ownErrors(errors)) errors = again;
  }
  container.remove("tests");

  const faults = new Map<Test["id"], Fault>();
  const outside: TscError[] = [];
  for (const error of errors) {
    const test = testToBlame(error, suite);
    if (!test) outside.push(error);
    else if (!faults.has(test.id)) faults.set(test.id, typeFault(error, suite));
  }
  if (outside.length === 0) return faults;
  throw new BuildFailure(
    outside.map((e) => (e.testFile ? e : { ...e, line: e.line && Math.min(e.line, lastLine) })),
  );
}

async function runTsc(job: Job, files: string[], dialect: Dialect): Promise<TscError[]> {
  const { container } = job;
  container.write({ "tsconfig.json": tsconfig(job, files, dialect) });
  const env = { GOGC: "off", GOMEMLIMIT: "1GiB", GOMAXPROCS: "2" };
  const result = await runCompiler(container, ["/runner/tsc/tsc", "--checkers", "1"], { env });
  const found = result.stdout
    .toString()
    .matchAll(/^(.+?)\((\d+),(\d+)\): error TS(\d+): (.*(?:\n {2}.*)*)/gm);
  const errors = [...found].map(([, file = "", line, column, code, text = ""]): TscError => {
    const testFile = /^tests\/(.+)/.exec(file)?.[1];
    const message = text.replaceAll("whetstone$", "");
    const missing = testFile && missingName(message);
    const place = testFile || file === "solution.ts" ? { line: Number(line), column: Number(column) } : {};
    return { testFile, ...place, code: Number(code), message, missing };
  });
  if (result.exitCode === 0 || errors.length > 0) return errors;
  if (result.stderr.includes("stack overflow")) throw new BuildFailure([], "memory");
  throw compilerFault("tsc", result);
}

function ownErrors(errors: TscError[]): number {
  return errors.filter(({ testFile }) => !testFile).length;
}

function isSyntaxError({ code, testFile }: TscError): boolean {
  return code < 2000 && !testFile;
}

/** The directive would switch off `strict`, so it becomes a plain comment of the same length. */
function withoutNoCheck(source: string): string {
  const [opening = ""] = /^(?:\s|#!.*|\/\/.*|\/\*[\s\S]*?\*\/)*/.exec(source) ?? [];
  return opening.replace(/@(ts-nocheck)/gi, " $1") + source.slice(opening.length);
}

function importedNames({ files }: Suite): string[] {
  return [...new Set(files.flatMap(importsOf))];
}

const importsOf = oncePerFile(({ source }) =>
  descendants(parseSource("typescript", source), "import_statement")
    .filter((statement) => /^.\.\/solution(\.js)?.$/.test(fieldText(statement, "source")))
    .flatMap((statement) => descendants(statement, "import_specifier"))
    .map((specifier) => fieldText(specifier, "name")),
);

/** The names in `export { … }`, which stand even where a private declaration has the same name. */
function exportedNames(tree: Node): string[] {
  return childrenOfKind(tree, "export_statement")
    .flatMap((statement) => childrenOfKind(statement, "export_clause"))
    .flatMap((clause) => childrenOfKind(clause, "export_specifier"))
    .map((specifier) => fieldText(specifier, "alias") || fieldText(specifier, "name"));
}
