import { expect, onTestFinished, test } from "vitest";
import { playRound } from "../bench/fuzz/target.js";
import { TARGETS } from "../bench/fuzz/targets.js";
import { htmlToMarkdown } from "../src/catalog/import/markup/html.js";
import { latexToMarkdown } from "../src/catalog/import/markup/latex.js";
import { Reading } from "../src/catalog/import/markup/reading.js";
import { extractCode } from "../src/chat/paste/extract.js";
import { parseLength } from "../src/chat/setup/moment-words.js";
import { drawMarkdown as forDiscord } from "../src/platforms/discord/markdown.js";
import { drawMarkdown as forSlack } from "../src/platforms/slack/markdown.js";

test.each(Object.keys(TARGETS))("one round of fuzzing finds no fault in %s", async (name) => {
  const target = await (await TARGETS[name]())({ long: false });
  onTestFinished(() => target.close?.());
  for (const property of target.properties)
    expect(await playRound(property, 1), property.name).toEqual({ tried: property.runs });
});

test("an entity brings no control character into a statement", () => {
  const source = "a&#8238;b&#55357;&#8804;";
  expect([forDiscord(source), forSlack(source)[0].plain]).toEqual(["ab\ufffd≤", "ab\ufffd≤"]);
});

test("half of a surrogate pair, which JSON would spell out at length, is replaced", () => {
  expect(forSlack("\ud83d😀")[0].plain).toBe("\ufffd😀");
});

test("Markdown that is too tangled to read is shown as it was written", () => {
  expect(forDiscord(`${">".repeat(8000)} deep`)).toMatch(/^(> ){13}\\>+ deep$/);
  expect(forDiscord("[a](".repeat(4000))).toBe("\\[a\\](".repeat(4000));
  expect(forDiscord("> > a\nb\n".repeat(100))).toBe(`\\${"> > a b ".repeat(100)}`);
  expect(forDiscord(`> a\n${"~".repeat(900)}`)).toBe(`\\> a ${"\\~".repeat(900)}`);
  const table = `${"|a".repeat(100)}\n${"|-".repeat(100)}\n${"b\n".repeat(100)}`;
  expect(forDiscord(table)).toBe(table.replaceAll("|", "\\|").replaceAll("\n", " "));
});

test("markup that is nested too deeply is refused, but not for what a listing shows", () => {
  for (const opening of ["{", "\\(", "\\begin{a}", "{%}\n"])
    expect(() => latexToMarkdown(opening.repeat(4000))).toThrow("nested more than 64 levels");
  expect(() => htmlToMarkdown("<b>".repeat(5000), new Reading())).toThrow("nested more than 64 levels");
  const braces = "{".repeat(100);
  expect(latexToMarkdown(`\\begin{verbatim}${braces}\\end{verbatim}`)).toContain(braces);
});

test.each([
  ["tabular", "{l}"],
  ["tabular*", "{0.5\\textwidth}{l}"],
  ["tabularx", "{\\linewidth}{X}"],
  ["minipage", "{3cm}"],
])("a group that opens a %s is text, and its settings are not", (name, settings) => {
  const text = latexToMarkdown(`\\begin{${name}}${settings}{first}\\end{${name}}`);
  expect(text.replace(/```\w*/g, "").trim()).toBe("first");
});

test("a very long gap in LaTeX means what a short one does", () => {
  const gaps = [" ".repeat(9000), `${" ".repeat(9000)}\n`, " \r".repeat(9000)];
  expect(gaps.map((gap) => latexToMarkdown(`a${gap}b`))).toEqual(["a b", "a b", "a\n\nb"]);
});

test("a NUL in LaTeX is ignored", () => {
  expect(latexToMarkdown("\\def\\a{x\0y}\\a")).toBe("xy");
});

test("accents on accents are each put once", () => {
  expect(latexToMarkdown(`${"\\hat{".repeat(40)}x${"}".repeat(40)}`)).toBe(`x${"\u0302".repeat(40)}`);
});

test("code that quotes many fences ends at the last", () => {
  const code = 'print("```")\n'.repeat(100).trimEnd();
  expect(extractCode(`\`\`\`py\n${code}\n\`\`\``)).toEqual({ code, language: "python" });
});

test("a length that no date could take is refused", () => {
  expect(() => parseLength("999999d".repeat(200))).toThrow("is not a length of time");
});
