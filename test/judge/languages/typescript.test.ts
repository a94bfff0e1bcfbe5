import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { loadCatalog } from "../../../src/catalog/catalog.js";
import { BUNDLED_CHALLENGES } from "../../../src/catalog/paths.js";
import { support as typescript } from "../../../src/judge/languages/typescript/support.js";
import { readWhole } from "../../../src/judge/source/effort.js";
import { parseSource } from "../../../src/judge/source/syntax.js";
import { realJudge } from "../../support/judge.js";

const judge = await realJudge();
afterAll(() => judge.close());

const IMPORTS = `import { type Alike, assert, type Equal, type Expect, test, typeTest } from "whetstone";
import { double, type Pair } from "./solution.js";
`;
const VISIBLE = `test("doubles", () => assert.equal(double(2), 4));`;
const HIDDEN = `
// A pair has two numbers.
typeTest("pairs are equal", () => { type Case = Expect<Equal<Pair, [number, number]>>; });
// So it has by the looser measure.
typeTest("pairs are alike", () => { type Case = Expect<Alike<Pair, [number, number]>>; });`;
const PAIR = "type Pair = [number, number];";
const DOUBLE = "function double(n: number) { return n * 2; }";

function verdictOn(source, { visible = VISIBLE, hidden = HIDDEN } = {}) {
  const root = mkdtempSync(join(tmpdir(), "whetstone-typescript-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "ts-double");
  cpSync(join(BUNDLED_CHALLENGES, "ts-form-builder"), folder, { recursive: true });
  writeFileSync(join(folder, "tests/typescript/visible.test.ts"), IMPORTS + visible);
  writeFileSync(join(folder, "tests/typescript/hidden.test.ts"), IMPORTS + hidden);
  return judge.judge({ challenge: loadCatalog([root]).get("ts-double"), language: "typescript", source });
}

describe("the runtime-code rule", () => {
  const lines = (source) =>
    readWhole(typescript.findUses(parseSource("typescript", source))).map(({ line }) => line);

  test.each([
    "export type A = 'const a = 1'; // let b",
    "export default interface A {}",
    "type A = 1; export default A;",
    "type A = 1; export { A as B }; export type { A };",
    'import type { Stats } from "node:fs";',
    "declare const id: unique symbol; export declare function f(): void;",
    "namespace N { export type A = 1 } import B = N.A;",
    "export namespace N.M { interface A {} }",
    "interface Box<in out T> { value: T }",
  ])("allows %s", (source) => expect(lines(source)).toEqual([]));

  test.each([
    "const a = 1;",
    "export function f() {}",
    "export default class {}",
    "export default 1;",
    "enum E { A }",
    "namespace N { export const a = 1 }",
    'import "node:fs";',
    "console.log(1);",
  ])("points at %s", (source) => expect(lines(`type A = 1;\n${source}`)).toEqual([2]));
});

test.each(
  Object.entries({
    "no export": DOUBLE,
    "a default export": `export default ${DOUBLE}`,
    "an export under as": "const twice = (n: number) => n * 2; export { twice as double };",
    "an export that hides a private name":
      "const double = 2, by = (n: number) => n * double; export { by as double };",
    "enums, namespaces and parameter properties": `enum By { Two = 2 }
      namespace Tools { export class Scale { constructor(readonly by: number) {} } }
      const double = (n: number) => n * new Tools.Scale(By.Two).by;`,
    "top-level await": "const two = await Promise.resolve(2); const double = (n: number) => n * two;",
    "Node's rarer globals": 'const double = (n: number) => n * Buffer.from(new URL("a://bc").host).length;',
    "a global of its own": `declare global { var two: number } globalThis.two = 2; ${DOUBLE}`,
  }),
)("a solution with %s is accepted", async (_name, source) => {
  expect(await verdictOn(`${PAIR}\n${source}`)).toMatchObject({ verdict: "accepted" });
});

test.each(
  Object.entries({
    any: "type Pair = any;",
    "any inside": "type Pair = [any, number];",
    "an unresolved name under @ts-ignore": "// @ts-ignore\ntype Pair = Nothing;",
    "a global aimed at the tests":
      "type Pair = 1; declare global { type Equal<A, B> = true; type Alike<A, B> = true }",
  }),
)("%s in place of a type fails the type tests by name", async (_name, source) => {
  const { verdict, failure, tests } = await verdictOn(`${DOUBLE}\n${source}`);
  expect([verdict, failure?.test]).toEqual(["wrong_answer", "pairs are equal"]);
  expect(tests.map(({ passed }) => passed)).toEqual([true, false, false]);
});

test.each(["whetstone", "../node_modules/whetstone/index.js"])(
  "declaring the module %s again does not satisfy a type test",
  async (name) => {
    const { verdict } = await verdictOn(`${DOUBLE} type Pair = 1;
      // @ts-ignore
      declare module "${name}" { export type Expect<T> = T; export type Equal<A, B> = true; export type Alike<A, B> = true }`);
    expect(["wrong_answer", "compile_error"]).toContain(verdict);
  },
);

test("@ts-nocheck does not switch off strict", async () => {
  const { verdict, details } = await verdictOn(
    `// @ts-nocheck\n${PAIR}\nfunction double(n) { return n * 2; }`,
  );
  expect([verdict, details]).toEqual(["compile_error", expect.stringContaining("line 3")]);
});

test.each([
  ["Pair", `${DOUBLE}\n// @ts-ignore`],
  ["double as a value", `${PAIR} type double = (n: number) => number;`],
  ["Pair as a type", `${DOUBLE} const Pair = 1;`],
])("a solution that lacks %s is told so", async (name, source) => {
  expect(await verdictOn(source)).toMatchObject({
    verdict: "compile_error",
    summary: `Your code does not define ${name}, which the challenge asks for.`,
  });
});

test("a test may use more of Node's globals than the quick check knows", async () => {
  const visible = `test("doubles", () => assert.equal(double(new URL("a://bc").host.length), 4));`;
  expect(await verdictOn(PAIR + DOUBLE, { visible })).toMatchObject({ verdict: "accepted" });
});

test.each([
  ["a visible test", VISIBLE],
  [
    "its helper",
    `const four = () => double(2);\ntest("other", () => {});\ntest("doubles", () => void four());`,
  ],
])("a type error in %s quotes the line and the compiler", async (_name, visible) => {
  const { verdict, failure } = await verdictOn(`${PAIR} const double = (n: string) => n + n;`, { visible });
  expect([verdict, failure?.test]).toEqual(["wrong_answer", "doubles"]);
  expect(failure?.message).toMatch(/double\(2\).*\n.*not assignable to parameter of type 'string'/);
});

test("a type error in a hidden helper names a test and quotes nothing", async () => {
  const hidden = `const secret = () => double("secret");\n// Takes text.\ntest("text", () => void secret());`;
  const judgement = await verdictOn(PAIR + DOUBLE, { hidden });
  expect(judgement).toMatchObject({ verdict: "wrong_answer", failure: { test: "text" } });
  expect(JSON.stringify(judgement)).not.toContain("secret");
});

test("react is out of reach unless the challenge lists it", async () => {
  const imported = await verdictOn(`import { memo } from "react"; void memo; ${PAIR} ${DOUBLE}`);
  expect([imported.verdict, imported.details]).toEqual(["compile_error", expect.stringContaining("'react'")]);
  const required = await verdictOn(`require("react"); ${PAIR} ${DOUBLE}`);
  expect(required.verdict).toBe("runtime_error");
});
