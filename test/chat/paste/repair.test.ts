import { expect, test } from "vitest";
import { readSamples } from "../../../src/catalog/samples.js";
import { generalSample } from "../../../src/catalog/general-samples.js";
import { repairCode } from "../../../src/chat/paste/repair.js";
import type { Language } from "../../../src/game/language.js";
import { catalog } from "../../support/judge.js";

test.each<[Language, string, string, string]>([
  ["python", "if n:\n\u00a0\u00a0go()", "if n:\n  go()", "no-break spaces"],
  ["python", "to\u200btal = 1\ufeff", "total = 1", "invisible characters"],
  ["python", "pet = “cat”", 'pet = "cat"', "curly quotes"],
  ["python", "pet = ‘it’s’", "pet = 'it’s'", "curly quotes"],
  ["python", "pet = “a\u00a0cat’s” # “so”", 'pet = "a\u00a0cat’s" # “so”', "curly quotes"],
  ["python", "tag = “#1”", 'tag = "#1"', "curly quotes"],
  ["python", 'pet = "cat”', 'pet = "cat"', "curly quotes"],
  ["python", "pet = „cat“", 'pet = "cat"', "curly quotes"],
  ["python", "“””Say “hi”\nnow.”””", '"""Say “hi”\nnow."""', "curly quotes"],
  ["python", "s = f“{n} 😀” + “”", 's = f"{n} 😀" + ""', "curly quotes"],
  [
    "rust",
    "fn f<‘a>(x: &’a str) -> &’a str { “y” }",
    `fn f<'a>(x: &'a str) -> &'a str { "y" }`,
    "curly quotes",
  ],
  [
    "rust",
    "fn f<'a>(x:\u00a0&'a u8) { ‘\\n’; }",
    "fn f<'a>(x: &'a u8) { '\\n'; }",
    "ordinary ones and curly",
  ],
  ["go", "var a, b = `\\`, “http://x”", 'var a, b = `\\`, "http://x"', "curly quotes"],
  ["typescript", "let s = `“${n ? “a” : ‘b’}”`;", "let s = `“${n ? \"a\" : 'b'}”`;", "curly quotes"],
  ["c", "\\' puts(“a”); // it's", `\\' puts("a"); // it's`, "curly quotes"],
  ["typescript", "let s = a / 2 + “x” + b / 3;", 'let s = a / 2 + "x" + b / 3;', "curly quotes"],
  ["typescript", "s.replace(/[“”/]/g, “”);", 's.replace(/[“”/]/g, "");', "curly quotes"],
])("%s %j is repaired, and the note says how", async (language, sent, source, told) => {
  expect(await repairCode(language, sent)).toEqual({ source, note: expect.stringContaining(told) });
});

test.each<[Language, string]>([
  ["python", 'pet = "“cat”\u00a0\u200b"'],
  ["python", "# it’s “fine”\ns = '''\n\u00a0‘x’\n'''"],
  ["python", 's = f"“{n!r:>{w}}”"'],
  ["python", 'é = "😀😀😀😀"; s = f"{d["“"]}"'],
  ["python", 'broken = ("“cat”"'],
  ["rust", "fn f<'a>(x: &'a str) -> (char, &'a str) { ('’', \"\n“\") }"],
  ["rust", 'const S: &str = r#"a "“b”" c"#; /* /* x */ “y” */'],
  ["rust", "const C: [char; 3] = ['\"', '\\'', '“'];"],
  ["go", "var s = `\n\u00a0“a”\n` // ‘b’"],
  ["typescript", "const r = /[‘’]\u200b/, t = `${`“`}”${{ a: 1 }.a}’`;"],
  ["typescript", 'const é = "😀😀😀😀"; if (é) /“/.test(é);'],
  ["typescript", "const\u00a0می\u200cرود = 1;"],
])("%s %j is left as it is", async (language, source) => {
  expect(await repairCode(language, source)).toEqual({ source });
});

test("after every accepted sample, a stray mark is still told from a comment", async () => {
  const samples = catalog
    .all()
    .flatMap((challenge) => readSamples(challenge).filter(({ path }) => path.includes("accepted")));
  expect(samples.length).toBeGreaterThan(20);
  for (const { language, source } of samples) {
    const comment = generalSample(language, "starter").includes("// ") ? "//" : "#";
    const ending = `\n${comment} “it’s\u00a0done”\n`;
    expect((await repairCode(language, `${source}\u200b${ending}`)).source).toBe(source + ending);
  }
});
