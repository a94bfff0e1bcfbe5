import { randomBytes } from "node:crypto";
import { BuildFailure } from "./build-failure.js";
import { buildVerdict } from "./build-verdict.js";
import { excerpt } from "./excerpt.js";
import type { Solution } from "./judge.js";
import type { Finding, Judgement } from "./judgement.js";
import { SUPPORT } from "./languages/index.js";
import { findViolation } from "./rules.js";
import { runVerdict } from "./run-verdict.js";
import type { Container } from "./sandbox/sandbox.js";
import { readSuite } from "./suite.js";
import { MAX_NESTING, NestingError, parseSource } from "./syntax.js";

/** Throws on a fault of ours. */
export async function judgeSolution(
  { challenge, language, source }: Solution,
  container: Container,
): Promise<Omit<Judgement, "durationMs">> {
  const { limits } = challenge;
  const variant = challenge.variants[language];
  if (!variant) throw new Error(`${challenge.id} has no ${language} tests.`);
  const support = SUPPORT[language];
  const suite = readSuite(challenge, language);
  const notRun = (finding: Finding): Omit<Judgement, "durationMs"> => ({
    language,
    tests: suite.tests.map(({ name, hidden, description }) => ({
      name,
      hidden,
      description,
      ran: false,
      passed: false,
    })),
    notes: [],
    ...finding,
  });
  if (Buffer.byteLength(source) > limits.sourceKiB * 1024) {
    return notRun({ verdict: "compile_error", summary: `Your code is longer than ${limits.sourceKiB} KiB.` });
  }

  try {
    const tree = parseSource(language, source);
    const violation =
      variant.rules.length > 0 ? findViolation(variant.rules, support.findUses(tree)) : undefined;
    // Rules are reported after compiling, because in code that does not compile a missing name proves nothing.
    const job = {
      container,
      source,
      tree,
      suite,
      limits,
      settings: variant,
      key: randomBytes(12).toString("hex"),
    };
    const ran = {
      ...notRun(runVerdict(await support.runTests(job), job, support)),
      notes: support.notes ?? [],
    };
    if (!violation) return ran;
    const details = excerpt(
      source,
      violation.uses.map(({ line, name }) => ({ line, label: name })),
    );
    return { ...ran, verdict: "rule_violation", summary: violation.message, details, failure: undefined };
  } catch (error) {
    if (error instanceof BuildFailure) return notRun(buildVerdict(error, source, suite));
    if (!(error instanceof NestingError)) throw error;
    return notRun({
      verdict: "compile_error",
      summary: `Your code is nested more than ${MAX_NESTING} levels deep.`,
    });
  }
}
