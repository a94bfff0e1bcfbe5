import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { type Schema, validate } from "./solution.js";

interface Address { zip: number; flat?: string }
interface All { s: string; n: number; b: boolean; z: null; theme: "light" | "dark"; tags: string[]; address: Address }

const rules = {
  s: { type: "string" },
  n: { type: "number" },
  b: { type: "boolean" },
  z: { type: "null" },
  theme: { type: "literal", values: ["light", "dark"] },
  tags: { type: "array", items: { type: "string" } },
  address: { type: "object", properties: { zip: { type: "number" }, flat: { type: "string", optional: true } } },
} as const;
const optional = Object.fromEntries(Object.entries(rules).map(([key, rule]) => [key, { ...rule, optional: true }]));
const nested = { one: { type: "object", properties: { two: { type: "object", properties: rules } } } };
const good = { s: "", n: 0, b: false, z: null, theme: "dark", tags: ["", "a"], address: { zip: 0 } };
const wrong = { address: "x", tags: "x", theme: "blue", z: 0, b: "true", n: "1", s: 1 };
const complaints = (prefix: string) => [
  `'${prefix}s' must be of type string.`,
  `'${prefix}n' must be of type number.`,
  `'${prefix}b' must be of type boolean.`,
  `'${prefix}z' must be of type null.`,
  `'${prefix}theme' must be one of 'light', 'dark'.`,
  `'${prefix}tags' must be of type array.`,
  `'${prefix}address' must be of type object.`,
];
const required = (prefix: string) => Object.keys(rules).map((key) => `'${prefix}${key}' is a required property.`);
const blank = Object.fromEntries(Object.keys(rules).map((key) => [key, undefined]));
const run = validate as unknown as (data: unknown, schema: unknown) => { isValid: boolean; errors: string[] };

function check(data: unknown, schema: unknown, ...expected: string[]) {
  const { isValid, errors } = run(data, schema);
  assert.deepEqual({ isValid, errors: [...errors] }, { isValid: expected.length === 0, errors: expected });
}

// Data of every type passes, falsy values and unknown keys included.
test("valid data passes", () => {
  check(good, rules);
  check({ one: { two: { ...good, theme: "light", other: 1 } }, other: null }, nested);
});

// Each missing key gives one error with its dotted path, a missing object too.
test("missing keys are required", () => {
  check({}, rules, ...required(""));
  check({ one: { two: {} } }, nested, ...required("one.two."));
});

// A key that holds undefined is missing, unless its type is "undefined".
test("undefined is missing", () => {
  check(blank, rules, ...required(""));
  check({ u: undefined }, { u: { type: "undefined" } });
  check({ o: { u: undefined } }, { o: { type: "object", properties: { u: { type: "undefined" } } } });
  for (const u of [null, 0]) check({ u }, { u: { type: "undefined" } }, "'u' must be of type undefined.");
});

// Each wrong value gives one error with its dotted path, in the schema's order.
test("wrong types are listed in order", () => {
  check(wrong, rules, ...complaints(""));
  check({ one: { two: wrong } }, nested, ...complaints("one.two."));
});

// Nested errors and missing keys take their place in the schema's order.
test("kinds of error are interleaved", () => {
  const schema = { s: rules.s, address: rules.address, n: rules.n };
  check({ address: { flat: 1 }, s: 1 }, schema, "'s' must be of type string.", "'address.zip' is a required property.", "'address.flat' must be of type string.", "'n' is a required property.");
});

// An optional key may be absent or undefined, and is checked when it has a value.
test("optional keys are checked when present", () => {
  for (const data of [{}, blank, good]) check(data, optional);
  check(wrong, optional, ...complaints(""));
  check({ s: 0, address: {} }, optional, "'s' must be of type string.", "'address.zip' is a required property.");
});

// null is a value, not a gap, and neither it nor an array is an object.
test("null and arrays are not objects", () => {
  for (const schema of [rules, optional]) {
    check({ ...good, n: null, address: null }, schema, "'n' must be of type number.", "'address' must be of type object.");
    check({ ...good, z: {}, address: [] }, schema, "'z' must be of type null.", "'address' must be of type object.");
    for (const tags of [null, { length: 0 }]) check({ ...good, tags }, schema, "'tags' must be of type array.");
  }
});

// Every bad element is reported with its index and the array's dotted path.
test("every element is checked", () => {
  const errors = [0, 2, 3].map((index) => `Element at index ${index} in 'one.two.tags' must be of type string.`);
  check({ one: { two: { ...good, tags: [1, "a", null, undefined] } } }, nested, ...errors);
  for (const [type, item] of [["number", 0], ["boolean", false], ["null", null]] as const) {
    check({ list: [item, "x"] }, { list: { type: "array", items: { type } } }, `Element at index 1 in 'list' must be of type ${type}.`);
  }
});

