import fc from "fast-check";
import { expect, test } from "vitest";
import type { Block, Field, View } from "../../../src/chat/view.js";
import { drawView } from "../../../src/platforms/discord/message.js";
import { drawForm } from "../../../src/platforms/discord/modal.js";
import { messageBody, modalBody } from "../../fakes/discord/limits.js";
import { readMessages } from "../../fakes/discord/reader.js";

const settings = { seed: 2, numRuns: 60 };
const TRICKS = [
  ..."` ``` * ** _ __ ~~ || \\ # -# > - 1. @ everyone @here <@1> <t:1:R> [a](https://a.example) :smile: é 😀".split(
    " ",
  ),
  " ",
  "\n",
  "\u202e",
];
const tricky = fc.array(fc.constantFrom(...TRICKS), { maxLength: 12 }).map((pieces) => pieces.join(""));
const text = fc.tuple(tricky, fc.constantFrom(1, 1, 1, 300)).map(([piece, times]) => piece.repeat(times));
const span = fc.oneof(text, fc.record({ kind: fc.constantFrom("bold", "italic", "code"), text }));
const block = fc.oneof(
  fc.record({ kind: fc.constantFrom("heading", "code"), text }),
  fc.record({ kind: fc.constantFrom("text", "note"), spans: fc.array(span, { maxLength: 3 }) }),
  fc.record({
    kind: fc.constant("markdown"),
    source: tricky.map((piece) => `${piece} word\n\n`.repeat(200)),
  }),
);
const invocation = fc.record({ command: fc.constant("submit"), options: fc.record({ page: text }) });

const read = (...blocks: Block[]) => readMessages(drawView({ blocks }).map((part) => part.body));
const source = (...blocks: Block[]) => drawView({ blocks })[0].body.embeds[0].description;
const ink = (shown: string) => shown.replace(/[\s\u202e]/g, "");

test("no view exceeds a limit of Discord's", () => {
  const view = fc.record({
    blocks: fc.array(block, { maxLength: 4 }),
    buttons: fc.array(fc.record({ label: text, invocation }), { maxLength: 60, size: "max" }),
    files: fc.array(fc.record({ name: tricky, bytes: fc.uint8Array() }), { maxLength: 25, size: "max" }),
  });
  fc.assert(
    fc.property(view, (any) => {
      for (const part of drawView(any as View))
        expect(messageBody.safeParse(part.body).error).toBeUndefined();
    }),
    settings,
  );
});

test("no form exceeds a limit of Discord's", () => {
  const field = fc.record({
    kind: fc.constantFrom("line", "code", "file", "choice"),
    option: fc.constant("code"),
    label: text,
    help: text,
    value: text,
    values: fc.array(text, { maxLength: 2 }),
    choices: fc.array(fc.record({ label: text, value: tricky }), { maxLength: 30 }),
  });
  fc.assert(
    fc.property(text, fc.array(field, { maxLength: 6 }), (title, fields) => {
      const modal = drawForm({
        title,
        invocation: { command: "submit", options: {} },
        fields: fields as Field[],
      });
      expect(modalBody.safeParse(modal).error).toBeUndefined();
    }),
    settings,
  );
});

test("spans show as their own characters, with no formatting but their own", () => {
  fc.assert(
    fc.property(fc.array(span, { maxLength: 4 }), (spans) => {
      const seen = read({ kind: "text", spans });
      const kinds: string[] = spans.flatMap((one) => (typeof one === "string" ? [] : [one.kind]));
      expect(ink(seen.text)).toBe(
        ink(spans.map((one) => (typeof one === "string" ? one : one.text)).join("")),
      );
      expect(seen.marks.filter((mark) => !kinds.includes(mark))).toEqual([]);
      expect(seen.text).not.toContain("\u202e");
    }),
    settings,
  );
});

test("nothing breaks out of a code block, however long it is", () => {
  fc.assert(
    fc.property(text, (code) => {
      const seen = read({ kind: "code", text: code, tag: "go" });
      expect(ink(seen.text)).toBe(ink(code));
      expect(new Set(seen.marks)).toEqual(new Set(["block"]));
    }),
    settings,
  );
});

test("headings, notes, links and times use Discord's own markup", () => {
  const link = { kind: "link", text: "docs", url: "https://a.example/a_(b)" } as const;
  const time = { kind: "time", at: new Date(60_000), style: "relative" } as const;
  expect(source({ kind: "heading", text: "Once" }, { kind: "note", spans: [link, "\ncloses ", time] })).toBe(
    "## Once\n-# [docs](https://a.example/a_%28b%29)\n-# closes <t:60:R>",
  );
});

test("an author's wrapped lines, tables, small headings and tilde fences are redrawn for Discord", () => {
  const markdown =
    "#### Task\n\nOne\ntwo.\n\n- a\n  b\n  - c\n\n| n | out |\n|-|-|\n| 10 | x |\n\n~~~go\nf()\n~~~";
  expect(source({ kind: "markdown", source: markdown })).toBe(
    "**Task**\n\nOne two.\n\n- a b\n  - c\n\n```\nn   out\n--  ---\n10  x\n```\n\n```go\nf()\n```",
  );
});

test("buttons go on the last part, and the tone colours every part", () => {
  const blocks: Block[] = [{ kind: "text", spans: ["word ".repeat(1000)] }];
  const buttons = [{ label: "Hint", invocation: { command: "challenge hint", options: {} } }];
  const parts = drawView({ blocks, buttons, tone: "good" });
  expect(parts.map(({ body }) => [body.components.length, body.embeds[0].color])).toEqual([
    [0, 0x2da44e],
    [1, 0x2da44e],
  ]);
});

test("a file over the upload limit is named rather than sent", () => {
  const [part] = drawView({ blocks: [], files: [{ name: "all.csv", bytes: new Uint8Array(11 * 2 ** 20) }] });
  expect(part.files).toEqual([]);
  expect(readMessages([part.body]).text).toContain("all.csv is left out");
});
