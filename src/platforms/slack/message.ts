import type { types } from "@slack/bolt";
import type { Block, Button, Span, View } from "../../chat/view.js";
import { encodeInvocation } from "../invocation-id.js";
import { escapeText, literalText } from "./escaping.js";
import { BLOCK_TEXT, label, pack, shorten } from "./fitting.js";
import { drawMarkdown, mrkdwnLink } from "./markdown.js";
import { type Drawn, dateOf, drawCode, drawSpans } from "./rich-text.js";

export interface Message {
  text: string;
  blocks: types.KnownBlock[];
  mrkdwn: false;
  unfurl_links: false;
  unfurl_media: false;
}

const HEADER_TEXT = 150;
const BUTTON_TEXT = 75;
const FALLBACK_TEXT = 3000;
const BUTTONS_IN_BLOCK = 25;
// Slack answers `msg_blocks_too_long` at a size that it does not state; its markdown block takes 12,000.
const MESSAGE_LIMITS = { count: 50, weight: 12_000 };
const TONE_MARKS = { good: "✅", bad: "❌" };

/** A view, files aside, as messages that each fit. The buttons come last. */
export function drawView(view: View): Message[] {
  const drawn = [...withTone(view).flatMap(drawBlock), ...drawButtons(view.buttons ?? [])];
  return pack(drawn, MESSAGE_LIMITS, ({ block }) => JSON.stringify(block).length + 2).map((part) => ({
    text: fallback(part),
    blocks: part.map(({ block }) => block),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  }));
}

function fallback(part: Drawn[]): string {
  const text = escapeText(part.map(({ plain }) => plain).join("\n"));
  return shorten(text, FALLBACK_TEXT).replace(/&\w*…$/, "…");
}

/** Blocks have no colour, so the opening heading carries the tone, unless it has a mark of its own. */
function withTone({ blocks, tone }: View): Block[] {
  const [first, ...rest] = blocks;
  if (tone === undefined || first?.kind !== "heading" || /^\p{So}/u.test(first.text)) return blocks;
  return [{ kind: "heading", text: `${TONE_MARKS[tone]} ${first.text}` }, ...rest];
}

function drawBlock(block: Block): Drawn[] {
  switch (block.kind) {
    case "heading":
      return drawHeading(block.text);
    case "text":
      return drawSpans(block.spans);
    case "note":
      return drawNote(block.spans);
    case "code":
      return drawCode(block.text);
    case "markdown":
      return drawMarkdown(block.source);
  }
}

function drawHeading(heading: string): Drawn[] {
  const line = literalText(heading).trim();
  if (line === "" || line.length > HEADER_TEXT) return drawSpans([{ kind: "bold", text: heading }]);
  const text = label(heading, HEADER_TEXT);
  return [{ block: { type: "header", text }, plain: text.text }];
}

/** Small print cannot be rich text, so a note that mrkdwn would garble is drawn at full size. */
function drawNote(spans: Span[]): Drawn[] {
  const fullSize = drawSpans(spans);
  const plain = fullSize.map((drawn) => drawn.plain).join("");
  if (plain === "" || plain.length > BLOCK_TEXT) return fullSize;
  if (spans.every((span) => typeof span === "string")) {
    return [
      { block: { type: "context", elements: [{ type: "plain_text", text: plain, emoji: false }] }, plain },
    ];
  }
  const text = spans.map(mrkdwnOf).join("");
  if (text.length > BLOCK_TEXT || /[*_~`]|:[\w+-]+:/.test(plain) || !spans.every(standsApart))
    return fullSize;
  return [{ block: { type: "context", elements: [{ type: "mrkdwn", text, verbatim: true }] }, plain }];
}

/** Whether mrkdwn markers around this span would take effect. */
function standsApart(span: Span, index: number, spans: Span[]): boolean {
  if (typeof span === "string" || span.kind === "time" || span.kind === "link") return true;
  const [before, after] = [spans[index - 1] ?? " ", spans[index + 1] ?? " "];
  if (typeof before !== "string" || typeof after !== "string") return false;
  return /[\s(]$/.test(before) && /^[\s.,:;)]/.test(after) && /^\S(?:.*\S)?$/.test(span.text);
}

function mrkdwnOf(span: Span): string {
  if (typeof span === "string") return escapeText(span);
  if (span.kind === "link") return mrkdwnLink(span.url, escapeText(span.text));
  if (span.kind === "time") {
    const date = dateOf(span);
    return `<!date^${date.timestamp}^${date.format}|${date.fallback}>`;
  }
  const marker = { bold: "*", italic: "_", code: "`" }[span.kind];
  return marker + escapeText(span.text) + marker;
}

function drawButtons(buttons: Button[]): Drawn[] {
  const elements = buttons.map(
    (button, index): types.Button => ({
      type: "button",
      text: label(button.label, BUTTON_TEXT),
      action_id: `button-${index}`,
      value: encodeInvocation(button.invocation),
      ...(button.primary ? { style: "primary" } : {}),
    }),
  );
  const limits = { count: BUTTONS_IN_BLOCK, weight: MESSAGE_LIMITS.weight - 100 };
  return pack(elements, limits, (element) => JSON.stringify(element).length + 1).map((row) => ({
    block: { type: "actions", elements: row },
    plain: row.map((button) => `[${button.text.text}]`).join(" "),
  }));
}
