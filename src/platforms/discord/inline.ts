import type { MarkedToken, Token } from "marked";
import { characterAt } from "../plain-text.js";
import { escape, inlineCode, link } from "./spans.js";

const ENTITIES: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: "\u00a0",
  le: "≤",
  ge: "≥",
  ne: "≠",
  times: "×",
  minus: "−",
  rarr: "→",
  larr: "←",
  ndash: "–",
  mdash: "—",
  hellip: "…",
};
/** Any other name in angle brackets is more likely a type, as in List<int>. */
const LAYOUT_TAG = /<\/?(?:b|i|em|strong|code|kbd|sub|sup|p|div|span|details|summary)(?:\s[^<>]*)?>/g;
/** A channel, a time or a server's emoji, which an author can only have meant. */
const DISCORD_TAG = /(<(?:#\d+|t:-?\d+(?::\w)?|a?:\w+:\d+)>)/;

function decodeEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z]+));/gi,
    (whole, digits?: string, name?: string) => {
      if (name) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? whole) : whole;
      const point = Number(`0${digits}`);
      return point >= 32 && point <= 0x10ffff ? characterAt(point) : whole;
    },
  );
}

/** Discord keeps every line break, so prose that was wrapped for an editor would look ragged. */
function prose(text: string): string {
  return decodeEntities(text.replaceAll("\n", " "));
}

function withoutTags(html: string): string {
  return prose(html.replace(/<!--[^]*?-->/g, ""))
    .replace(/<br\s*\/?>/gi, "\n")
    .replaceAll("<sup>", "^")
    .replace(LAYOUT_TAG, "");
}

/** The words alone, for a place where Discord formats nothing. */
export function wordsOf(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if ("tokens" in token && token.tokens) return wordsOf(token.tokens);
      if (token.type === "html") return withoutTags(token.text);
      if (token.type === "codespan") return token.text;
      return "text" in token ? prose(token.text) : " ";
    })
    .join("");
}

function drawText(text: string): string {
  return text
    .split(DISCORD_TAG)
    .map((piece, index) => (index % 2 ? piece : piece.split("\n").map(escape).join("\n")))
    .join("");
}

function drawToken(token: MarkedToken): string {
  switch (token.type) {
    case "strong":
      return `**${drawInline(token.tokens)}**`;
    case "em":
      return `*${drawInline(token.tokens)}*`;
    case "del":
      return token.raw.startsWith("~~")
        ? `~~${drawInline(token.tokens)}~~`
        : `\\~${drawInline(token.tokens)}\\~`;
    case "codespan":
      return inlineCode(token.text);
    case "link":
    case "image": {
      const address = decodeEntities(token.href);
      return link(wordsOf([token]) || address, address);
    }
    case "br":
      return "\n";
    case "text":
      return token.tokens ? drawInline(token.tokens) : drawText(prose(token.text));
    default:
      return drawText(wordsOf([token]));
  }
}

/** Only what Markdown itself formats is formatted: whatever else Discord would read as markup is escaped. */
export function drawInline(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[]).map(drawToken).join("");
}
