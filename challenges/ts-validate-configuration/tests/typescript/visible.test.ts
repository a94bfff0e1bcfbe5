import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { validateConfiguration } from "./solution.js";

const schema = {
  port: { type: "number", required: true },
  hosts: { type: "array", elementType: "string" },
} as const;

test("returns the same object", () => {
  const config = { port: 80 };
  assert.equal(validateConfiguration(config, schema), config);
});

typeTest("the result is typed from the schema", () => {
  const config = validateConfiguration({ port: 80 }, schema);
  type Cases = [
    Expect<Alike<typeof config.port, number>>,
    Expect<Alike<typeof config.hosts, string[] | undefined>>,
  ];
});

typeTest("a bad config does not compile", () => {
  validateConfiguration({ port: 80, hosts: ["a"] }, schema);
  // @ts-expect-error
  validateConfiguration({}, schema);
  // @ts-expect-error
  validateConfiguration({ port: 80, hosts: [1] }, schema);
});
