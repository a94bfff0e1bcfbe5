import { descendants, fieldText, lineOf, type Node, walk } from "../../source/syntax.js";
import { type Reading, spend } from "../../source/effort.js";
import type { Use } from "../language.js";

interface Token {
  text: string;
  line: number;
}

const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const NOT_CODE = /comment$|_literal$|^lifetime$/;
const DECLARATIONS = ["struct_item", "enum_item", "union_item", "trait_item", "type_item"];

/**
 * Full paths such as `std::sync::Mutex` (`core` and `alloc` count as `std`), and `macro_rules`. It reads tokens,
 * because the parser leaves the inside of a macro as tokens. Test code never runs and is left out, and so
 * is a `main` that nothing calls, unless the solution is a program.
 */
export function* findUses(tree: Node, { asProgram = false } = {}): Reading<Use[]> {
  const tokens = yield* tokensOf(tree, asProgram);
  const uses: Use[] = [];
  const aliases = new Map<string, string[][]>();
  const globs: string[][] = [];
  const imports: { path: string[]; line: number; onlyImported: true }[] = [];
  const mentions: { path: string[]; line: number }[] = [];
  let at = 0;
  const next = (): string => tokens[at]?.text ?? "";
  const take = (text: string): boolean => next() === text && ++at > 0;

  function readPath(): string[] {
    const path: string[] = [];
    take("::");
    while (NAME.test(next())) {
      path.push(next());
      at++;
      if (!take("::")) break;
    }
    return path;
  }

  function readUseTree(prefix: string[], line: number): void {
    const path = [...prefix, ...readPath()].filter((part, index) => part !== "self" || index === 0);
    spend(path.length / 16);
    if (take("*")) globs.push(path);
    else if (take("{")) {
      do readUseTree(path, tokens[at]?.line ?? line);
      while (take(",") && next() !== "}");
      take("}");
    } else {
      const alias = take("as") ? (tokens[at++]?.text ?? "") : (path.at(-1) ?? "");
      aliases.set(alias, [...(aliases.get(alias) ?? []), path].slice(0, 8));
      imports.push({ path, line, onlyImported: true });
    }
  }

  for (let token = tokens[at]; token; token = tokens[at]) {
    const { text, line } = token;
    if (take("use") || (take("extern") && take("crate"))) readUseTree([], line);
    else if (take("macro_rules")) uses.push({ name: text, line });
    else if (take(".")) at += NAME.test(next()) ? 1 : 0;
    else if (NAME.test(next())) mentions.push({ path: readPath(), line });
    else at++;
  }

  const declared = new Set(descendants(tree, ...DECLARATIONS).map((node) => fieldText(node, "name")));
  const distinctGlobs = [...new Map(globs.map((glob) => [glob.join("::"), glob])).values()].slice(0, 32);
  const resolved = new Map<string, string[]>();

  /** Every full path that this one may stand for. Scopes are not told apart. */
  function resolve([first = "", ...rest]: string[]): string[] {
    if (["std", "core", "alloc"].includes(first)) return [["std", ...rest].join("::")];
    const key = [first, ...rest].join("::");
    const known = resolved.get(key);
    if (known || rest.length > 8 || resolved.size > 20_000) return known ?? [];
    resolved.set(key, []);
    const explicit = aliases.get(first)?.flatMap((path) => resolve([...path, ...rest])) ?? [];
    const inOwnModule = rest.length > 0 && /^[a-z]/.test(first) && explicit.length === 0 ? resolve(rest) : [];
    const globbed =
      explicit.length > 0 || declared.has(first) ? [] : distinctGlobs.flatMap((glob) => resolve(glob));
    spend((explicit.length + globbed.length) / 16);
    const found = [
      ...new Set([...explicit, ...inOwnModule, ...globbed.map((glob) => `${glob}::${key}`)]),
    ].slice(0, 64);
    resolved.set(key, found);
    return found;
  }

  for (const { path, ...place } of [...imports, ...mentions]) {
    for (const name of resolve(path)) uses.push({ name, ...place });
    yield;
  }
  return uses;
}

function* tokensOf(tree: Node, asProgram: boolean): Reading<Token[]> {
  const mainIsCalled =
    asProgram || descendants(tree, "identifier").filter((node) => node.text() === "main").length > 1;
  const tokens: Token[] = [];
  let testOnly = false;
  yield* walk(tree, (node, kind) => {
    if (NOT_CODE.test(kind)) return false;
    if (kind === "attribute_item") {
      testOnly ||= /^#\[(test|cfg\(test\))\]$/.test(node.text().replace(/\s/g, ""));
      return false;
    }
    const skipped =
      testOnly || (kind === "function_item" && !mainIsCalled && fieldText(node, "name") === "main");
    testOnly = false;
    // Like a field after a dot, a variant's name is not a mention of anything imported.
    if (kind === "enum_variant") tokens.push({ text: ".", line: lineOf(node) });
    if (!skipped && node.isLeaf())
      tokens.push({ text: node.text().replace(/^r#|!$/, ""), line: lineOf(node) });
    return !skipped;
  });
  return tokens;
}
