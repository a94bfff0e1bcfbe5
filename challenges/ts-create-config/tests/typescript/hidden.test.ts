import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { createConfig } from "./solution.js";
import { plain } from "./support.js";

interface Pool { size: number; lazy: boolean; label?: string }
interface App { name: string; db: { host: string; pool: Pool }; port: number; debug?: boolean }
interface Loose { a?: number; inner: { b?: string; deep: { c?: boolean } } }

const shape = {
  name: "string",
  db: { host: "string", pool: { size: "number", lazy: "boolean", label: "string?" } },
  port: "number",
  debug: "boolean?",
} as const;
const loose = { a: "number?", inner: { b: "string?", deep: { c: "boolean?" } } } as const;
const pool = () => ({ size: 5, lazy: true, label: "main" });
const full = () => ({ name: "app", db: { host: "h", pool: pool() }, port: 80, debug: true });
const withPool = (change: object) => ({ ...full(), db: { host: "h", pool: { ...pool(), ...change } } });
const MISSING = "Missing required configuration property: ";
const INVALID = "Invalid configuration property: ";
const load = createConfig as unknown as (shape: unknown, source: unknown, defaults?: unknown) => unknown;
const fault = (source: unknown, defaults?: unknown) => assert.throws(() => load(shape, source, defaults)).message;

// A complete source comes back whole, with or without defaults.
test("valid settings are returned", () => {
  assert.deepEqual(plain(load(shape, full())), full());
  assert.deepEqual(plain(load(shape, full(), { name: "x", db: { pool: { size: 1 } } })), full());
});

// Source and defaults are merged key by key at every depth, optional keys too.
test("defaults merge deeply", () => {
  const defaults = { name: "app", debug: true, db: { host: "h", pool: { size: 1, lazy: true, label: "main" } } };
  assert.deepEqual(plain(load(shape, { port: 80, db: { pool: { size: 5 } } }, defaults)), full());
  assert.deepEqual(plain(load(shape, {}, full())), full());
});

// A key that is present but holds undefined is missing.
test("undefined takes the default", () => {
  assert.deepEqual(plain(load(shape, { port: undefined, db: undefined }, full())), full());
  assert.deepEqual(plain(load(shape, withPool({ size: undefined }), full())), full());
  assert.equal(fault({ ...full(), port: undefined }), `${MISSING}port`);
});

// 0, "" and false are real values, in the source and in the defaults.
test("falsy values count", () => {
  const falsy = () => ({ name: "", db: { host: "", pool: { size: 0, lazy: false, label: "" } }, port: 0, debug: false });
  assert.deepEqual(plain(load(shape, falsy(), full())), falsy());
  assert.deepEqual(plain(load(shape, {}, falsy())), falsy());
});

// Optional keys may be absent, and a missing nested object counts as {}.
test("missing objects count as empty", () => {
  assert.deepEqual(plain(load(loose, {})), { inner: { deep: {} } });
  assert.deepEqual(plain(load(loose, { a: undefined, inner: {} })), { inner: { deep: {} } });
});

// A missing property is reported with its whole dotted path.
test("missing properties have full paths", () => {
  assert.equal(fault({}), `${MISSING}name`);
  assert.equal(fault({ ...full(), db: { host: "h" } }), `${MISSING}db.pool.size`);
  assert.equal(fault({ name: "app" }, { db: { host: "h", pool: { size: 1 } } }), `${MISSING}db.pool.lazy`);
});

// Every type is checked at every depth, optional keys too, whatever the defaults.
test("wrong types have full paths", () => {
  assert.equal(fault({ ...full(), name: 1 }, full()), `${INVALID}name must be a string`);
  assert.equal(fault({ ...full(), debug: 0 }), `${INVALID}debug must be a boolean`);
  assert.equal(fault(withPool({ size: "5" })), `${INVALID}db.pool.size must be a number`);
  assert.equal(fault(withPool({ lazy: "true" })), `${INVALID}db.pool.lazy must be a boolean`);
  assert.equal(fault(withPool({ label: ["x"] })), `${INVALID}db.pool.label must be a string`);
});

