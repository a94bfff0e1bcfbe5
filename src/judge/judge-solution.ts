import { randomBytes } from "node:crypto";
import { BuildFailure } from "./build-failure.js";
import { buildVerdict } from "./build-verdict.js";
import { caseVerdict } from "./case-verdict.js";
import { excerpt } from "./excerpt.js";
import type { Solution } from "./judge.js";
import type { Finding, Judgement } from "./judgement.js";
import { SUPPORT } from "./languages/index.js";
import type { Job, Program, Run } from "./languages/language.js";
import { findViolation, type Violation } from "./rules.js";
import { runVerdict } from "./run-verdict.js";
import type { Container } from "./sandbox/sandbox.js";
import { MAX_NESTING, NestingError, parseInBackground } from "./syntax.js";
import { readExam } from "./suite.js";

export type Untimed = Omit<Judgement, "durationMs">;

/** Gives a function that judges the solution, running its tests anew on each call. It throws on a fault of ours. */
export function examiner(
  { challenge, language, source }: Solution,
  container: Container,
): () => Promise<Untimed> {
  const { limits } = challenge;
  const settings = challenge.variants[language];
  if (!settings) throw new Error(`${challenge.id} has no ${language} tests.`);
  const support = SUPPORT[language];
  const exam = readExam(challenge, language);
  const { suite, cases } = exam;
  const tests = exam.tests.map(({ name, hidden, description }) => ({
    name,
    hidden,
    description,
    ran: false,
    passed: false,
  }));
  const key = randomBytes(12).toString("hex");
  let run: Run | undefined;
  let program: Program | undefined;

  async function test(job: Job): Promise<Finding> {
    if (cases) return caseVerdict((program ??= await support.buildProgram(job)), cases, job, support);
    run = await (run?.again?.() ?? support.runTests(job));
    return { ...runVerdict(run, job, support), notes: support.notes ?? [] };
  }

  const examine = async (): Promise<Finding> => {
    if (Buffer.byteLength(source) > limits.sourceKiB * 1024) {
      return { verdict: "compile_error", summary: `Your code is longer than ${limits.sourceKiB} KiB.` };
    }
    const tree = await parseInBackground(language, source);
    const violation =
      settings.rules.length > 0 ? findViolation(settings.rules, support.findUses(tree)) : undefined;
    const finding = await test({ container, source, tree, suite, limits, settings, key });
    // Rules are reported after compiling, because in code that does not compile a missing name proves nothing.
    return { ...finding, ...(violation && ruleVerdict(violation, source)) };
  };

  function explain(error: unknown): Finding {
    if (error instanceof BuildFailure) return buildVerdict(error, source, suite);
    if (!(error instanceof NestingError)) throw error;
    return { verdict: "compile_error", summary: `Your code is nested more than ${MAX_NESTING} levels deep.` };
  }

  return async () => ({ language, tests, notes: [], ...(await examine().catch(explain)) });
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