// Only the listed values pass, and the error lists them all in order.
test("literals match exactly", () => {
  const schema = { size: { type: "literal", values: ["s", "m", "l"] } };
  for (const size of ["", "S", "sm", 1, null, ["s"]]) check({ size }, schema, "'size' must be one of 's', 'm', 'l'.");
});

// null, undefined, arrays and primitives give exactly one error.
test("data that is no object gives one error", () => {
  for (const data of [null, undefined, [], "text", 0, true, 1n, Symbol("data")]) {
    for (const schema of [rules, optional]) {
      const { isValid, errors } = run(data, schema);
      assert.deepEqual([isValid, errors.length], [false, 1]);
    }
  }
});

// Any data and an `as const` schema compile, and the result has its stated type.
typeTest("the result is typed", () => {
  const { isValid, errors } = validate<All>(null as unknown, rules);
  type Cases = [Expect<Alike<typeof isValid, boolean>>, Expect<Alike<typeof errors, string[]>>];
});

// A primitive's rule must name its type, and no key may be left out.
typeTest("primitive rules agree with the type", () => {
  const right: Schema<{ a: null; b: undefined; c: boolean }> = { a: { type: "null" }, b: { type: "undefined" }, c: { type: "boolean" } };
  validate<{ a: number }>({}, { a: { type: "number" } });
  // @ts-expect-error
  validate<{ a: number }>({}, { a: { type: "string" } });
  // @ts-expect-error
  validate<{ a: number }>({}, {});
  // @ts-expect-error
  const s: Schema<{ a: string }> = { a: { type: "number" } };
  // @ts-expect-error
  const b: Schema<{ a: boolean }> = { a: { type: "string" } };
  // @ts-expect-error
  const z: Schema<{ a: null }> = { a: { type: "undefined" } };
  // @ts-expect-error
  const u: Schema<{ a: undefined }> = { a: { type: "null" } };
});

// Literal values, array items and nested properties must agree with T.
typeTest("compound rules agree with the type", () => {
  const literal: Schema<{ a: "x" | "y" }> = { a: { type: "literal", values: ["x", "y"] } };
  // @ts-expect-error
  const stranger: Schema<{ a: "x" | "y" }> = { a: { type: "literal", values: ["x", "y", "z"] } };
  const array: Schema<{ a: boolean[] }> = { a: { type: "array", items: { type: "boolean" } } };
  // @ts-expect-error
  const items: Schema<{ a: boolean[] }> = { a: { type: "array", items: { type: "string" } } };
  // @ts-expect-error
  const bare: Schema<{ a: boolean[] }> = { a: { type: "array" } };
  // @ts-expect-error
  const flatArray: Schema<{ a: string[] }> = { a: { type: "string" } };
  // @ts-expect-error
  const flatObject: Schema<{ a: { b: number } }> = { a: { type: "number" } };
  // @ts-expect-error
  const notLiteral: Schema<{ a: number }> = { a: { type: "literal", values: ["x"] } };
  const object: Schema<{ a: { b: number } }> = { a: { type: "object", properties: { b: { type: "number" } } } };
  // @ts-expect-error
  const inner: Schema<{ a: { b: number } }> = { a: { type: "object", properties: { b: { type: "string" } } } };
  // @ts-expect-error
  const empty: Schema<{ a: { b: number } }> = { a: { type: "object", properties: {} } };
});

// `optional: true` is needed on optional keys and refused on others, at any depth.
typeTest("optional agrees with the type", () => {
  const all: Schema<Partial<All>> = {
    s: { ...rules.s, optional: true },
    n: { ...rules.n, optional: true },
    b: { ...rules.b, optional: true },
    z: { ...rules.z, optional: true },
    theme: { ...rules.theme, optional: true },
    tags: { ...rules.tags, optional: true },
    address: { ...rules.address, optional: true },
  };
  // @ts-expect-error
  const absent: Schema<{ a?: number }> = {};
  // @ts-expect-error
  const marked: Schema<{ a: number }> = { a: { type: "number", optional: true } };
  // @ts-expect-error
  const markedList: Schema<{ a: string[] }> = { a: { type: "array", items: { type: "string" }, optional: true } };
  // @ts-expect-error
  const markedObject: Schema<{ a: { b: number } }> = { a: { type: "object", properties: { b: { type: "number" } }, optional: true } };
  // @ts-expect-error
  const mistyped: Schema<{ a?: number }> = { a: { type: "string", optional: true } };
  // @ts-expect-error
  const denied: Schema<{ a?: number }> = { a: { type: "number", optional: false } };
  // @ts-expect-error
  const list: Schema<{ a?: string[] }> = { a: { type: "array", items: { type: "string" } } };
  // @ts-expect-error
  const outer: Schema<{ a?: { b: number } }> = { a: { type: "object", properties: { b: { type: "number" } } } };
  // @ts-expect-error
  const inner: Schema<{ a: { b?: number } }> = { a: { type: "object", properties: { b: { type: "number" } } } };
});
