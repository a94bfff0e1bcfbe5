import type { types } from "@slack/bolt";
import type { Block, Button, Span, View } from "../../chat/view.js";
import { decodeInvocation, encodeInvocation, fitsInId } from "../invocation-id.js";
import { drawWithRoom } from "../live-blocks.js";
import { escapeText, literalText } from "./escaping.js";
import { BLOCK_TEXT, label, pack, shorten } from "./fitting.js";
import { drawMarkdown, mrkdwnLink } from "./markdown.js";
import { type Drawn, dateOf, drawCode, drawSpans } from "./rich-text.js";

export interface SlackMessage {
  text: string;
  blocks: types.KnownBlock[];
  mrkdwn: false;
  unfurl_links: false;
  unfurl_media: false;
}

/** The id of each picture that Slack holds. */
export type FileIds = ReadonlyMap<Uint8Array, string>;

const ALT_TEXT = 2000;
const HEADER_TEXT = 150;
const BUTTON_TEXT = 75;
const FALLBACK_TEXT = 3000;
const BUTTONS_IN_BLOCK = 25;
// Slack answers `msg_blocks_too_long` at a size that it does not state; its markdown block takes 12,000.
const MESSAGE_LIMITS = { count: 50, weight: 12_000 };
/** Holds a recap and five long names, as JSON. */
const LIVE_ROOM = 1500;
const TONE_MARKS = { good: "✅", bad: "❌" };

/**
 * A view, files aside, as messages that each fit. The buttons come last. A picture that Slack does not hold is
 * left out but keeps its room, so that a second try at a post splits it in the same places.
 */
export function drawView(view: View, fileIds: FileIds = new Map()): SlackMessage[] {
  return drawWithRoom(view, LIVE_ROOM, (part) => drawMessages(part, fileIds));
}

function drawMessages(view: View, fileIds: FileIds): SlackMessage[] {
  const blocks = withTone(view).flatMap((block) => drawBlock(block, fileIds));
  const parts = pack([...blocks, ...drawButtons(view.buttons ?? [])], MESSAGE_LIMITS, weigh)
    .map((part) => part.filter(({ block }) => !isAbsentPicture(block)))
    .filter((part) => part.length > 0);
  return parts.map((part) => ({
    text: fallback(part),
    blocks: part.map(({ block }) => block),
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  }));
}

/** Begins the id of a button whose answer takes the place of its message. */
export const IN_PLACE = "in-place-";

/**
 * Draws the answer to a command. Its buttons that run the same command again, as page buttons do, answer in
 * place; but not if there are several messages, since replacing the last would leave the others behind.
 */
export function drawAnswer(view: View, command: string | undefined, fileIds?: FileIds): SlackMessage[] {
  const messages = drawView(view, fileIds);
  const rows = messages.length === 1 ? (messages[0]?.blocks ?? []) : [];
  for (const button of rows.flatMap((block) => (block.type === "actions" ? block.elements : []))) {
    if (button.type === "button" && command && decodeInvocation(button.value ?? "")?.command === command)
      button.action_id = IN_PLACE + button.action_id;
  }
  return messages;
}

function weigh({ block }: Drawn): number {
  return block.type === "image"
    ? JSON.stringify(block.alt_text).length + 100
    : JSON.stringify(block).length + 2;
}

function isAbsentPicture(block: types.KnownBlock): boolean {
  return "slack_file" in block && "id" in block.slack_file && block.slack_file.id === "";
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

function drawBlock(block: Block, fileIds: FileIds): Drawn[] {
  switch (block.kind) {
    case "heading":
      return drawHeading(block.text);
    case "text":
      return drawSpans(block.spans);
    case "note":
      return drawNote(block.spans);
    case "code":
      return drawCode(block.text, block.tag);
    case "markdown":
      return drawMarkdown(block.source);
    case "image": {
      const { text } = label(block.alt, ALT_TEXT);
      const slack_file = { id: fileIds.get(block.png) ?? "" };
      return [{ block: { type: "image", slack_file, alt_text: text }, plain: text }];
    }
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
  if (span.kind === "channel") return false;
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
  if (span.kind === "channel") return `<#${escapeText(span.id)}>`;
  const marker = { bold: "*", italic: "_", code: "`" }[span.kind];
  return marker + escapeText(span.text) + marker;
}

function drawButtons(buttons: Button[]): Drawn[] {
  const elements = buttons
    .filter(({ invocation }) => fitsInId(invocation))
    .map(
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
