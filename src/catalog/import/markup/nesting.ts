import { Refusal } from "../../../game/refusal.js";

/** Far past any real statement, and short of what overflows the stack or slows a parser. */
export const DEEPEST = 64;
/** What LaTeX passes over, then what opens or closes something. */
const LATEX_MARKS =
  /\\begin\{(verbatim\*?|comment)\}[^]*?\\end\{\1\}|\\verb\*?(\W).*?\2|%.*|\\(begin|end)\{([^{}]*)\}|\\[^]|[{}]/g;
const OPENINGS: Partial<Record<string, string>> = { "}": "{", "\\)": "\\(", "\\]": "\\[" };

export function requireShallow(depth: number): void {
  if (depth > DEEPEST) throw new Refusal(`Its statement is nested more than ${DEEPEST} levels deep.`);
}

/** What is never closed counts too, since the parser searches the rest of the document for each. */
export function requireShallowLatex(source: string): void {
  const open: string[] = [];
  for (const [mark, , , edge, name = ""] of source.matchAll(LATEX_MARKS)) {
    const closed = edge === "end" ? name : OPENINGS[mark];
    if (edge === "begin" || Object.values(OPENINGS).includes(mark))
      requireShallow(open.push(edge ? name : mark));
    else if (closed !== undefined && open.includes(closed)) open.splice(open.lastIndexOf(closed), 1);
  }
}
