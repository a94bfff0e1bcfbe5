import { randomBytes } from "node:crypto";
import { limitsFor } from "../catalog/challenge.js";
import { LANGUAGE_FACTS } from "../game/language.js";
import { cleanData, withLastLineEnd } from "../game/program-input.js";
import { BuildFailure } from "./languages/build-failure.js";
import { buildVerdict } from "./verdicts/build-verdict.js";
import { caseVerdict } from "./verdicts/case-verdict.js";
import { excerpt } from "./verdicts/excerpt.js";
import { inputVerdict } from "./verdicts/input-verdict.js";
import type { Check } from "./checking.js";
import type { Solution } from "./judge.js";
import type { Finding, Judgement } from "./judgement.js";
import { SUPPORT } from "./languages/index.js";
import type { Job, Program, TestRun } from "./languages/language.js";
import { readInSlices } from "./source/effort.js";
import { findViolation, type Violation } from "./source/rules.js";
import { Unparsable } from "./source/trial.js";
import { unitTestVerdict } from "./verdicts/unit-test-verdict.js";
import { COMPILE_CAPS } from "./sandbox/caps.js";
import type { Container } from "./sandbox/sandbox.js";
import { MAX_NESTING, NestingError, parseInBackground, parseSource } from "./source/syntax.js";
import { NO_EXAM, readExam } from "./suite.js";
import type { OpenTwin } from "./twin.js";

/** The supervisor could not write or start a file there. */
const DAMAGED_FOLDER =
  /^supervisor: [^/].*: (No such (file|device)|Permission denied|(Is|Not) a directory|Exec format|No space|Symbolic link|Too many levels)/;

export type Untimed = Omit<Judgement, "durationMs">;

export interface ExamSetting {
  container: Container;
  /** The caller closes what this opens. */
  openTwin?: OpenTwin;
  /** Of the language's toolchain. */
  version: string;
  /** For a challenge that has a checker. */
  check?: Check;
  /** For a run in place of a submission. Without input, it takes the visible tests. */
  run?: { input?: string | Uint8Array };
}

/** Gives a function that judges the solution, running its tests anew on each call. It throws on a fault of ours. */
export function examiner(
  { challenge, language, source, untilFailure }: Solution,
  { container, openTwin, version, check, run: trial }: ExamSetting,
): () => Promise<Untimed> {
  const limits = limitsFor(challenge, language);
  const settings = challenge.variants[language];
  if (!settings) throw new Error(`${challenge.id} has no ${language} tests.`);
  const support = SUPPORT[language];
  const input = trial?.input === undefined ? undefined : withLastLineEnd(cleanData(Buffer.from(trial.input)));
  const exam = input ? NO_EXAM : readExam(challenge, language, { visibleOnly: trial !== undefined });
  const { suite, cases } = exam;
  const tests = exam.tests.map(({ name, hidden, description }) => ({
    name,
    hidden,
    description,
    ran: false,
    passed: false,
  }));
  const key = randomBytes(12).toString("hex");
  let run: TestRun | undefined;
  let program: Program | undefined;
  let hasRun = false;
  const watched: Container = {
    ...container,
    async run(step, data) {
      const result = await container.run(step, data);
      hasRun ||= step.caps !== COMPILE_CAPS;
      return result;
    },
  };

  async function test(job: Job): Promise<Finding> {
    if (input) return inputVerdict(await support.buildProgram(job), input, job, support);
    if (cases) {
      program ??= await support.buildProgram(job);
      return caseVerdict(program, cases, job, {
        support,
        check,
        untilFailure,
        showOutput: trial !== undefined,
      });
    }
    if (!support.runTests) throw new Error(`${language} has no unit tests.`);
    run = await (run?.again?.() ?? support.runTests(job));
    return unitTestVerdict(run, job, support);
  }

  const examine = async (): Promise<Finding> => {
    if (Buffer.byteLength(source) > limits.sourceKiB * 1024) {
      return { verdict: "compile_error", summary: `Your code is longer than ${limits.sourceKiB} KiB.` };
    }
    if (!input && tests.length === 0) {
      return {
        verdict: "accepted",
        summary: "This challenge has no visible test: give an input of your own.",
      };
    }
    const hasRules = settings.rules.length > 0 && !input;
    const tree =
      support.buildsFromText && !hasRules
        ? parseSource(language, "")
        : await parseInBackground(language, source);
    const reading = hasRules ? support.findUses?.(tree, { asProgram: cases !== undefined }) : undefined;
    const uses = reading ? await readInSlices(source, reading) : [];
    const violation = hasRules ? findViolation(settings.rules, uses) : undefined;
    // Once the program has been built it has also run, and its folder is no longer fit to copy.
    const finding = await test({
      container: watched,
      openTwin: program ? undefined : openTwin,
      source,
      tree,
      suite,
      limits,
      settings,
      key,
    });
    // Rules are reported after compiling, because in code that does not compile a missing name proves nothing.
    return { ...finding, ...(violation && ruleVerdict(violation, source)) };
  };

  const explain = (error: unknown): Finding => {
    if (error instanceof BuildFailure) {
      const dialect = [`${LANGUAGE_FACTS[language].label} ${version}`, support.dialect?.(settings)];
      const notes = [`The judge has ${dialect.filter(Boolean).join(", ")}.`];
      return { ...buildVerdict(error, source, suite), notes };
    }
    // As a fault of ours, this would keep a streak alive for anybody who chose to cause it.
    if (hasRun && error instanceof Error && DAMAGED_FOLDER.test(error.message)) {
      return {
        verdict: "runtime_error",
        summary: "Your code damaged its work folder, so the next test could not start.",
      };
    }
    if (error instanceof Unparsable) {
      return {
        verdict: "compile_error",
        summary:
          "Your code is too tangled for the judge to read; look for stray brackets, quotes or text that is not code.",
      };
    }
    if (!(error instanceof NestingError)) throw error;
    return { verdict: "compile_error", summary: `Your code is nested more than ${MAX_NESTING} levels deep.` };
  };

  return async () => {
    const finding = await examine().catch(explain);
    const output = [finding.stdout, finding.stderr].filter(Boolean).join("\n") || undefined;
    return { language, tests, notes: [], ...finding, output, cpuMs: finding.usage?.cpuMs };
  };
}

function ruleVerdict({ message, uses }: Violation, source: string): Finding {
  const places = uses.map(({ line, name }) => ({ line, label: name }));
  return {
    verdict: "rule_violation",
    summary: message,
    details: excerpt(source, places),
    failure: undefined,
  };
}
