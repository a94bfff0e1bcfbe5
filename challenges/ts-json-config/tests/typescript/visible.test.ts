import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { loadConfig } from "./solution.js";
import { plain, read } from "./support.js";

const schema = {
  age: { type: "number" },
  options: { type: "object", properties: { retries: { type: "number", default: 0 } } },
} as const;

test("loads and fills in defaults", () => {
  assert.deepEqual(plain(loadConfig(schema, '{"age":7,"extra":1}')), { age: 7, options: { retries: 0 } });
});

test("reading an unknown key throws", () => {
  const config = loadConfig(schema, '{"age":7,"extra":1}');
  assert.throws(() => read(config, "extra"), "Reading config.extra must throw.");
});

test("a wrong type is named", () => {
  const { message } = assert.throws(() => loadConfig(schema, '{"age":"7"}'));
  assert.equal(message, "Invalid configuration: age must be a number, but got string.");
});

typeTest("the type follows the schema", () => {
  const config = loadConfig(schema, "{}");
  type Cases = [Expect<Alike<typeof config.options.retries, number>>];
  // @ts-expect-error
  config.extra;
});
