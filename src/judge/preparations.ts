import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Language } from "../game/language.js";
import type { Preparations } from "./judge.js";
import type { Permit, Turn } from "./sandbox/build.js";

/** Quick to prepare, and the likeliest first submission. */
const FIRST: Language = "python";
/** Of those that nobody waits for. */
const AT_ONCE = 2;
/** How long the start waits for a toolchain to say what it is. */
const SURVEY_MS = 3000;
/** How long stopping waits for builds to clear up. The next start removes what they leave. */
const CLEAR_UP_MS = 2000;

export interface Backlog extends Preparations {
  /** Resolves when each language is ready, off, or known to need slow work. */
  surveyed: Promise<unknown>;
  /** Resolves when the language is no longer pending, or on `signal`. */
  finished(language: Language): Promise<unknown>;
  /** After `signal`: resolves when the builds have ended. */
  stopped(): Promise<unknown>;
}

/** Runs `prepare`, which never rejects, for every language at once, and lets their slow parts take turns. */
export function prepareInTurn(
  languages: readonly Language[],
  prepare: (language: Language, turn: Turn) => Promise<void>,
  signal: AbortSignal,
): Backlog {
  const pending = new Set(languages);
  const wanted = new Set([FIRST]);
  const asking = new Map<Language, (permit: Permit) => void>();
  const working = new Set<Language>();
  const listeners: (() => void)[] = [];
  const aborted = once(signal, "abort");

  function advance(): void {
    const isAnyWanted = [...wanted].some((language) => pending.has(language));
    for (const language of pending) {
      const admit = asking.get(language);
      const background = !wanted.has(language);
      if (!admit || signal.aborted || (background && (isAnyWanted || working.size >= AT_ONCE))) continue;
      asking.delete(language);
      working.add(language);
      admit({ signal, background });
    }
  }

  const work = new Map<Language, Promise<void>>();
  const survey = languages.map(
    (language) =>
      new Promise<void>((known) => {
        let permit: Promise<Permit> | undefined;
        const turn: Turn = () =>
          (permit ??= new Promise((admit) => {
            asking.set(language, admit);
            known();
            advance();
          }));
        const finish = (): void => {
          known();
          if (signal.aborted) return;
          pending.delete(language);
          working.delete(language);
          advance();
          for (const listener of listeners) listener();
        };
        work.set(language, prepare(language, turn).then(finish));
      }),
  );
  const atMost = (ms: number, all: unknown[]): Promise<unknown> =>
    Promise.race([Promise.all(all), sleep(ms, undefined, { ref: false })]);
  const awaited = new Map([...work].map(([language, done]) => [language, Promise.race([done, aborted])]));

  return {
    surveyed: atMost(SURVEY_MS, survey),
    pending: () => [...pending],
    hurry(language) {
      wanted.add(language);
      advance();
    },
    onChange: (listener) => void listeners.push(listener),
    finished: async (language) => awaited.get(language),
    stopped: () =>
      atMost(
        CLEAR_UP_MS,
        [...working].map((language) => work.get(language)),
      ),
  };
}
