import type { Place } from "./latex-commands.js";
import { divide, isCommand, isSign, type Node, spelling, Tokens } from "./latex-tokens.js";
import { bold, code, heading, list, paragraph, plain, table } from "./prose.js";

const PLAIN =
  /^(center|centering|flushleft|flushright|quote|quotation|verse|document|samepage|small|footnotesize|table)$/;
const MATHS =
  /^(equation|align|aligned|alignat|flalign|gather|gathered|multline|eqnarray|split|displaymath|math)$/;
const DRAWINGS = ["tikzpicture", "picture", "asy"];

/** `place.tokens` holds the environment's contents. Undefined if it is not one that we know. */
export function environment(name: string, place: Place): string | undefined {
  const { tokens, read, reading, mode } = place;
  if (MATHS.test(name)) {
    if (name === "alignat") tokens.argument();
    const text = read(tokens.rest(), "maths");
    return mode === "maths" ? text : paragraph(code(text));
  }
  if (/^(cases|array|[pbv]?matrix|smallmatrix)$/.test(name)) {
    if (name === "array") tokens.argument();
    const rows = cells(place).map((row) =>
      row.map((cell) => plain(cell).trim().replace(/,$/, "")).join(", "),
    );
    const text = rows.filter(Boolean).join("; ");
    return name === "cases" ? `{ ${text} }` : `[${text}]`;
  }
  tokens.optional();
  if (/^(Input|Output|Interaction|Scoring|Constraints)$/i.test(name)) {
    reading.passHeading(name);
    return heading(name.charAt(0).toUpperCase() + name.slice(1)) + paragraph(read(tokens.rest()));
  }
  if (/^(itemize|enumerate|description|compactitem|compactenum)$/.test(name)) {
    const [lead = [], ...items] = divide(tokens.rest(), isCommand("item"));
    return (
      read(lead) +
      list(
        items.map((item) => itemOf(item, place)),
        name.includes("enum"),
      )
    );
  }
  if (/^(tabular|tabularx|longtable)$/.test(name)) {
    // `tabularx` and `tabular*` have a width before their columns. Any further group is the first cell's.
    const isWidth = /^[\d.]|(width|size)$/.test(spelling(tokens.argument()));
    if (isWidth || name === "tabularx") tokens.groups(1);
    return table(cells(place));
  }
  if (DRAWINGS.includes(name)) return reading.picture("");
  if (/^(figure|wrapfigure|subfigure|minipage|multicols)$/.test(name)) {
    if (name !== "figure") tokens.groups(name === "wrapfigure" ? 2 : 1);
    return figure(tokens.rest(), name === "wrapfigure", place);
  }
  return PLAIN.test(name) ? paragraph(read(tokens.rest())) : undefined;
}

function itemOf(nodes: Node[], { read }: Place): string {
  const tokens = new Tokens(nodes);
  const label = tokens.optional();
  return (label ? `${bold(read(label))} ` : "") + read(tokens.rest());
}

function cells({ tokens, read }: Place): string[][] {
  return divide(tokens.rest(), isCommand("\\", "tabularnewline")).map((row) => {
    const rest = new Tokens(row);
    const option = rest.optional();
    const nodes = option && !/^-?[\d.]+(pt|e[mx]|[cm]m)$/.test(spelling(option)) ? row : rest.rest();
    return divide(nodes, (node) => isSign(node, "&")).map((cell) => read(cell));
  });
}

function everyNode(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => [
    node,
    ...("content" in node && Array.isArray(node.content) ? everyNode(node.content) : []),
  ]);
}

function figure(nodes: Node[], isAside: boolean, { read, reading }: Place): string {
  const all = everyNode(nodes);
  const isDrawn = all.some(
    (node) =>
      isCommand("includegraphics")(node) || (node.type === "environment" && DRAWINGS.includes(node.env)),
  );
  const captions = divide(all, isCommand("caption")).slice(1);
  if (!isDrawn || (captions.length === 0 && !isAside)) return paragraph(read(nodes));
  const texts = captions.map((after) => {
    const tokens = new Tokens(after);
    tokens.take("*");
    tokens.optional();
    return read(tokens.argument());
  });
  return reading.picture(texts.join(" "), { isAside });
}
