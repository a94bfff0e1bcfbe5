import { type Language, parseLanguage } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";

export interface Extracted {
  code: string;
  /** What the fence's tag names. */
  language?: Language;
}

/** Tags that may be no language of ours, yet are plainly not a first line of code. */
const OTHER_TAGS = /^(text|txt|plain|plaintext|code|jsx|tsx|cs|csharp|kotlin|kt|php|swift|sh|bash)$/i;

/** Each is weighed against all the text before it. In code that quotes more, the last one ends the block. */
const MOST_FENCES = 40;

/** Finds the code in what somebody typed: the one fenced block if there is one, or else all of it. */
export function extractCode(raw: string): Extracted {
  const text = raw.replace(/\r\n?/g, "\n");
  const { code, language } = readBlock(text) ?? { code: unquote(text) };
  if (code.trim() === "") throw new Refusal("There is no code in that; put your solution in a code block.");
  const tidy = dedent(code).trimEnd();
  return language ? { code: tidy, language } : { code: tidy };
}

interface Fenced {
  opening: RegExpExecArray;
  /** All that follows the opening fence. The other fences' places are counted in it. */
  inner: string;
  fences: RegExpExecArray[];
  closing?: RegExpExecArray;
}

function findBlock(text: string): Fenced | undefined {
  const opening = /`{3,}/.exec(text);
  if (!opening || isInsideCode(text.slice(0, opening.index))) return undefined;
  const inner = text.slice(opening.index + opening[0].length);
  const fences = [...inner.matchAll(/`{3,}/g)].filter((run) => run[0].length >= opening[0].length);
  const closing = fences.slice(0, MOST_FENCES).find((run) => closes(inner, run)) ?? fences.at(-1);
  return { opening, inner, fences, closing };
}

/** Where the first block of code ends, its closing fence included. */
export function endOfBlock(text: string): number | undefined {
  const block = findBlock(text);
  if (!block) return undefined;
  const { inner, closing } = block;
  return closing ? text.length - inner.length + closing.index + closing[0].length : text.length;
}

function readBlock(text: string): Extracted | undefined {
  const block = findBlock(text);
  if (!block) return undefined;
  const { opening, inner, fences, closing } = block;
  if (!closing) return readTag(inner);

  if (fences.filter((run) => run.index > closing.index).length >= 2) {
    throw new Refusal("There is more than one code block; send your solution as a single block.");
  }
  // Backticks beyond the fence's own end the code, as after a template literal.
  const surplus = startsLine(inner, closing.index) ? 0 : closing[0].length - opening[0].length;
  return readTag(inner.slice(0, closing.index + surplus));
}

/** Whether backticks after this text are part of an unfenced program: in a string, or a comment. */
function isInsideCode(before: string): boolean {
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const isOdd = (text: string, quote: string): boolean => text.split(quote).length % 2 === 0;
  return (
    /^\s*(\/\/|\/\*|\* |#)/.test(line) ||
    line.endsWith("'") ||
    isOdd(line, '"') ||
    isOdd(before, '"""') ||
    isOdd(before, "'''") ||
    before.lastIndexOf('r#"') > before.lastIndexOf('"#') ||
    before.lastIndexOf("/*") > before.lastIndexOf("*/")
  );
}

function closes(inner: string, run: RegExpExecArray): boolean {
  const before = inner.slice(0, run.index);
  if (isInsideCode(before)) return false;
  return startsLine(inner, run.index) || /^(\|\||\s|input:|$)/.test(inner.slice(run.index + run[0].length));
}

function startsLine(text: string, index: number): boolean {
  return text.slice(text.lastIndexOf("\n", index) + 1, index).trim() === "";
}

function readTag(block: string): Extracted {
  const [head = "", word = "", gap = ""] = /^ *([\w+#]*)([ \t]*\n|[ \t]+|$)/.exec(block) ?? [];
  const language = parseLanguage(word);
  const rest = block.slice(head.length);
  if (gap.endsWith("\n")) {
    return language || word === "" || OTHER_TAGS.test(word) ? { code: rest, language } : { code: block };
  }
  // Some clients join the tag and the code on one line; `ts = 1` is code all the same.
  return language && !/^[=:.,(]/.test(rest) ? { code: rest, language } : { code: block };
}

/** Takes off spoiler bars, and the single backticks of inline code. */
function unquote(text: string): string {
  const shown = /^\|\|([^]+)\|\|$/.exec(text.trim())?.[1] ?? text;
  return /^`([^`]+)`$/.exec(shown.trim())?.[1] ?? shown;
}

/** Blank lines stay, so that a compiler's line numbers match the code as it was sent. */
export function dedent(code: string): string {
  const lines = code.split("\n");
  const filled = lines.filter((line) => line.trim() !== "");
  let margin = /^[ \t]*/.exec(filled[0] ?? "")?.[0] ?? "";
  for (const line of filled) {
    let shared = 0;
    while (shared < margin.length && line[shared] === margin[shared]) shared++;
    margin = margin.slice(0, shared);
  }
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : "")).join("\n");
}
