import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { type Infer, validate, type ValidationError } from "./solution.js";
import * as solution from "./solution.js";
import { pathOf, plain } from "./support.js";

const run = validate as unknown as (schema: unknown, value: unknown) => unknown;
const object = (properties: object, ...required: string[]) => ({ type: "object", properties, ...(required.length > 0 && { required }) });
const array = (items: object) => ({ type: "array", items });
const [string, number] = [{ type: "string" }, { type: "number" }];
const kinds: { schema: object; words: string; good: unknown; bad: unknown[] }[] = [
  { schema: string, words: "a string", good: "", bad: [0, ["a"]] },
  { schema: number, words: "a number", good: 0, bad: ["1", false] },
  { schema: { type: "boolean" }, words: "a boolean", good: false, bad: ["true", 0] },
  { schema: { type: "null" }, words: "null", good: null, bad: [0, {}] },
  { schema: { type: "undefined" }, words: "undefined", good: undefined, bad: [""] },
  { schema: array(number), words: "an array", good: [], bad: ["", { length: 0 }] },
  { schema: object({ n: number }), words: "an object", good: {}, bad: [[], "text", 0] },
];
const passes = (schema: object, value: unknown) => {
  const before = plain(value);
  assert.deepEqual(plain(run(schema, value)), before);
};

function fails(schema: object, value: unknown, path: string, message: string) {
  const error = assert.throws(() => run(schema, value));
  assert.deepEqual([error.message, pathOf(error)], [message, path]);
}

// A valid value of each type is returned, as the root, a property or an element.
test("valid values are returned", () => {
  for (const { schema, good } of kinds) {
    passes(schema, good);
    passes(object({ key: schema }, "key"), { key: good });
    passes(array(schema), [good, good]);
  }
});

// Keys outside the schema cause no error, and stay in the returned value.
test("unknown keys are allowed", () => {
  passes(object({ inner: object({ n: number }) }), { other: 1, inner: { n: 1, other: null } });
});

// Each type has its own words, for required and optional keys alike.
test("wrong types are described", () => {
  for (const { schema, words, bad } of kinds) {
    for (const key of bad) {
      fails(object({ key: schema }, "key"), { key }, "key", `key must be ${words}.`);
      fails(object({ key: schema }), { key }, "key", `key must be ${words}.`);
    }
  }
});

// A key may be left out unless `required` lists it.
test("only listed keys are required", () => {
  const size = object({ width: number, height: number, unit: { ...string, optional: true } }, "width");
  passes(object({ size }), {});
  passes(object({ size }), { size: { width: 0 } });
  fails(object({ size }, "size"), {}, "size", "size is a required property.");
  fails(object({ size }), { size: { height: 1 } }, "size.width", "size.width is a required property.");
  fails(object({ size }), { size: { width: 1, unit: 1 } }, "size.unit", "size.unit must be a string.");
  assert.equal(pathOf(assert.throws(() => run(size, { width: undefined }))), "width");
});

// null passes only where the type is "null" or that very node is nullable.
test("null needs nullable", () => {
  for (const { schema, words } of kinds) {
    passes({ ...schema, nullable: true }, null);
    passes(object({ key: { ...schema, nullable: true } }, "key"), { key: null });
    if (words === "null") continue;
    for (const key of [schema, { ...schema, nullable: false }, { ...schema, optional: true }]) {
      fails(object({ key }), { key: null }, "key", `key must be ${words}.`);
    }
  }
  passes(array({ ...number, nullable: true }), [1, null]);
  fails(object({ list: { ...array(number), nullable: true } }), { list: [null] }, "list[0]", "list[0] must be a number.");
});

// A nullable key is still required when listed, and still checked when not null.
test("nullable allows nothing else", () => {
  const schema = object({ age: { ...number, nullable: true } }, "age");
  fails(schema, {}, "age", "age is a required property.");
  fails(schema, { age: "" }, "age", "age must be a number.");
  fails(object({ list: array({ ...number, nullable: true }) }), { list: [null, undefined] }, "list[1]", "list[1] must be a number.");
});

// Paths join keys with dots and indexes with brackets, at any depth.
test("paths run through arrays and objects", () => {
  const schema = object({ team: object({ users: array(object({ name: string, grid: array(array(number)) }, "name")) }) });
  const team = (user: unknown) => ({ team: { users: [{ name: "a" }, user] } });
  fails(schema, team({}), "team.users[1].name", "team.users[1].name is a required property.");
  fails(schema, team(undefined), "team.users[1]", "team.users[1] must be an object.");
  fails(schema, team({ name: "b", grid: [[1, 2, "3"]] }), "team.users[1].grid[0][2]", "team.users[1].grid[0][2] must be a number.");
});

