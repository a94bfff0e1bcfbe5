import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { type Infer, validate } from "./solution.js";
import { pathOf, plain } from "./support.js";

const schema = {
  type: "object",
  properties: {
    age: { type: "number", nullable: true },
    tags: { type: "array", items: { type: "string" } },
  },
  required: ["age"],
} as const;

test("a valid value is returned", () => {
  assert.deepEqual(plain(validate(schema, { age: null })), { age: null });
});

test("a missing key is named", () => {
  assert.equal(assert.throws(() => validate(schema, {})).message, "age is a required property.");
});

test("a wrong element is named", () => {
  const error = assert.throws(() => validate(schema, { age: 7, tags: ["a", 2] }));
  assert.deepEqual([error.message, pathOf(error)], ["tags[1] must be a string.", "tags[1]"]);
});

typeTest("the type follows the schema", () => {
  type Cases = [Expect<Alike<Infer<typeof schema>, { age: number | null; tags?: string[] }>>];
});
