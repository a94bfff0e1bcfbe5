import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { type Config, type ConfigSchema, ConfigValidator } from "./solution.js";

interface Store { host: string; pool: { size: number; lazy?: boolean } }
interface App { apiKey: string; maxHTTPRetries: number; verbose: boolean; region?: string; store: Store }

const schema = {
  apiKey: "string",
  maxHTTPRetries: "number",
  verbose: "boolean",
  region: "string?",
  store: { host: "string", pool: { size: "number", lazy: "boolean?" } },
} as const;
const loose = { region: "string?", extras: { tuning: { level: "number?" } } };
const store = () => ({ host: "h", pool: { size: 5, lazy: true } });
const full = () => ({ apiKey: "k", maxHTTPRetries: 3, verbose: true, region: "eu", store: store() });
const Untyped = ConfigValidator as unknown as new (schema: unknown) => { validate(value: unknown): any };
const validate = (value: unknown) => new Untyped(schema).validate(value);
const contents = (config: any) =>
  JSON.parse(JSON.stringify({
    apiKey: config.getApiKey(),
    maxHTTPRetries: config.getMaxHTTPRetries(),
    verbose: config.getVerbose(),
    region: config.getRegion(),
    store: config.getStore(),
  }));

function refused(against: unknown, value: unknown, ...paths: string[]) {
  const { message } = assert.throws(() => new Untyped(against).validate(value));
  assert.match(message, /^Configuration validation failed/);
  for (const path of paths) assert.ok(message.includes(path), `The message must contain ${path}.`);
}

// Each top-level key has a getter: "get", then the key with a capital first letter.
test("every key has a getter", () => {
  assert.deepEqual(contents(validate(full())), full());
});

// 0, "" and false are valid, and optional keys may be absent or undefined.
test("falsy and optional values are valid", () => {
  const value = () => ({ apiKey: "", maxHTTPRetries: 0, verbose: false, store: { host: "", pool: { size: 0 } } });
  assert.deepEqual(contents(validate(value())), value());
  assert.deepEqual(contents(validate({ ...value(), region: undefined })), value());
});

// The caller can still change the input, and no change shows in the config.
test("later changes to the input do not show", () => {
  const input = full();
  const config = validate(input);
  input.apiKey = input.region = input.store.host = "changed";
  input.store.pool.size = 99;
  assert.deepEqual(contents(config), full());
});

// Writing to what a getter returned, at any depth, changes nothing.
test("writes to a result do not show", () => {
  const config = validate(full());
  const writes = [
    () => (config.getStore().host = "changed"),
    () => (config.getStore().pool.size = 99),
    () => delete config.getStore().pool.lazy,
  ];
  for (const write of writes) {
    try {
      write();
    } catch {
      // A frozen result may refuse the write.
    }
  }
  assert.deepEqual(contents(config), full());
});

// One validator gives independent configs, and forgets earlier faults.
test("a validator can be reused", () => {
  const validator = new Untyped(schema);
  const first = validator.validate(full());
  assert.throws(() => validator.validate({}));
  const other = { ...full(), apiKey: "other", store: { host: "h2", pool: { size: 1 } } };
  assert.deepEqual(contents(validator.validate(other)), other);
  assert.deepEqual(contents(first), full());
});

// One error holds the dotted path of every missing or wrongly typed property.
test("every bad path is reported", () => {
  const value = { maxHTTPRetries: "3", verbose: 1, region: 2, store: { pool: { size: "5", lazy: 0 } } };
  refused(schema, value, "apiKey", "maxHTTPRetries", "verbose", "region", "store.host", "store.pool.size", "store.pool.lazy");
  refused(schema, { store: 1 }, "store", "apiKey", "verbose");
  refused({ first: { a: "string" }, second: { b: "number" }, last: "string" }, { second: {} }, "first", "second.b", "last");
});

// null is wrong for any key, optional ones too, and undefined for a required one.
test("null is a bad property", () => {
  for (const key of Object.keys(schema)) refused(schema, { ...full(), [key]: null }, key);
  refused(schema, { ...full(), verbose: undefined }, "verbose");
  refused(schema, { ...full(), store: { host: "h", pool: { size: 1, lazy: null } } }, "store.pool.lazy");
});

