import type { MarkedToken, Token, Tokens } from "marked";
import { lexMarkdown } from "../../catalog/lex-markdown.js";
import { stripControls } from "../plain-text.js";
import { drawInline, wordsOf } from "./inline.js";
import { INVISIBLE } from "./spans.js";

/** Discord ends a code block at any three backticks, wherever they stand and however long the fence is. */
export function codeBlock(text: string, tag = ""): string {
  const body = stripControls(text)
    .replace(/`{3,}/g, (run) => run.split("").join(INVISIBLE))
    .trimEnd();
  return `\`\`\`${/^[\w+#-]{1,20}$/.test(tag) ? tag : ""}\n${body || INVISIBLE}\n\`\`\``;
}

function drawTable(table: Tokens.Table): string {
  const rows = [table.header, ...table.rows].map((row) =>
    row.map((cell) => wordsOf(cell.tokens).replaceAll("\n", " ")),
  );
  const widths = table.header.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "));
  return codeBlock(lines.map((line) => line.trimEnd()).join("\n"));
}

function drawList(list: Tokens.List): string {
  const items = list.items.map((item, index) => {
    const bullet = list.ordered ? `${Number(list.start) + index}. ` : "- ";
    const blocks = item.tokens.map((token, position) => {
      const drawn = drawToken(token);
      if (token.type === "code") return `\n${drawn}`;
      if (position === 0 || drawn === "") return drawn;
      return `\n${drawn}`.replaceAll("\n", `\n${" ".repeat(bullet.length)}`);
    });
    const box = item.checked ? "☑ " : "☐ ";
    return bullet + (item.task ? box : "") + blocks.join("");
  });
  return items.join("\n");
}

function unbold(token: Token): Token[] {
  return token.type === "strong" ? (token.tokens ?? []) : [token];
}

function drawToken(anyToken: Token): string {
  // The wider type only makes room for extensions, and none is in use.
  const token = anyToken as MarkedToken;
  switch (token.type) {
    case "heading":
      return token.depth <= 2
        ? `### ${drawInline(token.tokens)}`
        : `**${drawInline(token.tokens.flatMap(unbold))}**`;
    case "paragraph":
      return drawInline(token.tokens);
    case "text":
    case "html":
      return drawInline([token]).trim();
    case "code":
      return codeBlock(token.text, token.lang);
    case "table":
      return drawTable(token);
    case "list":
      return drawList(token);
    case "blockquote":
      return drawTokens(token.tokens).replace(/^/gm, "> ");
    case "hr":
      return "───";
    default:
      return "";
  }
}

function drawTokens(tokens: readonly Token[]): string {
  return tokens.map(drawToken).filter(Boolean).join("\n\n");
}

/** An author's Markdown in Discord's dialect, which lacks tables, rules, small headings, references and HTML. */
export function drawMarkdown(source: string): string {
  return drawTokens(lexMarkdown(stripControls(source)));
}
