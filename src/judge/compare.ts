import type { Comparison } from "../catalog/cases.js";

export interface Difference {
  /** Of the program's output, from 1. */
  line: number;
  /** Undefined where that output has ended. */
  expected?: string;
  actual?: string;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The first token at which a program's output departs from the expected one. */
export function firstDifference(
  expected: Buffer,
  actual: Buffer,
  options: Comparison,
): Difference | undefined {
  // Latin-1 keeps every byte apart, where UTF-8 would turn all invalid ones into the same character.
  const [wanted, got] = [expected.toString("latin1"), actual.toString("latin1")];
  const pattern = options.exactSpaces ? /[^ \t-\r]+|[ \t-\r]+/g : /[^ \t-\r]+/g;
  const [wantedTokens, gotTokens] = [wanted.matchAll(pattern), got.matchAll(pattern)];
  for (;;) {
    const [want, have] = [wantedTokens.next().value, gotTokens.next().value];
    if (!want && !have) return undefined;
    if (want && have && same(want[0], have[0], options)) continue;
    const before = have ? got.slice(0, have.index) : got.trimEnd();
    const text = (token?: string): string | undefined => token && Buffer.from(token, "latin1").toString();
    return { line: before.split("\n").length, expected: text(want?.[0]), actual: text(have?.[0]) };
  }
}

function same(expected: string, actual: string, options: Comparison): boolean {
  if (expected === actual) return true;
  const { absoluteTolerance, relativeTolerance, ignoreCase } = options;
  if ((absoluteTolerance ?? relativeTolerance) !== undefined && NUMBER.test(expected)) {
    const allowed = Math.max(absoluteTolerance ?? 0, (relativeTolerance ?? 0) * Math.abs(Number(expected)));
    return NUMBER.test(actual) && Math.abs(Number(actual) - Number(expected)) <= allowed;
  }
  const fold = (token: string): string => token.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  return ignoreCase && fold(expected) === fold(actual);
}
