import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { stripControls } from "../plain-text.js";
import { INVISIBLE } from "./spans.js";

/** Discord ends a code block at any three backticks, wherever they stand and however long the fence is. */
export function codeBlock(text: string, tag = ""): string {
  const body = stripControls(text)
    .replace(/`{3,}/g, (run) => run.split("").join(INVISIBLE))
    .trimEnd();
  return `\`\`\`${/^[\w+#-]{1,20}$/.test(tag) ? tag : ""}\n${body || INVISIBLE}\n\`\`\``;
}

/** Discord keeps every line break, so prose that was wrapped for an editor would look ragged. */
function unwrap(text: string): string {
  return text
    .split(/(?: {2}|\\)\n/)
    .map((line) => line.replaceAll("\n", " "))
    .join("\n");
}

function drawTable(table: Tokens.Table): string {
  const rows = [table.header, ...table.rows].map((row) => row.map((cell) => cell.text.replaceAll("`", "")));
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
    return bullet + blocks.join("");
  });
  return items.join("\n");
}

function drawToken(anyToken: Token): string {
  // The wider type only makes room for extensions, and none is in use.
  const token = anyToken as MarkedToken;
  switch (token.type) {
    case "heading":
      return token.depth <= 2 ? `### ${unwrap(token.text)}` : `**${token.text}**`;
    case "paragraph":
    case "text":
      return unwrap(token.text);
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
      return token.raw.trim();
  }
}

function drawTokens(tokens: readonly Token[]): string {
  return tokens.map(drawToken).filter(Boolean).join("\n\n");
}

/** An author's Markdown in Discord's dialect, which lacks tables, rules, small headings and tilde fences. */
export function drawMarkdown(source: string): string {
  return drawTokens(Lexer.lex(stripControls(source)));
}
