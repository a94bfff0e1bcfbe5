import { once, setMaxListeners } from "node:events";
import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import type { Judge } from "./judge.js";
import { prepareInTurn } from "./preparations.js";
import type { Turn } from "./sandbox/build.js";
import type { JudgeOptions } from "./sandbox/open-sandbox.js";
import type { Container, Sandbox } from "./sandbox/sandbox.js";
import { type Problems, selfTestOnce } from "./self-test.js";

/** What a judge knows of each language's runner. */
export interface Runners extends Pick<Judge, "problem" | "preparations" | "close"> {
  version(language: Language): string;
  /** Has these prepared first, and waits for that. Rejects when `signal` aborts. */
  need(languages: Language[], signal?: AbortSignal): Promise<void>;
  /** Starts a container once the language has had its turn. */
  openWhenReady: Sandbox["open"];
}

/** Builds and tries each runner that the cache lacks: before it resolves or, with `prepareBehind`, mostly after. */
export async function openRunners(sandbox: Sandbox, options: JudgeOptions): Promise<Runners> {
  const { languages = LANGUAGES, cacheDir } = options;
  const problems = new Map<Language, Problems>(
    LANGUAGES.filter((language) => !languages.includes(language)).map((language) => [
      language,
      wholly(`${LANGUAGE_FACTS[language].label} is not judged by this process.`),
    ]),
  );
  const versions = new Map<Language, string>();
  const closing = new AbortController();
  const { signal } = closing;
  setMaxListeners(0, signal);
  const trials: Container[] = [];

  async function openTrial(language: Language): Promise<Container> {
    signal.throwIfAborted();
    const container = await sandbox.open(language);
    trials.push(container);
    if (signal.aborted) await container.close();
    return container;
  }

  async function prepare(language: Language, turn?: Turn): Promise<void> {
    try {
      const runner = await sandbox.prepare(language, turn);
      versions.set(language, runner.version);
      const found = await selfTestOnce({ ...sandbox, open: openTrial }, language, runner, {
        cacheDir,
        signal,
        // What failed last time stays off meanwhile, or each start could post a challenge that nobody can play.
        async before(last) {
          problems.set(language, last);
          await turn?.();
        },
      });
      problems.set(language, found);
    } catch (error) {
      if (error instanceof Refusal) problems.set(language, wholly(error.message));
      else if (!turn) throw error;
      else if (!signal.aborted) {
        const { label } = LANGUAGE_FACTS[language];
        problems.set(
          language,
          wholly(`${label} is off because it could not be prepared (${String(error)}).`),
        );
      }
    }
  }

  const backlog = options.prepareBehind ? prepareInTurn(languages, prepare, signal) : undefined;
  await (backlog?.surveyed ?? Promise.all(languages.map((language) => prepare(language))));
  return {
    problem: (language, judgedBy = "cases") => problems.get(language)?.[judgedBy],
    preparations: backlog,
    version: (language) => versions.get(language) ?? "",
    async need(wanted, stop) {
      const lacking = backlog?.pending().filter((language) => wanted.includes(language)) ?? [];
      if (!backlog || lacking.length === 0) return;
      stop?.throwIfAborted();
      for (const language of lacking) backlog.hurry(language);
      const ready = Promise.all(lacking.map((language) => backlog.finished(language)));
      await Promise.race(stop ? [ready, once(stop, "abort")] : [ready]);
      stop?.throwIfAborted();
      signal.throwIfAborted();
    },
    async openWhenReady(language) {
      await backlog?.finished(language);
      signal.throwIfAborted();
      return sandbox.open(language);
    },
    async close() {
      closing.abort();
      await Promise.all([
        backlog?.stopped(),
        ...trials.filter((one) => one.isAlive()).map((one) => one.close()),
      ]);
    },
  };
}

function wholly(problem: string): Problems {
  return { cases: problem, tests: problem };
}
