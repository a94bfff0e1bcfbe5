import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { validateConfiguration } from "./solution.js";

const needed = {
  s: { type: "string", required: true },
  n: { type: "number", required: true },
  b: { type: "boolean", required: true },
  list: { type: "array", elementType: "string", required: true },
} as const;
const spare = {
  s: { type: "string" },
  n: { type: "number", required: false },
  b: { type: "boolean" },
  list: { type: "array", elementType: "number" },
  flags: { type: "array", elementType: "boolean", required: false },
} as const;
const pool = { size: { type: "number", required: true }, tags: { type: "array", elementType: "string" } } as const;
const deep = { db: { type: "object", required: true, schema: { pool: { type: "object", required: true, schema: pool } } } } as const;
const maybe = { db: { type: "object", schema: { pool: { type: "object", required: false, schema: pool } } } } as const;
const run = validateConfiguration as unknown as (config: unknown, schema: unknown) => unknown;

// The object that goes in comes out, with nothing added or changed.
test("the config is returned untouched", () => {
  const config = { db: { pool: { size: 1 } } };
  assert.equal(run(config, deep), config);
  assert.deepEqual(config, { db: { pool: { size: 1 } } });
});

// A bad config that gets past the compiler is returned all the same.
test("nothing is checked at run time", () => {
  for (const config of [{}, { s: 1, list: "x", db: null }, { db: { pool: { size: "1" } } }]) {
    for (const schema of [needed, deep, { s: { type: "date", required: true } }]) assert.equal(run(config, schema), config);
  }
});

// A `required: true` key of any type may not be absent or undefined.
typeTest("required keys must be there", () => {
  validateConfiguration({ s: "", n: 0, b: false, list: [] }, needed);
  // @ts-expect-error
  validateConfiguration({ n: 0, b: false, list: [] }, needed);
  // @ts-expect-error
  validateConfiguration({ s: "", b: false, list: [] }, needed);
  // @ts-expect-error
  validateConfiguration({ s: "", n: 0, list: [] }, needed);
  // @ts-expect-error
  validateConfiguration({ s: "", n: 0, b: false }, needed);
  // @ts-expect-error
  validateConfiguration({ s: undefined, n: 0, b: false, list: [] }, needed);
});

// A key may be left out when `required` is absent or false.
typeTest("other keys may be left out", () => {
  validateConfiguration({}, spare);
  validateConfiguration({ s: "a" }, spare);
  validateConfiguration({}, maybe);
  validateConfiguration({ db: {} }, maybe);
});

// A value of the wrong type does not compile, whether or not its key is required.
typeTest("values have the right type", () => {
  validateConfiguration({ s: "a", n: 1, b: true }, spare);
  // @ts-expect-error
  validateConfiguration({ s: 1 }, spare);
  // @ts-expect-error
  validateConfiguration({ n: "1" }, spare);
  // @ts-expect-error
  validateConfiguration({ b: 0 }, spare);
  // @ts-expect-error
  validateConfiguration({ s: null }, spare);
  // @ts-expect-error
  validateConfiguration({ s: 1, n: 0, b: false, list: [] }, needed);
  // @ts-expect-error
  validateConfiguration({ s: "", n: "0", b: false, list: [] }, needed);
  // @ts-expect-error
  validateConfiguration({ s: "", n: 0, b: "no", list: [] }, needed);
});

// An array must be an array, and every element must have the elementType.
typeTest("elements have the right type", () => {
  validateConfiguration({ list: [1, 2], flags: [true, false] }, spare);
  // @ts-expect-error
  validateConfiguration({ list: [1, "2"] }, spare);
  // @ts-expect-error
  validateConfiguration({ list: 1 }, spare);
  // @ts-expect-error
  validateConfiguration({ flags: [1] }, spare);
  // @ts-expect-error
  validateConfiguration({ s: "", n: 0, b: false, list: [1] }, needed);
});

