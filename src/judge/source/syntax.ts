import { createRequire } from "node:module";
import {
  type DynamicLangRegistrations,
  Lang,
  parse,
  parseAsync,
  registerDynamicLanguage,
  type SgNode,
} from "@ast-grep/napi";
import pLimit from "p-limit";
import { LANGUAGES, type Language } from "../../game/language.js";
import { type Reading, spend } from "./effort.js";
import { tryParsing } from "./trial.js";

export type Node = SgNode;

export const MAX_NESTING = 500;

export class NestingError extends Error {
  override readonly name = "NestingError";
}

/** Any other grammar is the package `@ast-grep/lang-NAME`. */
const BUILT_IN = new Map([Lang.JavaScript, Lang.TypeScript].map((name) => [name.toLowerCase(), name]));

const require = createRequire(import.meta.url);
const parser = require.resolve("@ast-grep/napi");
const grammars = Object.fromEntries(
  LANGUAGES.filter((name) => !BUILT_IN.has(name)).map((name) => [
    name,
    require(`@ast-grep/lang-${name}`) as DynamicLangRegistrations[string],
  ]),
);
registerDynamicLanguage(grammars);

/** For a challenge's own files. Nothing in the source is compiled or run. Broken code gives a partial tree. */
export function parseSource(language: Language, source: string): Node {
  return parse(grammarOf(language), source).root();
}

/** Leaves half of Node's thread pool to files and name look-ups. */
const onAThread = pLimit(2);

/** For a player's code: throws `Unparsable` for source that would hold up the parser, or crash it. */
export async function parseInBackground(language: Language, source: string): Promise<Node> {
  await tryParsing({ parser, grammars, grammar: grammarOf(language), source });
  return (await onAThread(() => parseAsync(grammarOf(language), source))).root();
}

function grammarOf(language: Language): string {
  return BUILT_IN.get(language) ?? language;
}

export function kindOf(node: Node | null | undefined): string {
  spend(1);
  return String(node?.kind() ?? "");
}

export function childrenOfKind(node: Node | null | undefined, ...kinds: string[]): Node[] {
  return node?.children().filter((child) => kinds.includes(kindOf(child))) ?? [];
}

export function descendants(node: Node, ...kinds: string[]): Node[] {
  const { start, end } = node.range();
  spend(10 + (end.index - start.index) / 8);
  return node.findAll({ rule: { any: kinds.map((kind) => ({ kind })) } });
}

export function fieldText(node: Node, name: string): string {
  const text = node.field(name)?.text() ?? "";
  spend(1 + text.length / 100);
  return text;
}

/** From 1. */
export function lineOf(node: Node): number {
  spend(1);
  return node.range().start.line + 1;
}

export function linesOf(node: Node): [first: number, last: number] {
  return [lineOf(node), node.range().end.line + 1];
}

/** Visits in source order; `visit` returns false to skip a node's children. Throws past `MAX_NESTING`. */
export function* walk(
  root: Node,
  visit: (node: Node, kind: string, ancestors: readonly Node[]) => boolean,
): Reading<void> {
  const ancestors: Node[] = [];
  // For each level, the nodes still to come, the next one last.
  const coming = [[root]];
  for (let level = coming.at(-1); level; level = coming.at(-1)) {
    const node = level.pop();
    if (!node) {
      coming.pop();
      ancestors.pop();
      continue;
    }
    if (ancestors.length > MAX_NESTING) throw new NestingError();
    if (visit(node, kindOf(node), ancestors)) {
      ancestors.push(node);
      coming.push(node.children().reverse());
    }
    yield;
  }
}

/** The run of `//` comment lines that ends just above `line`, as one line of text. */
export function commentAbove(source: string, line: number): string | undefined {
  const above = source.split("\n", line - 1).map((text) => text.trim());
  const comments = above.slice(above.findLastIndex((text) => !text.startsWith("//")) + 1);
  return comments.map((text) => text.replace(/^\/+\s*/, "")).join(" ") || undefined;
}

export interface SourceEdit {
  start: { index: number };
  end: { index: number };
  text: string;
}

/** The edits must not overlap. */
export function applyEdits(source: string, edits: SourceEdit[]): string {
  return edits
    .toSorted((a, b) => b.start.index - a.start.index)
    .reduce((all, { start, end, text }) => all.slice(0, start.index) + text + all.slice(end.index), source);
}
