import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import type { Judge, Solution } from "./judge.js";
import { judgeSolution } from "./judge-solution.js";
import type { Judgement } from "./judgement.js";
import { type JudgeOptions, openSandbox } from "./open-sandbox.js";
import type { Container } from "./sandbox/sandbox.js";

/** Prepares whatever the cache lacks. Throws a `Refusal` with the cure when there is no working sandbox. */
export async function createJudge(options: JudgeOptions): Promise<Judge> {
  const sandbox = await openSandbox(options);
  const problems = new Map(
    LANGUAGES.map((language) => [
      language,
      `${LANGUAGE_FACTS[language].label} is not judged by this process.`,
    ]),
  );
  await Promise.all(
    (options.languages ?? LANGUAGES).map(async (language) => {
      try {
        await sandbox.prepare(language);
        problems.delete(language);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        problems.set(language, error.message);
      }
    }),
  );
  const open = new Set<Container>();

  async function inContainer(
    solution: Solution,
    signal?: AbortSignal,
  ): Promise<Omit<Judgement, "durationMs">> {
    const problem = problems.get(solution.language);
    if (problem) throw new Error(problem);
    const container = await sandbox.open(solution.language);
    const close = (): void => void container.close().finally(() => open.delete(container));
    open.add(container);
    signal?.addEventListener("abort", close);
    try {
      signal?.throwIfAborted();
      return await judgeSolution(solution, container);
    } finally {
      signal?.removeEventListener("abort", close);
      close();
    }
  }

  return {
    problem: (language) => problems.get(language),
    async judge(solution, signal) {
      const started = performance.now();
      const judgement = await inContainer(solution, signal).catch((error: unknown) => {
        signal?.throwIfAborted();
        return ourFault(solution.language, error);
      });
      return { ...judgement, durationMs: Math.round(performance.now() - started) };
    },
    async close() {
      await Promise.all([...open].map((container) => container.close()));
    },
  };
}

function ourFault(language: Language, error: unknown): Omit<Judgement, "durationMs"> {
  return {
    verdict: "judge_error",
    language,
    summary: "The judge failed, through no fault of your code.",
    tests: [],
    notes: [],
    cause: error instanceof Error ? error.message : String(error),
  };
}
