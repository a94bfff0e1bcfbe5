import type { Case } from "../catalog/cases.js";
import { BuildFailure } from "./build-failure.js";
import { runCaps } from "./caps.js";
import { clip } from "./clip.js";
import { type Difference, firstDifference } from "./compare.js";
import { exitVerdict, faultVerdict, type Scene, stopVerdict } from "./fault-verdict.js";
import type { Finding, TestResult } from "./judgement.js";
import type { Job, LanguageSupport, Program } from "./languages/language.js";
import { parseReport } from "./report.js";
import { acceptedVerdict } from "./run-verdict.js";
import type { StepResult } from "./sandbox/sandbox.js";

/** Runs the program on each case and compares out here: no expected output enters the container. */
export async function caseVerdict(
  program: Program,
  cases: Case[],
  job: Job,
  support: LanguageSupport,
): Promise<Finding> {
  const { container, limits } = job;
  const tests: TestResult[] = [];
  let first: Finding | undefined;
  let stopped = false;
  for (const one of cases) {
    const { name, hidden, description } = one;
    if (stopped) {
      tests.push({ name, hidden, description, ran: false, passed: false });
      continue;
    }
    const input = one.input();
    const result = await container.run({ ...program, caps: runCaps(limits) }, input);
    const scene = { ...job, test: one };
    const finding = endingVerdict(result, scene, support) ?? outputVerdict(one, result.stdout, scene);
    tests.push({ name, hidden, description, ran: true, passed: !finding });
    first ??= finding && (hidden ? finding : withEvidence(finding, input, result));
    // Each further case could take the whole limit again.
    stopped = result.stop !== undefined;
  }
  return { ...(first ?? acceptedVerdict(tests.length)), tests };
}

function endingVerdict(result: StepResult, scene: Scene, support: LanguageSupport): Finding | undefined {
  if (result.stop) return stopVerdict(result.stop, scene);
  if (result.exitCode === 0) return undefined;
  // This report only words a failure, so it needs no key.
  const [event] = parseReport(result.report, "");
  if (event?.event === "invalid") throw new BuildFailure([event]);
  const fault = event?.event === "fail" ? event.fault : support.explainCrash(result.stderr.toString());
  return fault ? faultVerdict(fault, scene) : exitVerdict(result, scene);
}

function outputVerdict({ output, compare }: Case, actual: Buffer, scene: Scene): Finding | undefined {
  const expected = output();
  const difference = firstDifference(expected, actual, compare);
  if (!difference) return undefined;
  const shown = { expected: expected.toString().trimEnd(), actual: actual.toString().trimEnd() };
  return faultVerdict({ kind: "assertion", message: describe(difference), ...shown }, scene);
}

function describe({ line, expected, actual }: Difference): string {
  const quoted = (token: string): string => JSON.stringify(clip(token, 60));
  if (actual === undefined) return `The output ends where ${quoted(expected ?? "")} should come.`;
  if (expected === undefined) return `Line ${line} has ${quoted(actual)} where the output should have ended.`;
  return `Line ${line} has ${quoted(actual)} in place of ${quoted(expected)}.`;
}

/** What a visible case read, and what the program wrote to standard error unless that is a crash report. */
function withEvidence(finding: Finding, input: Buffer, { stderr, exitCode }: StepResult): Finding {
  const debugging = exitCode === 0 || !finding.failure?.message ? stderr.toString().trimEnd() : "";
  return {
    ...finding,
    failure: finding.failure && { ...finding.failure, input: clip(input.toString().trimEnd(), 600) },
    output: debugging ? clip(debugging, 1000) : undefined,
  };
}
