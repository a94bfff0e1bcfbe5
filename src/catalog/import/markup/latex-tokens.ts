import type { Node } from "@unified-latex/unified-latex-types";
import { parseMinimal } from "@unified-latex/unified-latex-util-parse";
import { requireShallowLatex } from "./nesting.js";

export type { Node };

const LONGEST_GAP = 200;
/** In characters and commands. Each `[` without a partner costs a search that far. */
const LONGEST_OPTIONAL = 500;

/** The parser has no rule for these forms, in which `%` and braces are ordinary characters. */
export function parseLatex(source: string): Node[] {
  const prepared = source
    // TeX ignores it, and the parser gives a bare string for it in place of a node.
    .replaceAll("\0", "")
    .replace(/\r\n?/g, "\n")
    // In mathematics, the parser's time grows with the square of a gap.
    .replace(/[ \t\n]+/g, (gap) =>
      gap.length > LONGEST_GAP ? gap.replace(/[ \t]/g, "").slice(0, 2) || " " : gap,
    )
    .replace(
      /\\begin\{(lstlisting|Verbatim|minted)\}(?:\[[^\]]*\])?(?:\{\w+\})?([\s\S]*?)\\end\{\1\}/g,
      "\\begin{verbatim}$2\\end{verbatim}",
    )
    .replace(/\\lstinline(?:\[[^\]]*\])?(?=[^{\w])/g, "\\verb")
    .replace(/\\(url|href)\{[^}]*\}/g, (command) => command.replace(/(?<!\\)%/g, "\\%"));
  requireShallowLatex(prepared);
  return parseMinimal(prepared).content;
}

export function isSign(node: Node | undefined, sign: string): boolean {
  return node?.type === "string" && node.content === sign;
}

/** The characters and commands of a name, an address or a length. */
export function spelling(nodes: Node[]): string {
  return nodes
    .map((node) =>
      node.type === "group"
        ? spelling(node.content)
        : node.type === "string" || node.type === "macro"
          ? node.content
          : "",
    )
    .join("");
}

/** A character at a time, as TeX reads: so a macro's body means the same wherever it was defined. */
function singly(nodes: Node[]): Node[] {
  const single: Node[] = [];
  for (const node of nodes) {
    const isText = node.type === "string" || (node.type === "macro" && node.escapeToken === "");
    // Each level of nesting reads the rest again, so a character that is single already is not copied.
    if (node.type === "string" && node.content.length === 1) single.push(node);
    else if (isText) for (const content of node.content) single.push({ type: "string", content });
    else if (node.type !== "comment") single.push(node);
    else if (node.leadingWhitespace) single.push({ type: "whitespace" });
  }
  return single;
}

/** What is still to be read. Commands take their arguments from it, and macros put their bodies back. */
export class Tokens {
  private reversed: Node[] = [];

  constructor(nodes: Node[]) {
    this.putBack(nodes);
  }

  putBack(nodes: Node[]): void {
    for (const node of singly(nodes).reverse()) this.reversed.push(node);
  }

  next(): Node | undefined {
    return this.reversed.pop();
  }

  /** The next that is not a space. */
  peek(): Node | undefined {
    return this.reversed.findLast(({ type }) => type !== "whitespace");
  }

  /** Takes the sign if it comes at once. */
  take(sign: string): boolean {
    return isSign(this.reversed.at(-1), sign) && this.next() !== undefined;
  }

  argument(): Node[] {
    while (this.reversed.at(-1)?.type === "whitespace") this.next();
    const node = this.next();
    return node?.type === "group" ? node.content : node ? [node] : [];
  }

  /** Groups that follow without a space. */
  groups(most = Infinity): Node[][] {
    const found: Node[][] = [];
    while (found.length < most && this.reversed.at(-1)?.type === "group") found.push(this.argument());
    return found;
  }

  optional(): Node[] | undefined {
    if (!isSign(this.reversed.at(-1), "[")) return undefined;
    const from = Math.max(0, this.reversed.length - LONGEST_OPTIONAL);
    const end = this.reversed.slice(from).findLastIndex((node) => isSign(node, "]"));
    if (end < 0 || !this.take("[")) return undefined;
    return this.reversed
      .splice(from + end)
      .reverse()
      .slice(0, -1);
  }

  rest(): Node[] {
    return this.reversed.splice(0).reverse();
  }
}

/** A command of the author's own. */
export interface Definition {
  count: number;
  /** Makes the first argument optional. */
  fallback?: Node[];
  body: Node[];
}

export function expand({ count, fallback, body }: Definition, tokens: Tokens): Node[] {
  const values = Array.from({ length: count }, (_, index) =>
    index === 0 && fallback ? (tokens.optional() ?? fallback) : tokens.argument(),
  );
  function fill(nodes: Node[]): Node[] {
    const [inner, filled] = [new Tokens(nodes), [] as Node[]];
    for (let node = inner.next(); node; node = inner.next()) {
      if (isSign(node, "#")) filled.push(...(values[Number(spelling(inner.argument())) - 1] ?? []));
      else if ("content" in node && Array.isArray(node.content))
        filled.push({ ...node, content: fill(node.content) } as Node);
      else filled.push(node);
    }
    return filled;
  }
  return fill(body);
}

/** The parts between the nodes that `isDivider` picks. */
export function divide(nodes: Node[], isDivider: (node: Node) => boolean): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of singly(nodes)) {
    if (isDivider(node)) parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts;
}

export function isCommand(...names: string[]): (node: Node) => boolean {
  return (node) => node.type === "macro" && names.includes(node.content);
}
