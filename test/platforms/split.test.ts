import fc from "fast-check";
import { expect, test } from "vitest";
import { splitMarkdown } from "../../src/platforms/split.js";

test("a heading begins a part sooner than end one", () => {
  const text = "First paragraph of some length.\n\n## Rules\n\nSecond paragraph.";
  expect(splitMarkdown(text, 50)).toEqual([
    "First paragraph of some length.",
    "## Rules\n\nSecond paragraph.",
  ]);
});

test("a paragraph break is preferred to a later line break", () => {
  expect(splitMarkdown("one two three\n\nfour\nfive six seven", 25)).toEqual([
    "one two three",
    "four\nfive six seven",
  ]);
});

test("a code block that fits in a part stays whole, blank lines and comments included", () => {
  const block = "```py\nx = 1\n\n# note\ny = 2\n```";
  expect(splitMarkdown(`Some words first.\n${block}`, 35)).toEqual(["Some words first.", block]);
});

test("a code block over the limit is closed and reopened with its tag", () => {
  expect(splitMarkdown("```go\n\tone()\n\ttwo()\n\tsix()\n```", 24)).toEqual([
    "```go\n\tone()\n\ttwo()\n```",
    "```go\n\tsix()\n```",
  ]);
});

test("a long line is cut between words, outside inline code", () => {
  expect(splitMarkdown("now call `f(a, b)` twice", 16)).toEqual(["now call", "`f(a, b)` twice"]);
});

test.each(["😀", "\\*", "&amp;"])("a long word is never cut inside %s", (atom) => {
  const parts = splitMarkdown(atom.repeat(20), 11);
  expect(parts.join("")).toBe(atom.repeat(20));
  expect(parts.map((part) => part.replaceAll(atom, "")).join("")).toBe("");
});

test("every part fits, every block is closed, and nothing is lost", () => {
  const line = fc.string({ unit: fc.constantFrom("a", "b", " ", "#", "😀"), maxLength: 90, size: "max" });
  const block = fc.array(line, { maxLength: 6 }).map((lines) => ["```", ...lines, "```"].join("\n"));
  const visible = (text: string) => text.replace(/[\s`]/g, "");
  fc.assert(
    fc.property(fc.array(fc.oneof(line, block)), fc.integer({ min: 20, max: 200 }), (pieces, limit) => {
      const text = pieces.join("\n");
      const parts = splitMarkdown(text, limit);
      expect(parts.filter((part) => part.length > limit || part.split("```").length % 2 === 0)).toEqual([]);
      expect(visible(parts.join(""))).toBe(visible(text));
    }),
    { seed: 1 },
  );
});
