import type { CommandDefinition } from "../chat/definition.js";
import { endOfBlock } from "../chat/paste/extract.js";
import { parseLanguage } from "../game/language.js";

/** `input:`, where only words that could be options or a path stand before it. */
const LEADING = /^(\s*(?:(?:[\p{L}\d~./:\\_-]+(?:\+\+)?|"[^"\n]*"|'[^'\n]*')[ \t]+){0,4}?)input: ?/u;
/** After code without a fence, where `input: str` would be a parameter. */
const TRAILING = /(?<=\S )input:(?=\S)/g;
const FENCED = /^\s*(`{3,9})[^]*?\1/;
const QUOTED = /^["“]([^"“”]*)["”](?=\s|`{3}|$)/;
const NAMED = /^(?:challenge|language|run):\S/;
const NEXT_OPTION = /\s(?=(?:challenge|language|file|code):\S)/;
const DASHED_ID = /^[a-z][a-z0-9]*(-[a-z0-9]+)+$/;
/** One that is never closed ends with its line, so that each mark in it is not tried in turn. */
const LITERAL = /(["'])(?:\\.|(?!\1)[^\\\n])*(\1)?/g;

interface Split {
  /** The other options, and the code. */
  rest: string;
  input?: string;
}

export function takesInput({ options }: CommandDefinition): boolean {
  return options.some(({ name }) => name === "input");
}

/** Tells a run's input from its code. The input follows `input:`, or else is whatever follows the code block. */
export function splitInput(text: string): Split {
  const [label, before = ""] = LEADING.exec(text) ?? [];
  if (label !== undefined && isComplete(before)) return takeValue(before, text.slice(label.length), /```|\n/);

  const end = endOfBlock(text);
  if (end !== undefined) return splitAfter(text.slice(0, end), text.slice(end).replace(/^\|\|/, ""));

  const trailing = [...text.matchAll(TRAILING)].at(-1);
  if (!trailing || !isComplete(text.slice(0, trailing.index))) return { rest: text };
  return takeValue(text.slice(0, trailing.index), text.slice(trailing.index + trailing[0].length));
}

/** What follows the code is its input, unless it is nothing but options. */
export function splitAfter(code: string, tail: string): Split {
  const cut = tail.search(/input:|```|$/i);
  const options = tail.slice(0, cut);
  if (!options.split(/\s+/).every(isOption)) return takeValue(code, tail.replace(/^[ \t]*\n?/, ""));
  return takeValue(code + options, tail.slice(cut).replace(/^input:[ \t]*\n?/i, ""));
}

/** A block, or words in quotes, or else all up to the next option or `stop`. A block keeps its fence. */
function takeValue(before: string, text: string, stop = /$/): Split {
  const quoted = QUOTED.exec(text);
  const ends = [text.search(NEXT_OPTION), text.search(stop), text.length].filter((index) => index >= 0);
  const length = (FENCED.exec(text) ?? quoted)?.[0].length ?? Math.min(...ends);
  const input = quoted?.[1] ?? text.slice(0, length).trimEnd();
  const rest = `${before.trimEnd()} ${text.slice(length).replace(/^ +/, "")}`.trimEnd();
  return input === "" ? { rest } : { rest, input };
}

function isOption(word: string): boolean {
  return word === "" || NAMED.test(word) || DASHED_ID.test(word) || parseLanguage(word) !== undefined;
}

/** Whether code could end here: outside every bracket, string and comment. */
function isComplete(code: string): boolean {
  const bare = code.replace(LITERAL, (all, _quote, closing?: string) => (closing ? "" : all));
  const times = (pattern: RegExp): number => bare.match(pattern)?.length ?? 0;
  const line = bare.slice(bare.lastIndexOf("\n") + 1).trimEnd();
  return times(/[([{]/g) === times(/[)\]}]/g) && !/["'#]|\/\/|(?:^|[\s;])(?:let|const|var|mut)$/.test(line);
}
