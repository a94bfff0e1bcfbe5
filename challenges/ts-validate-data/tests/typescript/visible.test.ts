import { assert, test, typeTest } from "whetstone";
import { type Schema, validate } from "./solution.js";

interface User { name: string; age?: number; tags: string[] }
const schema = {
  name: { type: "string" },
  age: { type: "number", optional: true },
  tags: { type: "array", items: { type: "string" } },
} as const;

test("valid data has no errors", () => {
  const { isValid, errors } = validate<User>({ name: "", tags: [] }, schema);
  assert.deepEqual({ isValid, errors }, { isValid: true, errors: [] });
});

test("all errors are listed", () => {
  assert.deepEqual(validate<User>({ age: null, tags: ["a", 2] }, schema).errors, [
    "'name' is a required property.",
    "'age' must be of type number.",
    "Element at index 1 in 'tags' must be of type string.",
  ]);
});

typeTest("an optional key must say so", () => {
  const typed: Schema<User> = schema;
  validate<User>({}, { ...typed, age: { type: "number", optional: true } });
  // @ts-expect-error
  validate<User>({}, { ...typed, age: { type: "number" } });
});
