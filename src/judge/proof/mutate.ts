import type { Variant } from "../../catalog/challenge.js";
import type { Language } from "../../game/language.js";
import { SUPPORT } from "../languages/index.js";
import { readWhole } from "../source/effort.js";
import { applyEdits, linesOf, parseSource, walk } from "../source/syntax.js";
import { C_LIKE } from "../languages/mutations.js";
import { MISTAKES } from "./edits.js";

/** A solution with one small edit. */
export interface Mutant {
  source: string;
  /** Both from 1. */
  line: number;
  column: number;
  before: string;
  /** Undefined when a statement was dropped. */
  after?: string;
}

/** In source order. Lines that the starter has too are left alone: no player wrote them. */
export function mutate(
  language: Language,
  source: string,
  { starter, judgedBy }: Pick<Variant, "starter" | "judgedBy">,
): Mutant[] {
  const words = SUPPORT[language].mutations ?? C_LIKE;
  const given = new Set(starter.split("\n").map((line) => line.trim()));
  const lines = source.split("\n");
  const mutants = new Map<string, Mutant>();
  const reading = walk(parseSource(language, source), (node, kind, ancestors) => {
    const parent = ancestors.at(-1);
    if (!parent) return true;
    const before = node.text();
    const [line, last] = linesOf(node);
    if (/comment|attribute_item/.test(kind) || words.boilerplate.test(before)) return false;
    if (judgedBy === "tests" && words.entryPoint.test(before)) return false;
    if (lines.slice(line - 1, last).every((text) => given.has(text.trim()))) return false;
    const { start, end } = node.range();
    for (const text of MISTAKES.flatMap((mistake) => mistake(node, parent, words))) {
      const edited = applyEdits(source, [{ start, end, text }]);
      const after = text === words.nothing ? undefined : text;
      if (edited !== source)
        mutants.set(edited, { source: edited, line, column: start.column + 1, before, after });
    }
    return true;
  });
  readWhole(reading);
  return [...mutants.values()];
}
