import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { BUNDLED_CHALLENGES } from "../../src/catalog/paths.js";

/** What goes wrong in any parser of text. */
const AWKWARD = [
  ...Array.from(" \n\t\r\0\u001b\u00a0\u200b\u2028\u202e\ufeffİß😀"),
  "\r\n",
  "\ud83d",
  "__proto__",
  "$&",
];

export const oneOf = <Value>(values: readonly Value[]): fc.Arbitrary<Value> => fc.constantFrom(...values);

export function joined(piece: fc.Arbitrary<string>, most: number, gap = "", least = 0): fc.Arbitrary<string> {
  return fc.array(piece, { minLength: least, maxLength: most, size: "max" }).map((all) => all.join(gap));
}

/** The bundled challenges' files whose paths match. */
export function bundled(pattern: RegExp): { path: string; text: string }[] {
  return readdirSync(BUNDLED_CHALLENGES, { recursive: true, encoding: "utf8" })
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => ({ path, text: readFileSync(join(BUNDLED_CHALLENGES, path), "utf8") }));
}

/** Texts made of a format's `signs`: at random, spliced into `real` ones, and repeated up to `limit` characters. */
export function hostile(signs: string[], real: fc.Arbitrary<string>, limit?: number): fc.Arbitrary<string> {
  const sign = fc.oneof({ arbitrary: oneOf(signs), weight: 6 }, oneOf(AWKWARD));
  const splice = fc.tuple(fc.noBias(fc.nat(999)), fc.oneof(fc.nat(3), fc.nat(300)), joined(sign, 3));
  const mutated = fc.tuple(real, fc.array(splice, { maxLength: 6 })).map(([original, splices]) =>
    splices.reduce((text, [place, dropped, added]) => {
      const at = Math.floor((text.length * place) / 999);
      return text.slice(0, at) + added + text.slice(at + dropped);
    }, original),
  );
  const ordinary = fc.oneof(joined(sign, 30), mutated);
  if (limit === undefined) return ordinary;
  // One unit finds a pattern that backtracks, and two find nesting.
  const unit = fc.noBias(fc.oneof(sign, joined(sign, 3, "", 1)));
  const repeated = fc
    .tuple(joined(sign, 3), fc.array(unit, { minLength: 1, maxLength: 2 }), joined(sign, 3))
    .map(([head, units, tail]) => {
      const room = (limit - head.length - tail.length) / units.length;
      return head + units.map((one) => one.repeat(Math.max(0, room) / one.length)).join("") + tail;
    });
  return fc.oneof({ arbitrary: ordinary, weight: 7 }, fc.noShrink(repeated));
}

export const withoutSpace = (text: string): string => text.replace(/\s/g, "");
