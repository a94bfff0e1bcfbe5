import { describe, expect, test } from "vitest";
import { readSamples } from "../../../src/catalog/samples.js";
import { languageOfCode } from "../../../src/chat/paste/detect.js";
import { extractCode } from "../../../src/chat/paste/extract.js";
import { finishSource } from "../../../src/chat/paste/source.js";
import { LANGUAGES, languageOfFile } from "../../../src/game/language.js";
import { needsTypeScript } from "../../../src/judge/languages/javascript/needs-typescript.js";
import { descendants, parseSource } from "../../../src/judge/source/syntax.js";
import { catalog } from "../../support/judge.js";
import { languageContract } from "./contract.js";

const attempt = (work) => `const fs = require("fs"), line = fs.readFileSync(0, "utf8").trim();
(async () => { ${work} })().then(() => "allowed", () => "refused").then((word) => fs.writeSync(1, word + "\\n")).then(() => process.exit());`;

languageContract(
  "javascript",
  {
    spin: "for (const end = Date.now() + 10_000; Date.now() < end; );",
    sleep: "setTimeout(() => {}, 10_000);",
    hog: "globalThis.kept = Array.from({ length: 64 }, () => Buffer.alloc(2 ** 24, 1));",
    flood: 'for (let i = 0; i < 20_000; i++) console.log("x".repeat(999));',
    many: `const { spawn } = require("child_process");
let started = 0;
while (started < 300 && spawn("sleep", ["10"], { stdio: "ignore" }).on("error", () => {}).pid) started++;
console.log(started);
process.exit();`,
    connect: attempt('await require("events").once(require("net").connect(+line, "127.0.0.1"), "connect");'),
    read: attempt("fs.readFileSync(line);"),
    write: attempt('fs.writeFileSync(line, "x");'),
    environment: "console.log(JSON.stringify(process.env));",
  },
  ["node"],
);

describe("TypeScript is told from JavaScript", () => {
  test.each([
    "let n: number = 1;",
    "let a = 1, b: number;",
    "const [a, b]: number[] = xs;",
    "const { a }: P = p;",
    "const f = (a: number) => a;",
    "const f = (a?) => a;",
    "function f(): void {}",
    "for (const x of f(a ? b : c, (d: T) => d));",
    "const xs = new Array<number>(n);",
    "const m = new Map<string, Set<[number, number]>>(pairs);",
    "xs.reduce<{ n: number }[]>(f, []);",
    "const n = <any>x;",
    "const n = xs.pop()!;",
    "f(m.get(k)! + 1)",
    "xs![0]",
    "x?.[0]!.y",
    "console.log(`${xs.at(-1)!}`);",
    "const xs = [1] as const;",
    "const p = {} satisfies P;",
    "enum A { B }",
    "const enum A { B }",
    "type A = B;",
    "interface A {}",
    "declare const require;",
    "namespace A {}",
    "abstract class A {}",
    "class A { private x = 1; }",
    "class A { x: number; }",
    "class A<T> {}",
    "class A implements B {}",
    "class A { @memo f() {} }",
    "class A { accessor x = 1; }",
    "{ using file = open(); }",
    'import fs = require("fs");',
    'import type { A } from "a";',
    'import { type A, b } from "a";',
  ])("%s needs it", (code) => {
    expect(needsTypeScript(code)).toBe(true);
  });

  test.each([
    "const a = b ? (c) : d ? { e: 1, f, g: 2 } : [h ?? i];",
    "f({ a: b?.[0], c, d: 1, ...(e), class: 1, let: 2 });",
    "switch (a) { case f(b): let c; default: }",
    "let a; outer: for (;;) break outer;",
    "for (let i = 0; i<n && j>(k); i++) a = b<<1>>(c);",
    "if (a) !b && c(); x = y != z; done = !done\n!function () {}()",
    'import * as fs from "fs"; import a, { b as c } from "a"; export { c as d };',
    "const type = 1, as = 2, module = 3; for (const type of types) f(type in o, o.enum);",
    "// let n: number\nf('a: b', `c: ${d ? 1 : 2}!`, /(?:x)!/);",
    "console.log(“sum: ”, ‘a as b’);",
    "/** @param {number} n */ function f(n) { return n ?.5 : 1; }",
    "let y = ;",
  ])("%s does not", (code) => {
    expect(needsTypeScript(code)).toBe(false);
  });

  test("by each statement of the bundled samples in which the parser finds a type", () => {
    const typed = catalog
      .all()
      .flatMap(readSamples)
      .filter(({ language }) => language === "typescript")
      .flatMap(({ source }) => parseSource("typescript", source).children())
      .filter(
        (node) => descendants(node, "type_annotation", "type_arguments", "non_null_expression").length > 0,
      );
    expect(typed.length).toBeGreaterThan(100);
    expect(typed.map((node) => node.text()).filter((code) => !needsTypeScript(code))).toEqual([]);
  });
});

test.each([
  ["```js\nconsole.log(1);\n```", LANGUAGES, "javascript"],
  ["```node\nx = 1\n```", LANGUAGES, "javascript"],
  ["```js\nconst n: number = 1;\n```", LANGUAGES, "typescript"],
  ["```ts\nconsole.log(1);\n```", LANGUAGES, "typescript"],
  ["```js\nexport const n = 1;\n```", ["typescript"], "typescript"],
  ["console.log(1);", ["go", "typescript"], "typescript"],
] as const)("%j, where %j are taken, is %s", (text, offered, language) => {
  expect(languageOfCode(extractCode(text), offered)).toBe(language);
});

test("its files are known by their extensions", () => {
  expect(new Set(["a.js", "a.mjs", "a.cjs"].map(languageOfFile))).toEqual(new Set(["javascript"]));
});

test("curly quotes are straightened in code, and kept in strings", async () => {
  const { source } = await finishSource({ code: 'console.log(“a”, "it’s");' }, "javascript");
  expect(source).toBe('console.log("a", "it’s");');
});
