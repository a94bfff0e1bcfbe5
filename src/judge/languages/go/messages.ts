import type { Diagnostic } from "../../build-failure.js";
import type { Fault } from "../../report.js";
import { solutionLines } from "../language.js";

const SOLUTION_FRAME = /\bsolution\.go:(\d+)/g;

export function parseDiagnostics(output: string): Diagnostic[] {
  const found = output.matchAll(/^(\S*?):(\d+)(?::(\d+))?(?:\[.*?\])?: (.*(?:\n\t.*)*)/gm);
  return [...found].map(([, file = "", line, column, message = ""]) => {
    const testFile = /\btests\/(.+)$/.exec(file)?.[1];
    return {
      testFile,
      line: Number(line),
      column: column ? Number(column) : undefined,
      message: message
        .replace(/^(could not import \S+) \(.*/s, "$1: only the standard library is there")
        .replace(/"?whetstone\/standin\/(\w+)"?/g, "$1"),
      missing: testFile && missingName(message),
    };
  });
}

function missingName(message: string): string | undefined {
  const member = /\(type \*?"?solution"?\.(\w+).* has no (?:field or )?method (\w+)/.exec(message);
  return member ? `${member[1]}.${member[2]}` : /^undefined: (?:solution\.)?(\w+)$/.exec(message)?.[1];
}

/** Takes the testing package's headings and file names out of a log, and finds a panic's lines. */
export function tidyFault(fault: Fault): Fault {
  const message = fault.message
    ?.replace(/^\s*--- FAIL: all\/[^/\s]+(\/#00)?(?:\/(\S+))? \(.*\)$/gm, (_all, _level, subtest?: string) =>
      subtest ? `${subtest.replaceAll("_", " ")}:` : "",
    )
    .replace(/^\s*(\S+\.go:\d+: )?/gm, "")
    .trim();
  if (fault.kind !== "error") return { ...fault, message };
  return { ...fault, error: "panic", lines: solutionLines(fault.trace ?? "", SOLUTION_FRAME) };
}

export function explainCrash(stderr: string): Fault | undefined {
  const race = stderr.lastIndexOf("WARNING: DATA RACE");
  if (race >= 0) return { kind: "race", lines: racingLines(stderr.slice(race)) };
  if (
    /^fatal error: .*(out of memory|cannot allocate)|ThreadSanitizer.* (failed to allocate|out of memory)/m.test(
      stderr,
    )
  ) {
    return { kind: "memory" };
  }
  if (/^fatal error: all goroutines are asleep/m.test(stderr)) return { kind: "deadlock" };
  const crash = /^(panic|fatal error|runtime\/cgo): .*/m.exec(stderr);
  if (!crash) return undefined;
  const stack = /^goroutine \d+.*(\n.+)+/m.exec(stderr.slice(crash.index))?.[0] ?? "";
  const message = crash[0].replace(/ \[recovered.*\]$/, "");
  return { kind: "error", error: crash[1], message, lines: solutionLines(stack, SOLUTION_FRAME) };
}

/** Of each of the two accesses in a race report, the innermost line that is the player's. */
function racingLines(report: string): Fault["lines"] {
  const accesses = report.matchAll(/^((?:Previous )?(?:atomic )?(?:read|write)) at .*((?:\n.+)+)/gim);
  return [...accesses].flatMap(([, access = "", stack = ""]) =>
    solutionLines(stack, SOLUTION_FRAME)
      .slice(0, 1)
      .map(({ line }) => ({ line, label: access.toLowerCase() })),
  );
}
