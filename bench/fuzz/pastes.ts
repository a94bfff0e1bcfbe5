import assert from "node:assert/strict";
import fc from "fast-check";
import { DEFAULT_CHALLENGE_LIMITS } from "../../src/catalog/manifest.js";
import { languageOfCode } from "../../src/chat/paste/detect.js";
import { extractCode } from "../../src/chat/paste/extract.js";
import { readInput } from "../../src/chat/paste/input.js";
import { repairCode } from "../../src/chat/paste/repair.js";
import { guessText } from "../../src/game/decode.js";
import { LANGUAGE_FACTS, LANGUAGES, languageOfFile } from "../../src/game/language.js";
import { type OpenTarget, property, unlessRefused } from "./target.js";
import { bundled, hostile, oneOf, withoutSpace } from "./texts.js";

const SIGNS = [
  "\\'",
  '\\"',
  ...Array.from("`\"'“”‘’„\\/*#{}()[]<>=,;:.|%?$&a1 \n\u00a0\u200d"),
  ...'``` ```` ```py\n ```c\n ```js\n || """ \'\'\' “““ /* */ // r#" "# R"( )" ${ #{ <<A\n A\n %w( =begin'.split(
    " ",
  ),
  ..."input:|#include <|#ifdef __cplusplus|struct |class |const |def |import |static |let |using |for ".split(
    "|",
  ),
];
/** All that a repair may touch. */
const REPAIRABLE = /["'“”„‘’‚\s\u00ad\u200b-\u200f\u2060]/g;
const ENCODINGS = [
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text: string) => Buffer.from(text, "utf16le").swap16(),
];

export const pastes: OpenTarget = ({ long }) => {
  const solutions = bundled(/solutions\/accepted\/.*\.\w+$/).flatMap(({ path, text }) => {
    const language = languageOfFile(path);
    return language && !text.includes("```") ? { language, code: text.trimEnd() } : [];
  });
  const solution = oneOf(solutions);
  const pasted = fc
    .tuple(solution, oneOf(["", "Here it is:\n", "||"]), oneOf(["```", "````"]), oneOf(["\n", "\r\n"]))
    .map(([{ language, code }, lead, fence, lineEnd]) => {
      const text = `${lead}${fence}${LANGUAGE_FACTS[language].extension}\n${code}\n${fence}`;
      return { language, code, text: (lead === "||" ? `${text}||` : text).replaceAll("\n", lineEnd) };
    });
  const real = fc.oneof(
    pasted.map(({ text }) => text),
    solution.map(({ code }) => code),
  );
  const limit = DEFAULT_CHALLENGE_LIMITS.sourceKiB * 1024;
  const source = hostile(SIGNS, real, long ? limit : undefined);
  // A paste is measured once its fence and margin are off, so it may be longer.
  const paste = hostile(SIGNS, real, long ? 2 * limit : undefined);
  const bytes = fc.oneof(
    fc.uint8Array({ maxLength: 200, size: "max" }),
    fc.tuple(paste, oneOf(["utf8", "latin1", "utf16le"] as const)).map(([text, as]) => Buffer.from(text, as)),
  );

  return {
    // Up to half of it is for a parse on a thread.
    slowMs: 500,
    properties: [
      property("a fenced solution comes out as it went in", 50, pasted, ({ text, code, language }) =>
        assert.deepEqual(extractCode(text), { code, language }),
      ),
      property("extracted code is one unbroken stretch of the paste", 200, paste, (text) => {
        const found = unlessRefused(() => extractCode(text));
        if (!found) return;
        assert.notEqual(found.code.trim(), "");
        assert.ok(withoutSpace(text).includes(withoutSpace(found.code)));
        if (!/`|\|\|/.test(text)) assert.equal(withoutSpace(found.code), withoutSpace(text));
      }),
      property("an input loses nothing but its fence", 100, paste, (text) => {
        const input = unlessRefused(() => readInput(text));
        if (input === undefined) return;
        assert.ok(input === "" || input.endsWith("\n"));
        if (!text.includes("```")) assert.equal(withoutSpace(input), withoutSpace(text));
      }),
      property(
        "a repair keeps every line and letter, and is always told",
        200,
        fc.tuple(oneOf(LANGUAGES), source),
        async ([language, code]) => {
          const repaired = await repairCode(language, code);
          const kept = (text: string) => text.split("\n").map((line) => line.replace(REPAIRABLE, ""));
          assert.deepEqual(kept(repaired.source), kept(code));
          assert.equal(repaired.note === undefined, repaired.source === code);
        },
      ),
      property("a solution that is right is not repaired", 30, solution, async ({ language, code }) => {
        const commented = `${code}\n${language === "python" || language === "ruby" ? "#" : "//"} “it’s”\u00a0`;
        assert.deepEqual(await repairCode(language, commented), { source: commented });
      }),
      property(
        "a language is guessed for any code, and a tag of the first release stands",
        100,
        fc.tuple(source, fc.option(oneOf(LANGUAGES), { nil: undefined })),
        ([code, language]) => {
          const found = languageOfCode({ code, language }, LANGUAGES);
          assert.ok(found === undefined || LANGUAGES.includes(found));
          if (language === "python" || language === "go") assert.equal(found, language);
        },
      ),
      property(
        "a file reads the same in each encoding",
        50,
        fc.tuple(solution, fc.nat(3)),
        ([{ code }, as]) => assert.deepEqual(guessText(ENCODINGS[as](code), "file"), { text: code }),
      ),
      property("any bytes are text or are refused", 100, bytes, (file) => {
        const text = unlessRefused(() => guessText(file, "file"))?.text ?? "";
        assert.ok(!text.includes("\0") && !text.includes("\r"));
      }),
    ],
  };
};