// null is not undefined: it takes no default, and has the wrong type.
test("null is a wrong value", () => {
  assert.equal(fault({ ...full(), port: null }, full()), `${INVALID}port must be a number`);
  assert.equal(fault({ ...full(), debug: null }), `${INVALID}debug must be a boolean`);
  assert.equal(fault(withPool({ size: null }), full()), `${INVALID}db.pool.size must be a number`);
});

// Of several faults, the one that comes first in the shape is thrown.
test("faults come in shape order", () => {
  assert.equal(fault({ port: "x", name: 1 }), `${INVALID}name must be a string`);
  assert.equal(fault({ port: "x", db: { host: 1 } }), `${MISSING}name`);
  assert.equal(fault({ port: "x", name: "app", db: { host: "h" } }), `${MISSING}db.pool.size`);
});

// A source or nested value that is null, an array or a primitive throws.
test("what is no object is refused", () => {
  const defaults = { a: 1, inner: { b: "b", deep: { c: true } } };
  load(loose, {}, defaults);
  for (const given of [undefined, defaults]) {
    assert.throws(() => load(loose, undefined, given));
    for (const bad of [null, [], "text", "", 0, 7, false]) {
      for (const source of [bad, { inner: bad }, { inner: { deep: bad } }]) assert.throws(() => load(loose, source, given));
    }
  }
});

// The shape, the source and the defaults are the same after the call.
test("inputs are not changed", () => {
  const inputs = () => [structuredClone(shape), { port: 1, db: { pool: { size: 9 } } }, full()] as const;
  const [given, before] = [inputs(), inputs()];
  load(...given);
  assert.deepEqual(given, before);
});

// Inline and `as const` shapes compile, any source is taken, and the result is a T.
typeTest("the result is typed", () => {
  const config = createConfig<App>(shape, null as unknown);
  type Cases = [Expect<Alike<typeof config, App>>];
  createConfig<Loose>({ a: "number?", inner: { b: "string?", deep: { c: "boolean?" } } }, {});
  createConfig<{ mode: "dev" | "live"; log?: "on" | "off" }>({ mode: "string", log: "string?" }, {});
});

// A shape with the wrong type name for a key does not compile, at any depth.
typeTest("the shape names the right types", () => {
  type T = { a: string; n: { b: number; c: boolean } };
  createConfig<T>({ a: "string", n: { b: "number", c: "boolean" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "number", n: { b: "number", c: "boolean" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", n: { b: "string", c: "boolean" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", n: { b: "number", c: "number" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", n: "string" }, {});
  // @ts-expect-error
  createConfig<{ mode: "dev" | "live" }>({ mode: "number" }, {});
});

// A shape needs every key, with ? on the optional ones and only on those.
typeTest("the shape mirrors every key", () => {
  type T = { a: string; b?: number; n: { c: boolean; d?: string } };
  createConfig<T>({ a: "string", b: "number?", n: { c: "boolean", d: "string?" } }, {});
  // @ts-expect-error
  createConfig<T>({ b: "number?", n: { c: "boolean", d: "string?" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", n: { c: "boolean", d: "string?" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", b: "number?", n: { c: "boolean" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", b: "number?" }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string?", b: "number?", n: { c: "boolean", d: "string?" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", b: "string?", n: { c: "boolean", d: "string?" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", b: "number?", n: { c: "boolean?", d: "string?" } }, {});
  // @ts-expect-error
  createConfig<T>({ a: "string", b: "number?", n: { c: "boolean", d: "string" } }, {});
});

// Defaults may leave out any key at any depth, but may not have a wrong type.
typeTest("defaults are a deep partial", () => {
  createConfig<App>(shape, {}, {});
  createConfig<App>(shape, {}, { port: 1, db: { pool: { size: 1 } } });
  // @ts-expect-error
  createConfig<App>(shape, {}, { port: "1" });
  // @ts-expect-error
  createConfig<App>(shape, {}, { db: { pool: { size: "1" } } });
  // @ts-expect-error
  createConfig<App>(shape, {}, { db: "h" });
  createConfig<{ mode: "dev" | "live" }>({ mode: "string" }, {}, { mode: "dev" });
  // @ts-expect-error
  createConfig<{ mode: "dev" | "live" }>({ mode: "string" }, {}, { mode: "test" });
});