// A node's message replaces the whole text for a wrong type. The path stays.
test("a message replaces the text", () => {
  for (const { schema, bad } of kinds) fails(object({ key: { ...schema, message: "No!" } }), { key: bad[0] }, "key", "No!");
  fails(object({ list: array({ ...number, message: "No!" }) }), { list: [1, null] }, "list[1]", "No!");
});

// A message is not used for a missing key, nor for a fault further down.
test("a message covers its own type only", () => {
  const inner = { ...object({ a: { ...number, message: "A" }, list: { ...array(number), message: "B" } }, "a"), message: "C" };
  fails(object({ inner }), { inner: {} }, "inner.a", "inner.a is a required property.");
  fails(object({ inner }), { inner: { a: 1, list: ["x"] } }, "inner.list[0]", "inner.list[0] must be a number.");
});

// Every fault, at the root too, throws a ValidationError: an Error with a path.
test("faults are validation errors", () => {
  // The statement allows a type alone, which leaves nothing at run time.
  const declared: unknown = Reflect.get(solution, "ValidationError");
  const cases = [...kinds.map(({ schema, bad }) => [schema, bad[0]]), [string, undefined], [object({}), null], [array(number), ["x"]], [object({ n: number }, "n"), {}]];
  for (const [schema, value] of cases) {
    const error = assert.throws(() => run(schema, value));
    assert.ok(error instanceof Error && (typeof declared !== "function" || error instanceof declared));
    assert.equal(typeof pathOf(error), "string");
  }
  type Cases = [Expect<Alike<ValidationError["path"], string>>, Expect<ValidationError extends Error ? true : false>];
});

// Infer gives each primitive, and arrays of them that are not readonly.
typeTest("primitives and arrays are inferred", () => {
  type Cases = [
    Expect<Alike<Infer<{ type: "string"; message: "No!" }>, string>>,
    Expect<Alike<Infer<{ type: "number" }>, number>>,
    Expect<Alike<Infer<{ type: "boolean" }>, boolean>>,
    Expect<Alike<Infer<{ type: "null" }>, null>>,
    Expect<Alike<Infer<{ type: "undefined" }>, undefined>>,
    Expect<Alike<Infer<{ type: "array"; items: { type: "array"; items: { type: "number" } } }>, number[][]>>,
  ];
});

// Keys are optional unless `required` lists them, even when it is absent or empty.
typeTest("optional keys are inferred", () => {
  const properties = { a: { type: "string" }, b: { type: "number" }, c: { type: "boolean", optional: true } } as const;
  const none = { type: "object", properties } as const;
  const empty = { type: "object", properties, required: [] } as const;
  const some = { type: "object", properties, required: ["a", "b"] } as const;
  const outer = { type: "object", properties: { a: none, list: { type: "array", items: some } }, required: ["a"] } as const;
  type None = { a?: string; b?: number; c?: boolean };
  type Some = { a: string; b: number; c?: boolean };
  type Cases = [
    Expect<Alike<Infer<typeof none>, None>>,
    Expect<Alike<Infer<typeof none>["a"], string | undefined>>,
    Expect<Alike<Infer<typeof empty>, None>>,
    Expect<Alike<Infer<typeof some>, Some>>,
    Expect<Alike<Infer<typeof some>["c"], boolean | undefined>>,
    Expect<Alike<Infer<typeof outer>, { a: None; list?: Some[] }>>,
  ];
});

// `nullable: true` adds null to that node's type, whatever its kind or depth.
typeTest("nullable is inferred", () => {
  const text = { type: "string", nullable: true } as const;
  const list = { type: "array", items: text, nullable: true } as const;
  const record = { type: "object", properties: { text, list }, required: ["text"], nullable: true } as const;
  type Cases = [
    Expect<Alike<Infer<typeof text>, string | null>>,
    Expect<Alike<Infer<{ type: "string"; nullable: false }>, string>>,
    Expect<Alike<Infer<typeof list>, (string | null)[] | null>>,
    Expect<Alike<Infer<typeof record>, { text: string | null; list?: (string | null)[] | null } | null>>,
  ];
});

// validate's result is typed from its schema, written inline or `as const`.
typeTest("the result is typed", () => {
  const schema = { type: "object", properties: { a: { type: "string", message: "No!" } }, required: ["a"] } as const;
  const named = validate(schema, null as unknown);
  const inline = validate({ type: "object", properties: { a: { type: "number", nullable: true }, b: { type: "array", items: { type: "string" } } }, required: ["a"] }, {});
  type Cases = [Expect<Alike<typeof named, { a: string }>>, Expect<Alike<typeof inline, { a: number | null; b?: string[] }>>];
});