// Missing keys and wrong types are caught inside nested objects.
typeTest("nested objects are checked", () => {
  validateConfiguration({ db: { pool: { size: 1, tags: ["a"] } } }, deep);
  // @ts-expect-error
  validateConfiguration({}, deep);
  // @ts-expect-error
  validateConfiguration({ db: {} }, deep);
  // @ts-expect-error
  validateConfiguration({ db: { pool: {} } }, deep);
  // @ts-expect-error
  validateConfiguration({ db: { pool: { size: "1" } } }, deep);
  // @ts-expect-error
  validateConfiguration({ db: { pool: { size: 1, tags: [1] } } }, deep);
  // @ts-expect-error
  validateConfiguration({ db: null }, deep);
});

// An object that is not required is checked in full when it is given.
typeTest("optional objects are checked", () => {
  validateConfiguration({ db: { pool: { size: 1 } } }, maybe);
  // @ts-expect-error
  validateConfiguration({ db: { pool: {} } }, maybe);
  // @ts-expect-error
  validateConfiguration({ db: { pool: { size: "1" } } }, maybe);
  // @ts-expect-error
  validateConfiguration({ db: { pool: 1 } }, maybe);
  // @ts-expect-error
  validateConfiguration({ db: { pool: [1] } }, maybe);
});

// A config held in a variable is checked like one written in the call.
typeTest("variables are checked", () => {
  const [good, wrong, short] = [{ db: { pool: { size: 1 } } }, { db: { pool: { size: "1" } } }, { db: { pool: {} } }];
  validateConfiguration(good, deep);
  // @ts-expect-error
  validateConfiguration(wrong, deep);
  // @ts-expect-error
  validateConfiguration(short, deep);
});

// A schema with an unknown type or elementType does not compile, at any depth.
typeTest("unknown type names are refused", () => {
  validateConfiguration({}, { a: { type: "string" } });
  // @ts-expect-error
  validateConfiguration({}, { a: { type: "date" } });
  validateConfiguration({}, { a: { type: "array", elementType: "string" } });
  // @ts-expect-error
  validateConfiguration({}, { a: { type: "array", elementType: "date" } });
  // @ts-expect-error
  validateConfiguration({}, { a: { type: "array", elementType: "object" } });
  validateConfiguration({}, { a: { type: "object", schema: { b: { type: "string" } } } });
  // @ts-expect-error
  validateConfiguration({}, { a: { type: "object", schema: { b: { type: "date" } } } });
});

// A schema written in the call, without `as const`, is enforced and types the result.
typeTest("inline schemas work", () => {
  const config = validateConfiguration({ o: { n: 1 } }, { o: { type: "object", required: true, schema: { n: { type: "number", required: true }, s: { type: "string" } } } });
  type Cases = [Expect<Alike<typeof config.o.n, number>>, Expect<Alike<typeof config.o.s, string | undefined>>];
  validateConfiguration({ n: 1 }, { n: { type: "number", required: true } });
  // @ts-expect-error
  validateConfiguration({}, { n: { type: "number", required: true } });
  // @ts-expect-error
  validateConfiguration({ n: "1" }, { n: { type: "number", required: true } });
});

// Required keys read as string, number, boolean or an array, not as literals.
typeTest("required keys are typed", () => {
  const config = validateConfiguration({ s: "a", n: 1, b: true, list: ["a"] }, needed);
  const nested = validateConfiguration({ db: { pool: { size: 1 } } }, deep);
  type Cases = [
    Expect<Alike<typeof config, { s: string; n: number; b: boolean; list: string[] }>>,
    Expect<Alike<typeof nested.db.pool.size, number>>,
    Expect<Alike<typeof nested.db.pool.tags, string[] | undefined>>,
  ];
});

// A key that is not required may be undefined, whether or not it was given.
typeTest("other keys may be undefined", () => {
  const config = validateConfiguration({ s: "a", list: [1] }, spare);
  const nested = validateConfiguration({ db: { pool: { size: 1 } } }, maybe);
  const size = nested.db?.pool?.size;
  type Cases = [
    Expect<Alike<typeof config.s, string | undefined>>,
    Expect<Alike<typeof config.n, number | undefined>>,
    Expect<Alike<typeof config.list, number[] | undefined>>,
    Expect<Alike<typeof config.flags, boolean[] | undefined>>,
    Expect<Alike<typeof size, number | undefined>>,
  ];
  // @ts-expect-error
  nested.db.pool;
});
