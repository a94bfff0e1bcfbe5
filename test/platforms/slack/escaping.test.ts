import fc from "fast-check";
import { expect, test } from "vitest";
import { unescapeText } from "../../../src/platforms/slack/escaping.js";

test.each([
  ["entities are undone", "if n &gt; 0 &amp;&amp; m &lt; 9", "if n > 0 && m < 9"],
  ["an entity is undone only once", 'tag = "&amp;gt;"', 'tag = "&gt;"'],
  ["a name that became a link is a name again", "<http://wg.do|wg.do>(&lt;-done)", "wg.do(<-done)"],
  ["a bare address loses its brackets", "<https://a.test/?x=1&amp;y=2>", "https://a.test/?x=1&y=2"],
  ["an address that became a mail link is restored", "<mailto:a@b.test|a@b.test>", "a@b.test"],
  ["mentions are as typed", "<@U12|cache> <#C34|derive> <!here>", "@cache #derive @here"],
  ["text with a bare bracket was not escaped", "Option<i32> &amp;", "Option<i32> &amp;"],
  ["text with a bare ampersand was not escaped", "f(&x, '&lt;')", "f(&x, '&lt;')"],
  ["markup stays in text that was not escaped", "a > b // <https://a.test>", "a > b // <https://a.test>"],
])("%s", (_name, sent, typed) => {
  expect(unescapeText(sent)).toBe(typed);
});

test("any escaped text comes back as it was typed", () => {
  const bits = fc.constantFrom("<", ">", "&", "amp;", "lt;", "|", "http://a", "@U1", "!here", " ", "\n");
  fc.assert(
    fc.property(fc.string({ unit: bits }), (typed) => {
      const sent = typed.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
      expect(unescapeText(sent)).toBe(typed);
    }),
    { seed: 1, numRuns: 500 },
  );
});
