import type { Language } from "../../game/language.js";
import { allOf } from "../../game/lists.js";
import { SUPPORT } from "../../judge/languages/index.js";
import { matchAt } from "../../judge/languages/lexicon.js";
import { descendants, parseInBackground } from "../../judge/source/syntax.js";
import { unlessUnparsable } from "../../judge/source/trial.js";

const FAULTS = {
  space: "no-break spaces became ordinary ones",
  invisible: "invisible characters were removed",
  quote: "curly quotes became straight ones",
} as const;

/** One character to replace. */
interface Repair {
  index: number;
  text: string;
  fault: keyof typeof FAULTS;
}

const SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;
/** After a letter of some scripts, a joiner is part of a name. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]|(?<![^\0-\x7f](?<=[\p{L}\p{M}]))[\u200c\u200d]/uy;
const ESCAPED_MARK = /\\["']/y;
const SUSPECT = /[\u00a0\u00ad\u2000-\u200f\u2018-\u201f\u202f\u205f\u2060\u3000\ufeff]/;
const STRAIGHT: Partial<Record<string, string>> = {
  "“": '"',
  "”": '"',
  "„": '"',
  "‘": "'",
  "’": "'",
  "‚": "'",
};

/** An acknowledgement is waiting. */
const LONGEST_PARSED = 8192;

/**
 * Undoes what keyboards, word processors and web pages do to code, outside strings and comments only. Lines keep
 * their numbers. `note` says what was done.
 */
export async function repairCode(
  language: Language,
  source: string,
): Promise<{ source: string; note?: string }> {
  if (!SUSPECT.test(source)) return { source };
  const edits = await withoutMeant(findEdits(language, source), language, source);
  if (edits.length === 0) return { source };
  const units = source.split("");
  for (const { index, text } of edits) units[index] = text;
  const faults = [...new Set(edits.map(({ fault }) => FAULTS[fault]))];
  return {
    source: units.join(""),
    note: `Your code was repaired before judging: ${allOf(faults)}.`,
  };
}

function findEdits(language: Language, source: string): Repair[] {
  const edits: Repair[] = [];
  const { lexicon } = SUPPORT[language];
  const literalAt = lexicon.literalReader(source);
  const straighten = (from: number, length: number): void => {
    for (let index = from; index < from + length; index++) {
      const text = STRAIGHT[source.charAt(index)];
      if (text) edits.push({ index, text, fault: "quote" });
    }
  };
  const step = (index: number): number => {
    const literal = literalAt(index);
    if (literal > 0) return literal;
    // An escaped mark opens nothing, and each in a line would be searched to its end.
    if (matchAt(ESCAPED_MARK, source, index)) return 2;
    const pair = matchAt(lexicon.pairs, source, index);
    if (pair) {
      const mark = pair.slice(1).find((group) => group !== undefined)?.length ?? 0;
      straighten(index, mark);
      straighten(index + pair[0].length - mark, mark);
      return pair[0].length;
    }
    straighten(index, 1);
    // Past a string that never closes nothing is certain, and trying each later mark would take quadratic time.
    if ((lexicon.loneApostrophes ? /["“”„]/ : /["“”„'‘’‚]/).test(source.charAt(index))) return source.length;
    if (!lexicon.anySpace && SPACE.test(source.charAt(index)))
      edits.push({ index, text: " ", fault: "space" });
    if (matchAt(INVISIBLE, source, index)) edits.push({ index, text: "", fault: "invisible" });
    return (source.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  };
  for (let index = 0; index < source.length; ) index += step(index);
  return edits;
}

/** In code that parses as it stands, the parser has the last word on what is inside a literal. */
async function withoutMeant(edits: Repair[], language: Language, source: string): Promise<Repair[]> {
  const kinds = SUPPORT[language].lexicon.parsedLiterals;
  if (edits.length === 0 || !kinds || source.length > LONGEST_PARSED) return edits;
  const root = await parseInBackground(language, source).catch(unlessUnparsable);
  if (!root || descendants(root, "ERROR").length > 0) return edits;
  const inLiteral = new Uint8Array(source.length);
  for (const node of descendants(root, ...kinds)) {
    const { start, end } = node.range();
    inLiteral.fill(1, start.index, end.index);
  }
  // That parser reads curly quotes as letters, so a mark that closes a repaired string can seem to be in a comment.
  const first = edits.findIndex(({ index, fault }) => fault === "quote" && !inLiteral[index]);
  return edits.filter(({ index }, place) => !inLiteral[index] || (first >= 0 && place > first));
}
