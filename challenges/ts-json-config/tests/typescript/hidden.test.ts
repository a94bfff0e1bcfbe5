import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { loadConfig } from "./solution.js";
import { plain, read } from "./support.js";

const leaves = { s: { type: "string" }, n: { type: "number" }, b: { type: "boolean" }, a: { type: "array" } } as const;
const filled = {
  s: { type: "string", default: "x" },
  n: { type: "number", default: 3 },
  b: { type: "boolean", default: true },
  a: { type: "array", default: [1, 2] },
} as const;
type Leaves = { s: string; n: number; b: boolean; a: unknown[] };
const nest = <const P>(properties: P) =>
  ({ one: { type: "object", properties: { two: { type: "object", properties } } } }) as const;
const deep = (two: unknown) => ({ one: { two } });
const values = { s: "hi", n: 1.5, b: false, a: [1, "two", null, { three: [3] }] };
const parse = loadConfig as unknown as (schema: unknown, json: string) => unknown;
const load = (schema: unknown, data: unknown) => parse(schema, JSON.stringify(data));
const fault = (schema: unknown, data: unknown) => assert.throws(() => load(schema, data)).message;
const START = "Invalid configuration: ";

// Values of every type can be read, at the top and nested, and win over defaults.
test("values are loaded", () => {
  const config = load(nest(filled), deep(values));
  for (const [key, value] of Object.entries(values)) {
    assert.deepEqual(plain(read(load(leaves, values), key)), value);
    assert.deepEqual(plain(read(config, "one", "two", key)), value);
  }
  assert.deepEqual([...read(config, "one", "two", "a")].map(plain), values.a);
});

// A missing key takes its default, also inside an object that is missing.
test("defaults apply at any depth", () => {
  const defaults = { s: "x", n: 3, b: true, a: [1, 2] };
  assert.deepEqual(plain(load(nest(filled), deep({ n: 4 }))), deep({ ...defaults, n: 4 }));
  assert.deepEqual(plain(load(nest(filled), {})), deep(defaults));
  assert.deepEqual(plain(load(filled, {})), defaults);
});

// 0, "" and false are real values, in the JSON and as defaults.
test("falsy values count", () => {
  const falsy = { s: "", n: 0, b: false, a: [] };
  const schema = Object.fromEntries(Object.entries(falsy).map(([key, value]) => [key, { ...read(leaves, key), default: value }]));
  for (const config of [load(filled, falsy), load(schema, {})]) {
    assert.deepEqual(plain(config), falsy);
    assert.deepEqual(["s", "n", "b"].map((key) => read(config, key)), ["", 0, false]);
  }
});

// A missing key without a default is reported by its dotted path.
test("required keys have full paths", () => {
  for (const key of Object.keys(leaves)) {
    assert.equal(fault(leaves, { ...values, [key]: undefined }), `${START}${key} is required.`);
  }
  assert.equal(fault(nest({ n: leaves.n }), {}), `${START}one.two.n is required.`);
});

// The message names the path, the type wanted (with a or an) and the type found.
test("wrong types are described", () => {
  assert.equal(fault(leaves, { ...values, s: 1 }), `${START}s must be a string, but got number.`);
  assert.equal(fault(filled, { b: "true" }), `${START}b must be a boolean, but got string.`);
  assert.equal(fault(filled, { a: {} }), `${START}a must be an array, but got object.`);
  assert.equal(fault(filled, { a: "" }), `${START}a must be an array, but got string.`);
  assert.equal(fault(nest(filled), deep({ n: false })), `${START}one.two.n must be a number, but got boolean.`);
  assert.equal(fault(nest(filled), deep(0)), `${START}one.two must be an object, but got number.`);
});

// null is not missing, and neither null nor an array is an object.
test("null and arrays are told apart", () => {
  assert.equal(fault(filled, { n: null }), `${START}n must be a number, but got null.`);
  assert.equal(fault(filled, { a: null }), `${START}a must be an array, but got null.`);
  assert.equal(fault(filled, { s: [] }), `${START}s must be a string, but got array.`);
  assert.equal(fault(nest(filled), { one: null }), `${START}one must be an object, but got null.`);
  assert.equal(fault(nest(filled), deep([])), `${START}one.two must be an object, but got array.`);
});

// Broken JSON, and JSON that is no object, throws "Invalid configuration: ...".
test("bad JSON is refused", () => {
  for (const json of ["", "{", "{'s':1}", "null", "[]", "7", '"text"', "true"]) {
    assert.match(assert.throws(() => parse(filled, json)).message, /^Invalid configuration:/);
  }
});

// A schema that contains itself, directly or further down, throws "circular".
test("circular schemas are refused", () => {
  const direct: Record<string, unknown> = {};
  direct.self = { type: "object", properties: direct };
  const distant: Record<string, unknown> = {};
  Object.assign(distant, nest(distant));
  for (const schema of [direct, distant, nest(direct)]) assert.match(fault(schema, {}), /circular/);
});

// Using one part of a schema twice, or one schema again after an error, is fine.
test("shared schemas are not circular", () => {
  const part = { type: "object", properties: { n: filled.n } };
  const schema = { left: part, right: part, ...nest(part.properties) };
  fault(schema, { right: { n: "x" } });
  assert.deepEqual(plain(load(schema, { left: { n: 1 } })), { left: { n: 1 }, right: { n: 3 }, ...deep({ n: 3 }) });
});

// A part that is used twice may have nested objects of its own.
test("deep shared schemas are not circular", () => {
  const part = { type: "object", properties: nest({ n: filled.n }) };
  assert.deepEqual(plain(load({ left: part, right: part }, {})), { left: deep({ n: 3 }), right: deep({ n: 3 }) });
});

// Object.keys and JSON.stringify show the schema's keys only, at any depth.
test("unknown keys are dropped", () => {
  const config = load(nest(leaves), { x: 1, one: { y: 2, two: { ...values, z: 3 } } });
  assert.deepEqual(Object.keys(read(config)), ["one"]);
  assert.deepEqual(Object.keys(read(config, "one", "two")).sort(), ["a", "b", "n", "s"]);
  assert.deepEqual(plain(config), deep(values));
});

// Reading outside the schema throws at any depth, whether or not the JSON had the key.
test("unknown keys throw at any depth", () => {
  for (const data of [{}, { x: 1, one: { x: 2, two: { x: 3 } } }]) {
    const config = load(nest(filled), data);
    for (const part of [config, read(config, "one"), read(config, "one", "two")]) {
      for (const key of ["x", "missing"]) assert.throws(() => read(part, key));
    }
  }
});

// An `as const` schema gives string, number, boolean and unknown[], default or not.
typeTest("types come from a const schema", () => {
  const flat = loadConfig(leaves, "{}");
  const nested = loadConfig(nest(filled), "{}");
  type Cases = [Expect<Alike<typeof flat, Leaves>>, Expect<Alike<typeof nested, { one: { two: Leaves } }>>];
  nested.one.two.n;
  // @ts-expect-error
  nested.one.other;
  // @ts-expect-error
  nested.one.two.other;
});

// A schema written in the call is inferred just as well.
typeTest("types come from an inline schema", () => {
  const config = loadConfig({ s: { type: "string", default: "x" }, o: { type: "object", properties: { b: { type: "boolean" }, a: { type: "array", default: [] } } } }, "{}");
  type Cases = [Expect<Alike<typeof config, { s: string; o: { b: boolean; a: unknown[] } }>>];
  // @ts-expect-error
  config.other;
  // @ts-expect-error
  config.o.other;
});
