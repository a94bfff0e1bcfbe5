import { setImmediate } from "node:timers/promises";
import type { Language } from "../../game/language.js";
import { kindOf, type Node, parseInBackground } from "../source/syntax.js";
import { unlessUnparsable } from "../source/trial.js";

/** Tokens in one fingerprint. */
const RUN = 10;
/** A name is told by how many names ago it last stood, if that is at most this. So renaming changes nothing. */
const NAME_MEMORY = 6;
/** Nodes to visit before other commands get a turn. */
const STEP = 1000;

/** What can be added, changed or moved without touching the solution. */
const SKIPPED =
  /comment$|^(import_\w+|future_import_statement|use_declaration|using_declaration|package_\w+|preproc_include|type_annotation|attribute_item|line_continuation)$/;
/** What a formatter adds and takes away. */
const LAYOUT =
  /^([\s;,(){}:]*|then|do|end|\w*block|compound_statement|statement_list|body_statement|(expression|empty)_statement|parenthesized_\w+|formal_parameters|argument_list|arguments)$/;
const FUNCTION =
  /^(function_(definition|declaration|item)|(method|constructor)_(definition|declaration)|method|singleton_method|class\w*_(definition|declaration)|class|impl_item)$/;
const NAME = /identifier$|^(constant|\w+_variable|shorthand_property_identifier_pattern)$/;
const STRING = /string(_literal)?$|^(char|character|rune)_literal$/;
const NUMBER = /^(number|integer|float)$|(number|int|integer|float|floating_point)_literal$/;

/**
 * A hash for each run of tokens in the code, whatever its names, comments, layout and order of functions. It only
 * parses, and works in small steps.
 */
export async function fingerprintsOf(language: Language, source: string): Promise<Set<number>> {
  const { WinnowFilter } = await import("@dodona/dolos-core");
  // A window of one keeps every run: solutions are too short to be judged by a sample.
  const filter = new WinnowFilter(RUN, 1);
  const prints = new Set<number>();
  const root = await parseInBackground(language, source).catch(unlessUnparsable);
  for (const tokens of root ? await passagesOf(root) : [])
    for (const { hash } of filter.fingerprints(tokens)) prints.add(hash);
  return prints;
}

interface Passage {
  tokens: string[];
  names: string[];
}

/** The tokens of each function, and of what lies outside them all. No run crosses from one to another. */
async function passagesOf(root: Node): Promise<string[][]> {
  const outside: Passage = { tokens: [], names: [] };
  const passages = [outside];
  const stack: [Node, Passage][] = [[root, outside]];
  for (let visited = 1, next = stack.pop(); next; visited++, next = stack.pop()) {
    if (visited % STEP === 0) await setImmediate();
    const [node, around] = next;
    const kind = kindOf(node);
    if (SKIPPED.test(kind) || isDocstring(node, kind)) continue;
    if (NAME.test(kind)) around.tokens.push(nameToken(around, node.text()));
    else if (STRING.test(kind)) around.tokens.push("string");
    else if (NUMBER.test(kind)) around.tokens.push(node.text());
    else {
      const passage: Passage = FUNCTION.test(kind) ? { tokens: [], names: [] } : around;
      if (passage !== around) passages.push(passage);
      if (!LAYOUT.test(kind)) passage.tokens.push(kind);
      // A sign has no children, and asking for them is the dear part.
      if (/^\w/.test(kind)) for (const child of node.children().reverse()) stack.push([child, passage]);
    }
  }
  return passages.map(({ tokens }) => tokens);
}

function isDocstring(node: Node, kind: string): boolean {
  return kind === "expression_statement" && kindOf(node.child(0)) === "string";
}

function nameToken({ names }: Passage, name: string): string {
  const ago = names.indexOf(name);
  names.unshift(name);
  names.length = Math.min(names.length, NAME_MEMORY);
  return `name ${ago}`;
}
