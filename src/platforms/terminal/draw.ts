import { DateTime } from "luxon";
import type { Block, Span, View } from "../../chat/view.js";
import { stripControls } from "../plain-text.js";
import { drawCode, drawInlineCode, drawLink, drawMarkdown } from "./markdown.js";
import { type Palette, wrap } from "./paint.js";

const TONES = { good: "green", bad: "red", none: "magenta" } as const;

/** A view's blocks as text. Escape sequences in what a player or a solution wrote never reach the screen. */
export function drawView({ blocks, tone }: View, palette: Palette): string {
  return blocks
    .map((block) => drawBlock(block, palette, TONES[tone ?? "none"]))
    .filter((text) => text !== "")
    .join("\n\n");
}

/** The lines that an edit brought to a post. If the earlier post is not known, its live blocks, or else all of it. */
export function drawEdit(before: View | undefined, after: View, palette: Palette): string {
  const linesOf = (view: View): string[] => drawView(view, palette).split("\n");
  const fixed = after.liveBlocks ? after.blocks.slice(0, -after.liveBlocks) : [];
  const old = new Set(linesOf(before ?? { ...after, blocks: fixed }));
  return linesOf(after)
    .filter((line) => line !== "" && !old.has(line))
    .join("\n");
}

function drawBlock(block: Block, palette: Palette, accent: (typeof TONES)[keyof typeof TONES]): string {
  switch (block.kind) {
    case "heading":
      return palette.paint(["bold", accent], stripControls(block.text));
    case "text":
      return drawSpans(block.spans, palette);
    case "note":
      return palette.paint("dim", drawSpans(block.spans, palette));
    case "code":
      return drawCode(stripControls(block.text));
    case "markdown":
      return drawMarkdown(stripControls(block.source), palette);
    case "image":
      return "";
  }
}

function drawSpans(spans: Span[], palette: Palette): string {
  return wrap(spans.map((span) => drawSpan(span, palette)).join(""), palette.width);
}

function drawSpan(span: Span, palette: Palette): string {
  if (typeof span === "string") return stripControls(span);
  switch (span.kind) {
    case "bold":
    case "italic":
      return palette.paint(span.kind, stripControls(span.text));
    case "code":
      return drawInlineCode(stripControls(span.text), palette);
    case "link":
      return drawLink(stripControls(span.text), stripControls(span.url), palette);
    case "channel":
      return `#${stripControls(span.id)}`;
    case "time": {
      const time = DateTime.fromJSDate(span.at).setLocale("en");
      const relative = span.style === "relative" ? time.toRelative({ rounding: "round" }) : null;
      return relative ?? time.toFormat("ccc d LLL, HH:mm ZZZZ");
    }
  }
}
