import type { Token, Tokens } from "marked";
import { lexMarkdown } from "../lex-markdown.js";

/** Markdown with only what chat can show. `base` is the address that relative links start from. */
export function chatMarkdown(source: string, base?: string): string {
  const tokens = lexMarkdown(source.replace(/<!--[\s\S]*?-->/g, ""));
  const definitions = Object.entries(tokens.links).map(([label, { href }]) => `[${label}]: <${href}>`);

  function link(text: string, href: string): string {
    const url = href.startsWith("#") ? null : URL.parse(href, base);
    return url && /^https?:$/.test(url.protocol) ? `[${text}](${url.href})` : text;
  }

  function inline(spans: Token[] = []): string {
    return spans
      .map((span) => {
        const { text, href, tokens: inner } = span as Tokens.Link;
        if (span.type === "link") return link(inline(inner), href);
        if (span.type === "image") return link(`picture: ${text || "open"}`, href);
        if (span.type === "html")
          return /^<br/i.test(text) ? "\n" : /^<\/?(code|kbd)>/i.test(text) ? "`" : htmlText(text);
        if (span.type === "strong") return `**${inline(inner)}**`;
        if (span.type === "em") return `_${inline(inner)}_`;
        return span.type === "text" && inner ? inline(inner) : span.raw;
      })
      .join("");
  }

  function block(token: Token): string {
    const { text, lang, tokens: inner } = token as { text: string; lang?: string; tokens?: Token[] };
    switch (token.type) {
      case "heading":
        return `**${inline(inner)}**`;
      case "paragraph":
      case "text":
        return inline(inner ?? [token]);
      case "code":
        // A callout is Markdown in a fence, and shares the page's link definitions.
        return lang?.startsWith("exercism/")
          ? quoted(chatMarkdown([text, "", ...definitions].join("\n"), base))
          : token.raw.trimEnd();
      case "blockquote":
        return quoted(blocks(inner));
      case "list": {
        const { items, ordered, start } = token as Tokens.List;
        return items
          .map((item, index) => {
            const marker = ordered ? `${Number(start) + index}. ` : "- ";
            return marker + blocks(item.tokens, "\n").replaceAll("\n", `\n${" ".repeat(marker.length)}`);
          })
          .join("\n");
      }
      case "table":
        return grid(
          [(token as Tokens.Table).header, ...(token as Tokens.Table).rows].map((row) =>
            row.map((cell) => cell.text),
          ),
        );
      case "html":
        return htmlText(text).trim();
      default:
        return "";
    }
  }

  function blocks(list: Token[] = [], gap = "\n\n"): string {
    return list.map(block).filter(Boolean).join(gap);
  }

  return blocks(tokens);
}

/** Only real tags go: `Array<T>` in running text is somebody's type. */
function htmlText(html: string): string {
  return html.replace(
    /<\/?(a|b|i|p|br|em|img|div|span|sub|sup|strong|details|summary|code|pre|h\d|ul|li)(\s[^>]*)?\/?>/g,
    "",
  );
}

function quoted(text: string): string {
  return text.replace(/^/gm, "> ");
}

/** A table, in a fixed-width block. */
export function grid(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  return fenced(
    rows
      .map((row) =>
        row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join("  ")
          .trimEnd(),
      )
      .join("\n"),
  );
}

export function fenced(text: string, tag = "text"): string {
  return `\`\`\`${tag}\n${text.trimEnd()}\n\`\`\``;
}