// Functions, symbols and bigints are reported like any other wrong type.
test("values that cannot be copied are bad properties", () => {
  for (const bad of [() => "k", Symbol("k"), 1n]) {
    refused(schema, { ...full(), apiKey: bad }, "apiKey");
    refused(schema, { ...full(), store: { host: "h", pool: { size: bad } } }, "store.pool.size");
  }
});

// A nested object must be there and be an object, even if all its keys are optional.
test("nested objects are required", () => {
  new Untyped(loose).validate({ extras: { tuning: {} } });
  refused(loose, {}, "extras");
  for (const bad of [undefined, null, [], "text", 0]) {
    refused(loose, { extras: bad }, "extras");
    refused(loose, { extras: { tuning: bad } }, "extras.tuning");
  }
});

// null, undefined, arrays and primitives throw the validation error.
test("the value must be an object", () => {
  for (const bad of [null, undefined, [], "text", 7, false]) {
    refused(schema, bad);
    refused({ region: "string?" }, bad);
  }
});

// Keys outside the schema cause no error, at any depth.
test("unknown keys are ignored", () => {
  const config = validate({ ...full(), other: null, store: { ...store(), other: [1] } });
  assert.deepEqual([config.getApiKey(), config.getStore().host], ["k", "h"]);
});

// Getters are typed from T. An optional key's getter exists and may give undefined.
typeTest("getters are typed", () => {
  const config = new ConfigValidator<App>(schema).validate(null as unknown);
  const named: Config<App> = config;
  const results = [config.getApiKey(), config.getMaxHTTPRetries(), config.getVerbose(), config.getRegion(), config.getStore()] as const;
  type Cases = [
    Expect<Alike<typeof results, readonly [string, number, boolean, string | undefined, Store]>>,
    Expect<Alike<ReturnType<Config<App>["getRegion"]>, string | undefined>>,
    Expect<Alike<ReturnType<Config<{ mode: "a" | "b" }>["getMode"]>, "a" | "b">>,
  ];
  // @ts-expect-error
  config.getHost();
  // @ts-expect-error
  named.getOther();
});

// A schema with a wrong type name does not compile, at any depth.
typeTest("the schema names the right types", () => {
  type T = { a: "x" | "y"; n: { b: number; c: boolean } };
  const right: ConfigSchema<T> = { a: "string", n: { b: "number", c: "boolean" } };
  new ConfigValidator<T>(right);
  // @ts-expect-error
  const top: ConfigSchema<T> = { a: "number", n: { b: "number", c: "boolean" } };
  // @ts-expect-error
  const inner: ConfigSchema<T> = { a: "string", n: { b: "number", c: "string" } };
  // @ts-expect-error
  const flat: ConfigSchema<T> = { a: "string", n: "string" };
  // @ts-expect-error
  new ConfigValidator<T>({ a: "string", n: { b: "string", c: "boolean" } });
});

// A schema needs every key, with ? on the optional ones and only on those.
typeTest("the schema mirrors every key", () => {
  type S = ConfigSchema<{ a: string; b?: number; n: { c: boolean; d?: string } }>;
  const right: S = { a: "string", b: "number?", n: { c: "boolean", d: "string?" } };
  new ConfigValidator<{ a: string; b?: number }>({ a: "string", b: "number?" });
  // @ts-expect-error
  new ConfigValidator<{ a: string; b?: number }>({ a: "string" });
  // @ts-expect-error
  const wrongB: S = { a: "string", b: "string?", n: { c: "boolean", d: "string?" } };
  // @ts-expect-error
  const noA: S = { b: "number?", n: { c: "boolean", d: "string?" } };
  // @ts-expect-error
  const noB: S = { a: "string", n: { c: "boolean", d: "string?" } };
  // @ts-expect-error
  const noD: S = { a: "string", b: "number?", n: { c: "boolean" } };
  // @ts-expect-error
  const markedA: S = { a: "string?", b: "number?", n: { c: "boolean", d: "string?" } };
  // @ts-expect-error
  const bareB: S = { a: "string", b: "number", n: { c: "boolean", d: "string?" } };
  // @ts-expect-error
  const markedC: S = { a: "string", b: "number?", n: { c: "boolean?", d: "string?" } };
  // @ts-expect-error
  const bareD: S = { a: "string", b: "number?", n: { c: "boolean", d: "string" } };
});
