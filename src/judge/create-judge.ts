import { availableParallelism } from "node:os";
import { limitsFor } from "../catalog/challenge.js";
import { DEFAULT_CHALLENGE_LIMITS } from "../catalog/manifest.js";
import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../game/language.js";
import { checkWith } from "./checking.js";
import type { Judge, Solution } from "./judge.js";
import { examiner, type ExamSetting, type Untimed } from "./judge-solution.js";
import type { Judgement } from "./judgement.js";
import { SUPPORT } from "./languages/index.js";
import { openRunners } from "./runners.js";
import { COMPILE_CAPS } from "./sandbox/caps.js";
import { type JudgeOptions, openSandbox } from "./sandbox/open-sandbox.js";
import type { Container, Step } from "./sandbox/sandbox.js";
import { keepSpares } from "./sandbox/spares.js";
import { tryKnownSolution } from "./self-test.js";
import type { OpenTwin } from "./twin.js";
import { startTrials } from "./source/trial.js";

/** Prepares whatever the cache lacks. Throws a `Refusal` with the cure when there is no working sandbox. */
export async function createJudge(options: JudgeOptions): Promise<Judge> {
  const sandbox = await openSandbox(options);
  const runners = await openRunners(sandbox, options);
  const { problem, preparations } = runners;
  const spares = options.startAhead
    ? keepSpares(
        { ...sandbox, open: runners.openWhenReady },
        new Map(LANGUAGES.filter((one) => !problem(one)).map((one) => [one, restingStep(one)])),
      )
    : undefined;
  if (options.startAhead) startTrials();
  const open = new Set<Container>();

  async function inContainer<Result>(
    solution: Solution,
    work: (examine: () => Promise<Untimed>) => Promise<Result>,
    { signal, run }: Pick<ExamSetting, "run"> & { signal?: AbortSignal } = {},
  ): Promise<Result> {
    const { language, challenge } = solution;
    const judgedBy = challenge.variants[language]?.judgedBy ?? "cases";
    const { checker } = challenge;
    await runners.need(checker && judgedBy === "cases" ? [language, checker.language] : [language], signal);
    const off = problem(language, judgedBy);
    if (off) throw new Error(off);
    // A run leaves the spare to the next submission.
    const container = await (run || !spares ? sandbox.open(language) : spares.take(language));
    const own = [container];
    let closed = false;
    const close = (): void => {
      closed = true;
      for (const one of own.splice(0)) void one.close().finally(() => open.delete(one));
    };
    open.add(container);
    const openAnother = async (of: Language): Promise<Container> => {
      const another = await sandbox.open(of);
      own.push(another);
      open.add(another);
      if (closed) close();
      return another;
    };
    const check = checker && checkWith(checker, () => openAnother(checker.language));
    // It pays only on a core that nothing else wants, and where a container starts in a few milliseconds.
    const openTwin: OpenTwin = () =>
      spares && !run && sandbox.name === "bubblewrap" && open.size < availableParallelism()
        ? openAnother(language)
        : undefined;
    signal?.addEventListener("abort", close);
    try {
      signal?.throwIfAborted();
      return await work(
        examiner(solution, { container, openTwin, version: runners.version(language), check, run }),
      );
    } finally {
      signal?.removeEventListener("abort", close);
      close();
      spares?.restock(language, SUPPORT[language].firstStep?.(limitsFor(challenge, language), judgedBy));
    }
  }

  /** A crash that points at no line of the solution's may be the harness's, if a right solution fails too. */
  async function unlessOurs(found: Untimed, { language, challenge }: Solution): Promise<Untimed> {
    const began = found.details !== undefined || found.tests.some(({ passed }) => passed);
    if (began || !["runtime_error", "memory_limit"].includes(found.verdict)) return found;
    const cause = await tryKnownSolution(
      sandbox,
      language,
      challenge.variants[language]?.judgedBy ?? "cases",
    );
    if (cause) throw new Error(`A right solution fails too: ${cause}`);
    return found;
  }

  const once = (solution: Solution, signal?: AbortSignal, run?: ExamSetting["run"]): Promise<Judgement> =>
    timed(() =>
      inContainer(solution, (examine) => examine(), { signal, run })
        .then((found) => unlessOurs(found, solution))
        .catch((error: unknown) => {
          signal?.throwIfAborted();
          return ourFault(solution.language, error);
        }),
    );

  return {
    problem,
    preparations,
    judge: (solution, signal) => once(solution, signal),
    run: (solution, input, signal) => once(solution, signal, { input }),
    judgeRepeatedly: (solution, times) =>
      inContainer(solution, async (examine) => {
        const judgements: Judgement[] = [];
        while (judgements.length < times) judgements.push(await timed(examine));
        return judgements;
      }).catch((error: unknown) => [{ ...ourFault(solution.language, error), durationMs: 0 }]),
    async close() {
      await Promise.all([
        runners.close(),
        spares?.close(),
        ...[...open].map((container) => container.close()),
      ]);
    },
  };
}

/** A harness for unit tests is light enough to wait for good. A compiler is not. */
function restingStep(language: Language): Step | undefined {
  if (!LANGUAGE_FACTS[language].unitTests) return undefined;
  const step = SUPPORT[language].firstStep?.(DEFAULT_CHALLENGE_LIMITS, "tests");
  return step?.caps === COMPILE_CAPS ? undefined : step;
}

async function timed(judge: () => Promise<Untimed>): Promise<Judgement> {
  const started = performance.now();
  return { ...(await judge()), durationMs: Math.round(performance.now() - started) };
}

function ourFault(language: Language, error: unknown): Untimed {
  return {
    verdict: "judge_error",
    language,
    summary: "The judge failed, through no fault of your code.",
    tests: [],
    notes: [],
    cause: error instanceof Error ? error.message : String(error),
  };
}
