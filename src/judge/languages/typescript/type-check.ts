import { BuildFailure, compilerFault, type Diagnostic, runCompiler } from "../../build-failure.js";
import type { Fault } from "../../report.js";
import type { Container } from "../../sandbox/sandbox.js";
import { descendants, fieldText, parseSource } from "../../syntax.js";
import type { Job, Suite, Test } from "../language.js";

const OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  moduleDetection: "force",
  skipLibCheck: true,
  sourceMap: true,
  rootDir: ".",
  outDir: "out",
  pretty: false,
};
/** Between the tests and the solution, so that the tests get each name whether or not it is exported. */
const BRIDGE = "tests/solution.ts";

interface TypeError extends Diagnostic {
  code: number;
}

/**
 * Checks the solution with the tests and emits both into `out`. Gives the type errors that lie inside tests,
 * by test id; throws a `BuildFailure` for any other.
 */
export async function typeCheck({ container, source, suite }: Job): Promise<Map<Test["id"], Fault>> {
  const checked = withoutNoCheck(source);
  const lastLine = checked.split("\n").length;
  const tests = Object.fromEntries(suite.files.map(({ name, source }) => [`tests/${name}`, source]));
  container.write(tests);

  async function check(names: string[], fullTypes: boolean): Promise<TypeError[]> {
    container.write({
      "solution.ts": [checked, ...names.map((name) => `;export { ${name} as whetstone$${name} };`)].join(
        "\n",
      ),
      [BRIDGE]: [
        'export * from "../solution.js";',
        ...names.map((name) => `export { whetstone$${name} as ${name} } from "../solution.js";`),
      ].join("\n"),
    });
    return runTsc(container, ["solution.ts", ...Object.keys(tests)], fullTypes);
  }

  const names = importedNames(suite);
  const testOf = ({ testFile, line = 0 }: Diagnostic): Test | undefined =>
    suite.tests.find(({ file, lines }) => file === testFile && lines[0] <= line && line <= lines[1]);
  let errors = await check(names, false);
  if (errors.some((error) => !testOf(error) && !isSyntaxError(error))) {
    // A name that is not declared may still be exported, under `as`. And the quick globals are not all of Node's.
    const undeclared = new Set(errors.filter(({ testFile }) => !testFile).map(({ line }) => line));
    errors = await check(
      names.filter((_name, index) => !undeclared.has(lastLine + 1 + index)),
      true,
    );
  }
  container.remove("tests");

  const faults = new Map<Test["id"], Fault>();
  const outside = errors.filter((error) => !testOf(error));
  if (outside.length > 0) {
    throw new BuildFailure(
      outside.map((e) => (e.testFile ? e : { ...e, line: e.line && Math.min(e.line, lastLine) })),
    );
  }
  for (const error of errors) {
    const test = testOf(error);
    if (test && !faults.has(test.id))
      faults.set(test.id, typeFault(error, tests[`tests/${test.file}`] ?? ""));
  }
  return faults;
}

async function runTsc(container: Container, files: string[], fullTypes: boolean): Promise<TypeError[]> {
  container.write({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...OPTIONS, types: fullTypes ? ["node"] : [] },
      files: fullTypes ? files : ["../globals.d.ts", ...files],
    }),
  });
  const env = { GOGC: "off", GOMEMLIMIT: "1GiB", GOMAXPROCS: "2" };
  const result = await runCompiler(container, ["/runner/tsc/tsc", "--checkers", "1"], { env });
  const found = result.stdout
    .toString()
    .matchAll(/^(.+?)\((\d+),(\d+)\): error TS(\d+): (.*(?:\n {2}.*)*)/gm);
  const errors = [...found].map(([, file = "", line, column, code, text = ""]): TypeError => {
    const testFile = /^tests\/(.+)/.exec(file)?.[1];
    const message = text.replaceAll("whetstone$", "");
    const missing = testFile && /has no exported member (?:named )?'(.+?)'/.exec(message)?.[1];
    const place = testFile || file === "solution.ts" ? { line: Number(line), column: Number(column) } : {};
    return { testFile, ...place, code: Number(code), message, missing };
  });
  if (result.exitCode === 0 || errors.length > 0) return errors;
  if (result.stderr.includes("stack overflow")) throw new BuildFailure([], "memory");
  throw compilerFault("tsc", result);
}

function isSyntaxError({ code }: TypeError): boolean {
  return code < 2000;
}

/** The directive would switch off `strict`, so it becomes a plain comment of the same length. */
function withoutNoCheck(source: string): string {
  const [opening = ""] = /^(?:\s|#!.*|\/\/.*|\/\*[\s\S]*?\*\/)*/.exec(source) ?? [];
  return opening.replace(/@(ts-nocheck)/gi, " $1") + source.slice(opening.length);
}

function importedNames({ files }: Suite): string[] {
  const names = files
    .flatMap(({ source }) => descendants(parseSource("typescript", source), "import_statement"))
    .filter((statement) => /^.\.\/solution(\.js)?.$/.test(fieldText(statement, "source")))
    .flatMap((statement) => descendants(statement, "import_specifier"))
    .map((specifier) => fieldText(specifier, "name"));
  return [...new Set(names)];
}

function typeFault({ code, line = 1, message }: TypeError, testSource: string): Fault {
  const quote = (number: number): string => testSource.split("\n")[number - 1]?.trim() ?? "";
  if (code === 2578)
    return { kind: "assertion", message: `This must not compile, but it does: ${quote(line + 1)}` };
  if (/does not satisfy the constraint 'true'/.test(message)) {
    return { kind: "assertion", message: `A type is not what it should be: ${quote(line)}` };
  }
  return { kind: "assertion", message: `This must compile, but it does not: ${quote(line)}\n${message}` };
}
