import type { Block, Reply, Span, View } from "../view.js";

export function heading(words: string): Block {
  return { kind: "heading", text: words };
}

export function text(...spans: Span[]): Block {
  return { kind: "text", spans };
}

/** A paragraph that holds what a solution or its tests said. */
export function verbatim(...spans: Span[]): Block {
  return { kind: "text", spans, verbatim: true };
}

export function note(...spans: Span[]): Block {
  return { kind: "note", spans };
}

/** One paragraph with a line for each entry. */
export function lines(entries: Span[][]): Block {
  return { kind: "text", spans: entries.flatMap((spans, index) => (index === 0 ? spans : ["\n", ...spans])) };
}

export function bold(words: string): Span {
  return { kind: "bold", text: words };
}

export function code(words: string): Span {
  return { kind: "code", text: words };
}

/** The date and time, and how far off that is. */
export function moment(at: Date): Span[] {
  return [{ kind: "time", at, style: "absolute" }, " (", { kind: "time", at, style: "relative" }, ")"];
}

export function show(view: View): Reply {
  return { kind: "view", view };
}
