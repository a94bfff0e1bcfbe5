import { type Case, readCases } from "../catalog/cases.js";
import type { Challenge } from "../catalog/challenge.js";
import { parsedOnce } from "../catalog/parsed-once.js";
import { readTestFiles } from "../catalog/test-files.js";
import type { Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import type { TestResult } from "./judgement.js";
import { SUPPORT } from "./languages/index.js";
import type { Suite } from "./languages/language.js";
import { parseSource } from "./source/syntax.js";

/** What a solution in one language is judged on: a suite of unit tests, or else cases. */
export interface Exam {
  suite: Suite;
  cases?: Case[];
  tests: Pick<TestResult, "name" | "hidden" | "description">[];
}

export const NO_EXAM: Exam = { suite: { files: [], tests: [] }, tests: [] };

interface Suites {
  whole: Suite;
  visible: Suite;
}

const parsedSuites = parsedOnce<Suites>();

export function readExam(
  challenge: Challenge,
  language: Language,
  { visibleOnly = false }: { visibleOnly?: boolean } = {},
): Exam {
  if (challenge.variants[language]?.judgedBy === "cases") {
    const cases = readCases(challenge.folder).filter((one) => !visibleOnly || isVisible(one));
    return { ...NO_EXAM, cases, tests: cases };
  }
  const suite = readSuites(challenge, language)[visibleOnly ? "visible" : "whole"];
  return { suite, tests: suite.tests };
}

/** The input of the first visible case, if the language is judged by cases. */
export function firstExample(challenge: Challenge, language: Language): string | undefined {
  if (challenge.variants[language]?.judgedBy !== "cases") return undefined;
  return readExam(challenge, language, { visibleOnly: true }).cases?.[0]?.input().toString();
}

/** The same objects while the files are unchanged. They are read each time, so a mended test counts at once. */
function readSuites(challenge: Challenge, language: Language): Suites {
  const files = readTestFiles(challenge, language);
  const texts = files.flatMap(({ name, source }) => [name, source]);
  return parsedSuites(`${language} ${challenge.folder}`, texts, () => {
    const tests = files.flatMap(({ name, source, hidden }) =>
      (SUPPORT[language].findTests?.(parseSource(language, source), source) ?? []).map((test) => ({
        ...test,
        file: name,
        hidden,
      })),
    );
    if (tests.length === 0) throw new Refusal(`No test was found in tests/${language} of ${challenge.id}.`);
    return {
      whole: { files, tests },
      visible: { files: files.filter(isVisible), tests: tests.filter(isVisible) },
    };
  });
}

function isVisible({ hidden }: { hidden: boolean }): boolean {
  return !hidden;
}
