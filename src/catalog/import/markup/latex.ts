import { Refusal } from "../../../game/refusal.js";
import { character, COMMANDS, type Mode, type Place } from "./latex-commands.js";
import { environment } from "./latex-environments.js";
import {
  type Definition,
  divide,
  expand,
  isCommand,
  isSign,
  type Node,
  parseLatex,
  spelling,
  Tokens,
} from "./latex-tokens.js";
import { DEEPEST, requireShallow } from "./nesting.js";
import { block, code, paragraph, toMarkdown, verbatim } from "./prose.js";
import { Reading } from "./reading.js";
import { ACCENTS, SYMBOLS } from "./symbols.js";

/** A macro may call itself, or a file include itself. */
const MOST_EXPANSIONS = 5000;
/** Of all expansions together, as JSON. */
const MOST_EXPANDED = 2 ** 23;
/** With the accents that it has already. */
const LETTER = /[^\s\p{M}\p{Co}]\p{M}*/gu;

/** Gives the text of a file that the document names, if there is one. */
type Include = (name: string) => string | undefined;

/** The LaTeX of a statement, as Markdown. What cannot be read stays as written, and `reading` lists it. */
export function latexToMarkdown(source: string, reading = new Reading(), include?: Include): string {
  return toMarkdown(new Latex(reading, include).read(parseLatex(source), "text"));
}

/** A formula from another kind of document, as plain text. */
export function formula(source: string, reading: Reading): string {
  return new Latex(reading).read(parseLatex(source.replace(/(?<!\\)%/g, "\\%")), "maths");
}

class Latex {
  private readonly definitions = new Map<string, Definition>();
  private expansions = 0;
  private expanded = 0;
  private depth = 0;

  constructor(
    private readonly reading: Reading,
    private readonly include?: Include,
  ) {}

  read(nodes: Node[], mode: Mode): string {
    const read = (inner: Node[], as = mode): string => this.read(inner, as);
    for (const [name, shape] of [
      ["choose", "C($1, $2)"],
      ["over", "($1)/($2)"],
    ] as const) {
      const [top, bottom] = mode === "maths" ? divide(nodes, isCommand(name)) : [];
      if (top && bottom)
        return shape.replace(/\$(\d)/g, (_all, side) => read(side === "1" ? top : bottom).trim());
    }
    const tokens = new Tokens(nodes);
    const pieces: string[] = [];
    requireShallow(++this.depth);
    for (let node = tokens.next(); node; node = tokens.next()) {
      pieces.push(
        this.piece(node, { tokens, mode, before: pieces.slice(-3).join(""), reading: this.reading, read }),
      );
    }
    this.depth--;
    const text = pieces.join("");
    return mode === "maths"
      ? text
          .replace(/(?<=[\w)])[-+<>=] /g, " $&")
          .replace(/ +/g, " ")
          .replace(/(?<=[(⌊⌈⟨]) | (?=[)⌋⌉⟩,])/g, "")
      : text;
  }

  private piece(node: Node, place: Place): string {
    const { read, mode } = place;
    switch (node.type) {
      case "string":
        return character(node.content, place);
      case "parbreak":
        return mode === "maths" ? " " : "\n\n";
      case "group":
        return read(node.content);
      case "inlinemath":
        return code(read(node.content, "maths"));
      case "displaymath":
        return paragraph(code(read(node.content, "maths")));
      case "verb":
        return verbatim(node.content);
      case "verbatim":
        return node.env === "comment" ? "" : block(node.content);
      case "macro":
        return this.command(node.content, place);
      case "environment":
      case "mathenv": {
        // The parser gives the name of a maths environment as a node, whatever its types say.
        const name = (typeof node.env === "string" ? node.env : spelling([node.env as Node].flat())).replace(
          "*",
          "",
        );
        const known = environment(name, { ...place, tokens: new Tokens(node.content) });
        if (known === undefined) this.reading.unread.add(`\\begin{${name}}`);
        return (
          known ?? paragraph(`${code(`\\begin{${name}}`)} ${read(node.content)} ${code(`\\end{${name}}`)}`)
        );
      }
      default:
        return " ";
    }
  }

  private command(name: string, place: Place): string {
    const { tokens, read, mode, before } = place;
    const own = this.definitions.get(name);
    if (own) return this.putBack(expand(own, tokens), tokens);
    if (/^((new|renew|provide)command|DeclareMathOperator|def)$/.test(name)) return this.define(name, tokens);
    if (/^(input|include|verbatiminput|lstinputlisting)$/.test(name)) {
      tokens.optional();
      const file = spelling(tokens.argument());
      const text = this.include?.(file);
      if (text === undefined) throw new Refusal(`Its statement includes ${file}, which is missing.`);
      return name.startsWith("in") ? this.putBack(parseLatex(text), tokens) : block(text);
    }
    const symbol = SYMBOLS.get(name);
    if (symbol !== undefined) return /^[a-z]{2}/.test(symbol) && /\w$/.test(before) ? ` ${symbol}` : symbol;
    const accent = ACCENTS.get(name);
    if (accent) {
      const letters = read(tokens.argument());
      return letters ? letters.replace(LETTER, `$&${accent}`).normalize() : name;
    }
    const known = COMMANDS.get(name);
    if (known) return known(place);
    this.reading.unread.add(`\\${name}`);
    const written = `\\${name}${tokens
      .groups()
      .map((group) => `{${read(group)}}`)
      .join("")}`;
    return mode === "maths" ? written : code(written);
  }

  private putBack(nodes: Node[], tokens: Tokens): string {
    this.expanded += JSON.stringify(nodes).length;
    if (++this.expansions > MOST_EXPANSIONS || this.depth >= DEEPEST || this.expanded > MOST_EXPANDED)
      throw new Refusal("Its statement has a macro that never ends.");
    tokens.putBack(nodes);
    return "";
  }

  private define(how: string, tokens: Tokens): string {
    tokens.take("*");
    const name = spelling(tokens.argument());
    let count = Math.min(Number(spelling(tokens.optional() ?? [])), 9);
    const fallback = tokens.optional();
    for (; how === "def" && isSign(tokens.peek(), "#"); count++) {
      tokens.argument();
      tokens.argument();
    }
    const body = tokens.argument();
    if (how !== "providecommand" || !this.definitions.has(name))
      this.definitions.set(name, { count, fallback, body });
    return "";
  }
}
