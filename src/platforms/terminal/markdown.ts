import type { MarkedToken, Token, Tokens } from "marked";
import { lexMarkdown } from "../../catalog/lex-markdown.js";
import { indent, type Palette, wrap } from "./paint.js";

/** Draws a challenge author's Markdown for a terminal. */
export function drawMarkdown(source: string, palette: Palette): string {
  return drawBlocks(lexMarkdown(source), palette).join("\n\n");
}

export function drawCode(text: string): string {
  return indent(text.trimEnd(), "    ");
}

export function drawInlineCode(text: string, palette: Palette): string {
  return palette.colour ? palette.paint("cyan", text) : `\`${text}\``;
}

export function drawLink(text: string, url: string, palette: Palette): string {
  const address = palette.paint("underline", url);
  return text === url ? address : `${text} (${address})`;
}

function drawBlocks(tokens: Token[], palette: Palette): string[] {
  return (tokens as MarkedToken[]).map((token) => drawBlock(token, palette)).filter((text) => text !== "");
}

function drawBlock(token: MarkedToken, palette: Palette): string {
  switch (token.type) {
    case "heading":
      return palette.paint("bold", drawInline(token.tokens, palette));
    case "paragraph":
    case "text":
      return wrap(drawInline(token.tokens ?? [token], palette), palette.width);
    case "code":
      return drawCode(token.text);
    case "list":
      return drawList(token, palette);
    case "blockquote":
      return indent(drawBlocks(token.tokens, narrower(palette, 2)).join("\n\n"), "│ ");
    default:
      return token.raw.trim();
  }
}

function drawList(list: Tokens.List, palette: Palette): string {
  const items = list.items.map((item, index) => {
    const marker = list.ordered ? `${Number(list.start) + index}. ` : "• ";
    const body = drawBlocks(item.tokens, narrower(palette, marker.length)).join("\n");
    return marker + indent(body, " ".repeat(marker.length)).trimStart();
  });
  return items.join("\n");
}

function narrower(palette: Palette, by: number): Palette {
  return { ...palette, width: palette.width && palette.width - by };
}

function drawInline(tokens: Token[], palette: Palette): string {
  return (tokens as MarkedToken[]).map((token) => drawSpan(token, palette)).join("");
}

function drawSpan(token: MarkedToken, palette: Palette): string {
  switch (token.type) {
    case "strong":
      return palette.paint("bold", drawInline(token.tokens, palette));
    case "em":
      return palette.paint("italic", drawInline(token.tokens, palette));
    case "codespan":
      return drawInlineCode(token.text, palette);
    case "link":
      return drawLink(drawInline(token.tokens, palette), token.href, palette);
    case "escape":
      return token.text;
    case "br":
      return "\n";
    default:
      return token.raw.replace(/\n\s*/g, " ");
  }
}
