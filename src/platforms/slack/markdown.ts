import type { MarkedToken, Token, Tokens } from "marked";
import { lexMarkdown } from "../../catalog/lex-markdown.js";
import { characterAt } from "../plain-text.js";
import { splitMarkdown } from "../split.js";
import { escapeText, isLinkable, unescapeText } from "./escaping.js";
import { BLOCK_TEXT } from "./fitting.js";
import { type Drawn, drawCode } from "./rich-text.js";

type Piece = { kind: "prose" | "code"; text: string; tag?: string };

const ZERO_WIDTH_SPACE = "\u200b";
const SOFT_HYPHEN = "\u00ad";
const INDENT = "    ";
const NAMED_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0" };

/** A challenge author's Markdown as mrkdwn sections, with code and tables as preformatted blocks. */
export function drawMarkdown(source: string): Drawn[] {
  return joinProse(piecesOf(lexMarkdown(source)), "\n\n").flatMap(({ kind, text, tag }) =>
    kind === "code" ? drawCode(text, tag) : splitMarkdown(text, BLOCK_TEXT).filter(hasText).map(section),
  );
}

/** Writes a link in mrkdwn, around a label that is mrkdwn already. */
export function mrkdwnLink(url: string, label: string): string {
  if (!isLinkable(url)) return label;
  return `<${escapeText(url)}${label === "" ? "" : `|${label}`}>`;
}

function section(text: string): Drawn {
  // Without `verbatim`, Slack turns a bare @name or #channel into a mention. Without `expand`, it folds the text.
  const block = { type: "section", text: { type: "mrkdwn", text, verbatim: true }, expand: true } as const;
  return { block, plain: unescapeText(text.replace(/^> /gm, "")) };
}

function piecesOf(tokens: Token[]): Piece[] {
  return known(tokens).flatMap((token): Piece[] => {
    switch (token.type) {
      case "space":
      case "def":
        return [];
      case "code":
        return [{ kind: "code", text: token.text, tag: token.lang?.split(/[\s,]/)[0] }];
      case "table":
        return [{ kind: "code", text: alignTable(token) }];
      case "heading":
        return [prose(emphasise("*", inline(token.tokens, "*")))];
      case "hr":
        return [prose("———")];
      case "list":
        return joinProse(listItems(token), "\n");
      case "blockquote":
        return joinProse(piecesOf(token.tokens), "\n\n").map((piece) =>
          piece.kind === "prose" ? prose(piece.text.replace(/^(?:> )?/gm, "> ")) : piece,
        );
      case "paragraph":
        return [prose(inline(token.tokens))];
      default:
        return [prose(inline([token]))];
    }
  });
}

function listItems(list: Tokens.List): Piece[] {
  return list.items.flatMap((item, index) => {
    const bullet = list.ordered ? `${Number(list.start) + index}.` : "•";
    const marker = item.task ? (item.checked ? "☑" : "☐") : bullet;
    const pieces = joinProse(piecesOf(item.tokens), "\n");
    if (pieces[0]?.kind !== "prose") pieces.unshift(prose(""));
    return pieces.map((piece, at) =>
      piece.kind === "code"
        ? piece
        : prose((at === 0 ? `${marker} ` : INDENT) + piece.text.replaceAll("\n", `\n${INDENT}`)),
    );
  });
}

function alignTable(table: Tokens.Table): string {
  const rows = [table.header, ...table.rows].map((row) => row.map((cell) => unformatted(cell.tokens)));
  const widths = table.header.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const rule = widths.map((width) => "-".repeat(width));
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "))
    .map((line) => line.trimEnd())
    .join("\n");
}

/** `open` holds the markers already in force, which must not be opened again. */
function inline(tokens: Token[], open = ""): string {
  // Slack ignores a marker that touches a letter, as in `Future`s.
  return known(tokens)
    .map((token) => inlineToken(token, open))
    .reduce((left, right) => {
      const touches = /^(?:[\p{L}\p{N}][*_~`]|[*_~`][\p{L}\p{N}])$/u.test(left.slice(-1) + right.slice(0, 1));
      return left + (touches ? ZERO_WIDTH_SPACE : "") + right;
    }, "");
}

function inlineToken(token: MarkedToken, open: string): string {
  switch (token.type) {
    case "strong":
    case "em":
    case "del": {
      const marker = { strong: "*", em: "_", del: "~" }[token.type];
      const inner = inline(token.tokens, open + marker);
      return open.includes(marker) ? inner : emphasise(marker, inner);
    }
    case "codespan":
      return emphasise("`", escapeText(token.text).replaceAll("`", "ˋ"));
    case "link":
      return mrkdwnLink(token.href, escapeText(unformatted(token.tokens)));
    case "image":
      return mrkdwnLink(token.href, escapeText(token.text));
    case "br":
      return "\n";
    case "html":
      return words(token.text.replace(/<!--[\s\S]*?-->/g, "").trim());
    case "text":
      return token.tokens === undefined ? words(decode(token.text)) : inline(token.tokens, open);
    default:
      return words(unformatted([token]));
  }
}

/** mrkdwn has no escape: a soft hyphen on each side makes a marker part of a word, where it means nothing. */
function words(text: string): string {
  return escapeText(text.replace(/\s+/g, (gap) => (gap.includes("\n") ? " " : gap))).replace(
    /[*~`]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,
    `${SOFT_HYPHEN}$&${SOFT_HYPHEN}`,
  );
}

function unformatted(tokens: Token[]): string {
  return known(tokens)
    .map((token) => {
      if ("tokens" in token && token.tokens !== undefined) return unformatted(token.tokens);
      if (token.type === "text") return decode(token.text).replaceAll("\n", " ");
      return "text" in token ? token.text : " ";
    })
    .join("");
}

function decode(text: string): string {
  return text.replace(/&(?:([a-z]+)|#(\d{1,5}));/g, (entity, name?: string, code?: string) => {
    if (name === undefined) return characterAt(Number(code));
    return (Object.hasOwn(NAMED_ENTITIES, name) ? NAMED_ENTITIES[name] : undefined) ?? entity;
  });
}

function emphasise(marker: string, text: string): string {
  return text.replace(/\S(?:.*\S)?/g, (line) => marker + line + marker);
}

function joinProse(pieces: Piece[], gap: string): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces.filter(({ text }) => hasText(text))) {
    const last = joined.at(-1);
    if (last?.kind === "prose" && piece.kind === "prose") last.text += gap + piece.text;
    else joined.push({ ...piece });
  }
  return joined;
}

function prose(text: string): Piece {
  return { kind: "prose", text };
}

function hasText(text: string): boolean {
  return text.trim() !== "";
}

/** Only extensions make other tokens, and none is installed. */
function known(tokens: Token[]): MarkedToken[] {
  return tokens as MarkedToken[];
}
