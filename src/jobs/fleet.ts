import { isDeepStrictEqual } from "node:util";
import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../game/language.js";
import type { Judge } from "../judge/judge.js";
import type { Fleet } from "../store/database/postgres/fleet.js";
import type { SharedQueue } from "../store/database/postgres/shared-queue.js";

const REFRESH_MS = 2000;

/** Speaks for this process's own judge, if it has one, and for the workers: a language is on if any of them has it. */
export async function fleetJudge(shared: SharedQueue | undefined, own: Judge | undefined): Promise<Judge> {
  let fleet: Fleet = { known: [], ready: [], preparing: [], failed: {} };
  const listeners: (() => void)[] = [];
  const refresh = async (): Promise<void> => {
    const before = fleet;
    fleet = (await shared?.fleet().catch(() => undefined)) ?? fleet;
    if (!isDeepStrictEqual(before, fleet)) for (const listener of listeners) listener();
  };
  await refresh();
  const timer = setInterval(() => void refresh(), REFRESH_MS).unref();
  const noJudge = (): Promise<never> => Promise.reject(new Error("This process leaves judging to workers."));

  function isPending(language: Language): boolean {
    if (fleet.ready.includes(language)) return false;
    if (own?.preparations?.pending().includes(language)) return true;
    return fleet.preparing.includes(language) && (!own || own.problem(language) !== undefined);
  }

  return {
    problem(language, judgedBy) {
      if (fleet.ready.includes(language) || fleet.preparing.includes(language)) return undefined;
      const failure = fleet.failed[language];
      if (fleet.known.includes(language) && !failure) return undefined;
      if (own) return own.problem(language, judgedBy) && (failure ?? own.problem(language, judgedBy));
      return (
        failure ?? `No worker judges ${LANGUAGE_FACTS[language].label}: start one with \`whetstone worker\`.`
      );
    },
    preparations: {
      pending: () => LANGUAGES.filter(isPending),
      hurry: (language) => own?.preparations?.hurry(language),
      onChange(listener) {
        listeners.push(listener);
        own?.preparations?.onChange(listener);
      },
    },
    judge: (solution, signal) => own?.judge(solution, signal) ?? noJudge(),
    run: (solution, input, signal) => own?.run(solution, input, signal) ?? noJudge(),
    judgeRepeatedly: (solution, times) => own?.judgeRepeatedly(solution, times) ?? noJudge(),
    close: () => Promise.resolve(clearInterval(timer)),
  };
}
