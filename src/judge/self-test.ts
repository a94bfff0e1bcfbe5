import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { hostname, release } from "node:os";
import { dirname, join } from "node:path";
import type { JudgedBy } from "../catalog/challenge.js";
import { generalSample } from "../catalog/general-samples.js";
import { loadChallenge } from "../catalog/load.js";
import { PACKAGE_ROOT } from "../catalog/paths.js";
import { readText } from "../catalog/read-text.js";
import { LANGUAGE_FACTS, type Language } from "../game/language.js";
import { examiner } from "./judge-solution.js";
import type { Runner, Sandbox } from "./sandbox/sandbox.js";

/** The challenges that `whetstone new` copies, whose solutions are known to be right. */
const TEMPLATES: Record<JudgedBy, string> = { cases: "cases", tests: "unit-tests" };

/** Why each way of judging a language is off, with the cure. */
export type Problems = Partial<Record<JudgedBy, string>>;

/** Judges a right solution. Gives what went wrong, if anything did. */
export async function tryKnownSolution(
  sandbox: Sandbox,
  language: Language,
  judgedBy: JudgedBy,
): Promise<string | undefined> {
  if (judgedBy === "tests" && !LANGUAGE_FACTS[language].unitTests) return undefined;
  const challenge = loadChallenge(join(PACKAGE_ROOT, "templates", TEMPLATES[judgedBy]));
  const source =
    judgedBy === "cases"
      ? generalSample(language, "sum")
      : readText(
          join(challenge.folder, "solutions", "accepted", `sum.${LANGUAGE_FACTS[language].extension}`),
        );
  try {
    const container = await sandbox.open(language);
    try {
      // The verdict is worded for a player, and leaves out what a runtime says as it fails to start.
      let said = "";
      const run: typeof container.run = async (step, input) => {
        const result = await container.run(step, input);
        said ||= result.exitCode === 0 ? "" : result.stderr.toString();
        return result;
      };
      const solution = { challenge, language, source, untilFailure: true };
      const { verdict, summary, details } = await examiner(solution, {
        container: { ...container, run },
        version: "",
      })();
      return verdict === "accepted" ? undefined : brief(details || said || summary);
    } finally {
      await container.close();
    }
  } catch (error) {
    return brief(error instanceof Error ? error.message : String(error));
  }
}

function brief(text: string): string {
  return text.trim().replace(/\s+/g, " ").slice(0, 300).replace(/\.$/, "");
}

/** Tries both ways of judging, twice if need be, since a failure turns one off until the next start. */
export async function selfTest(sandbox: Sandbox, language: Language): Promise<Problems> {
  const attempt = async (judgedBy: JudgedBy): Promise<string | undefined> =>
    (await tryKnownSolution(sandbox, language, judgedBy)) && tryKnownSolution(sandbox, language, judgedBy);
  const { label } = LANGUAGE_FACTS[language];
  const cure =
    sandbox.name === "bubblewrap"
      ? "use another build of its toolchain, or WHETSTONE_SANDBOX=podman"
      : "judge it on another host";
  const whole = await attempt("cases");
  if (whole) {
    const problem = `${label} is off because a right solution fails here (${whole}): ${cure}.`;
    return { cases: problem, tests: problem };
  }
  const part = await attempt("tests");
  if (!part) return {};
  return {
    tests: `${label}'s challenges with unit tests are off because a right solution fails here (${part}): they need another host or toolchain.`,
  };
}

interface Occasion {
  cacheDir: string;
  signal: AbortSignal;
  /** Awaited if there is to be a test, with what the last one found. */
  before: (last: Problems) => Promise<void>;
}

/** A pass is remembered until the runner or the kernel changes. A failure is tried again at each start. */
export async function selfTestOnce(
  sandbox: Sandbox,
  language: Language,
  { id }: Runner,
  { cacheDir, signal, before }: Occasion,
): Promise<Problems> {
  const key = createHash("sha256").update([id, hostname(), release()].join("\0")).digest("hex");
  const name = `${language}-${key.slice(0, 12)}`;
  const [passed, failed] = [join(cacheDir, "passed", name), join(cacheDir, "failed", name)];
  if (existsSync(passed)) return {};
  await before(
    await readFile(failed, "utf8")
      .then((text) => JSON.parse(text) as Problems)
      .catch(() => ({})),
  );
  const problems = await selfTest(sandbox, language);
  signal.throwIfAborted();
  const memo = problems.tests ? failed : passed;
  // A read-only cache only costs the next start the same test.
  await mkdir(dirname(memo), { recursive: true })
    .then(() => writeFile(memo, JSON.stringify(problems)))
    .catch(() => undefined);
  return problems;
}
