import type { Case } from "../../catalog/cases.js";
import { withLastLineEnd } from "../../game/program-input.js";
import type { Verdict } from "../../game/verdict.js";
import type { Check } from "../checking.js";
import { clip } from "./clip.js";
import { describeDifference, firstDifference } from "./compare.js";
import { beforeCrashReport, endingVerdict, threadCrash } from "./ending-verdict.js";
import { faultVerdict, type Scene } from "./fault-verdict.js";
import type { Finding, TestResult } from "../judgement.js";
import type { Job, LanguageSupport, Program } from "../languages/language.js";
import { type ProgramRuns, programRuns } from "../program-runs.js";
import { type Fault, STACK_OVERFLOW } from "../languages/report.js";
import { acceptedVerdict } from "./unit-test-verdict.js";
import type { StepResult } from "../sandbox/sandbox.js";
import { droppedNotes, shown } from "./streams.js";

const LIMIT_VERDICTS: Verdict[] = ["time_limit", "memory_limit", "output_limit"];
const LARGE_INPUT_BYTES = 100_000;

export interface CaseOptions {
  support: LanguageSupport;
  /** In place of comparing. */
  check?: Check;
  untilFailure?: boolean;
  /** Shows what the first case printed even when all pass. */
  showOutput?: boolean;
}

interface Turn {
  input: Buffer;
  next?: () => Buffer;
  /** No earlier case has failed. */
  decides: boolean;
  check?: Check;
}

interface Outcome {
  /** Undefined for a pass. */
  finding?: Finding;
  /** What a visible case printed. */
  streams?: Pick<Finding, "stdout" | "stderr" | "notes">;
  /** Each further case could take the whole limit again. */
  pastLimit: boolean;
}

/** Runs the program on each case and compares out here: no expected output enters the container. */
export async function caseVerdict(
  program: Program,
  cases: Case[],
  job: Job,
  { support, check, untilFailure, showOutput }: CaseOptions,
): Promise<Finding> {
  const runs = programRuns(program, job, cases.length);
  const tests: TestResult[] = [];
  let first: Finding | undefined;
  let firstStreams: Outcome["streams"];
  let stopped = false;
  let readAhead: { of: Case; input: Buffer } | undefined;
  const inputOf = (one: Case): Buffer =>
    (readAhead?.of === one ? readAhead : (readAhead = { of: one, input: one.input() })).input;
  for (const [index, one] of cases.entries()) {
    const { name, hidden, description } = one;
    const following = cases[index + 1];
    const turn = { decides: first === undefined, check, next: following && (() => inputOf(following)) };
    const outcome: Outcome | undefined = stopped
      ? undefined
      : await tryCase(one, runs, { ...job, support, test: one }, { ...turn, input: inputOf(one) });
    tests.push({ name, hidden, description, ran: !stopped, passed: !stopped && !outcome?.finding });
    first ??= outcome?.finding;
    firstStreams ??= outcome?.streams;
    stopped ||= Boolean(outcome?.pastLimit || (first && untilFailure));
  }
  const accepted = { ...acceptedVerdict(tests.length), ...(showOutput && firstStreams) };
  return { ...(first ?? accepted), tests, usage: runs.usage() };
}

async function tryCase(
  one: Case,
  runs: ProgramRuns,
  scene: Scene,
  { input, next, decides, check }: Turn,
): Promise<Outcome> {
  const run = await runs.run(input, next);
  const { result } = run;
  const locate = (fault: Fault): Promise<Fault> =>
    decides ? runs.locate(fault, input) : Promise.resolve(fault);
  const ending = await endingVerdict(run, scene, locate);
  const examine = async (): Promise<Finding | undefined> =>
    check
      ? checkedVerdict(await check(one, input, result.stdout), result, scene)
      : outputVerdict(one, result, scene);
  const wrong = ending.finding ? undefined : await examine();
  const crash = wrong && threadCrash(result, scene.support);
  const finding = ending.finding ?? (crash ? faultVerdict(await locate(crash), scene) : wrong);
  const pastLimit =
    result.stop !== undefined ||
    (finding !== undefined &&
      (LIMIT_VERDICTS.includes(finding.verdict) || finding.summary.includes(STACK_OVERFLOW)));
  const slow =
    result.stop === "cpu" && input.length >= LARGE_INPUT_BYTES ? [slowReadingNote(scene.support)] : [];
  if (one.hidden) return { finding: finding && { ...finding, notes: slow }, pastLimit };

  const stderr =
    finding?.verdict === "runtime_error" ? beforeCrashReport(ending.stderr, scene.support) : ending.stderr;
  const streams = {
    stdout: shown(result.stdout),
    stderr: shown(stderr),
    notes: [...slow, ...droppedNotes(result)],
  };
  if (!finding) return { streams, pastLimit };
  const failure = finding.failure && { ...finding.failure, input: clip(input.toString().trimEnd(), 600) };
  const stdout = failure?.actual === undefined ? streams.stdout : undefined;
  return { finding: { ...finding, ...streams, stdout, failure }, streams, pastLimit };
}

function outputVerdict(
  { output, compare, raw }: Case,
  result: StepResult,
  scene: Scene,
): Finding | undefined {
  const expected = output();
  const { stdout, stderr } = result;
  const difference = firstDifference(expected, stdout, compare);
  if (!difference) return undefined;
  // An editor may have dropped the last line end, which only `exactSpaces` would notice.
  if (!raw && compare.exactSpaces && !firstDifference(withLastLineEnd(expected), stdout, compare))
    return undefined;
  const message =
    stdout.length === 0 && stderr.length > 0
      ? "Nothing came on standard output. Standard error is not compared."
      : describeDifference(difference);
  const sides = { expected: expected.toString().trimEnd(), actual: stdout.toString().trimEnd() };
  return faultVerdict({ kind: "assertion", message, ...sides }, scene);
}

/** The expected output is one right answer among many, so it is not shown. */
function checkedVerdict(
  message: string | undefined,
  { stdout }: StepResult,
  scene: Scene,
): Finding | undefined {
  if (message === undefined) return undefined;
  return faultVerdict({ kind: "assertion", message, actual: stdout.toString().trimEnd() }, scene);
}

function slowReadingNote({ fastReading }: LanguageSupport): string {
  const advice = fastReading ? `: ${fastReading}` : "";
  return `This test's input is large. If your method is quick, slow reading or printing may be the cause${advice}.`;
}
