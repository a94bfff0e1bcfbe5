import type { types } from "@slack/bolt";
import { literalText } from "./escaping.js";

/** The longest text in one block. */
export const BLOCK_TEXT = 3000;

/** At most `limit` characters, with a cut marked. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${head(text, limit - 1)}…`;
}

/** Pieces of at most `limit` characters that join to `text`, ending at a line or a word where they can. */
export function cut(text: string, limit: number): string[] {
  const pieces: string[] = [];
  for (let rest = text; rest !== ""; ) {
    let piece = rest;
    if (rest.length > limit) {
      const most = head(rest, limit);
      piece = most.slice(0, most.lastIndexOf("\n") + 1 || most.lastIndexOf(" ") + 1 || most.length);
    }
    pieces.push(piece);
    rest = rest.slice(piece.length);
  }
  return pieces;
}

/** Groups items in order. An item heavier than the budget stands alone. */
export function pack<T>(
  items: readonly T[],
  limits: { count: number; weight: number },
  weigh: (item: T) => number,
): T[][] {
  const groups: T[][] = [];
  let load = 0;
  for (const item of items) {
    const group = groups.at(-1);
    const weight = weigh(item);
    if (group !== undefined && group.length < limits.count && load + weight <= limits.weight) {
      group.push(item);
      load += weight;
    } else {
      groups.push([item]);
      load = weight;
    }
  }
  return groups;
}

/** A title or label. Slack refuses an empty one. */
export function label(text: string, limit: number): types.PlainTextElement {
  const line = literalText(text).replace(/\s+/g, " ").trim();
  return { type: "plain_text", text: shorten(line, limit) || "…", emoji: false };
}

function head(text: string, length: number): string {
  return text.slice(0, length).replace(/[\uD800-\uDBFF]$/, "");
}
