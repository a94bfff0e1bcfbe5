import { assert, test, typeTest } from "whetstone";
import { createConfig } from "./solution.js";
import { plain } from "./support.js";

interface App { port: number; debug?: boolean; database: { host: string } }
const shape = { port: "number", debug: "boolean?", database: { host: "string" } } as const;

test("defaults fill the gaps", () => {
  const config = createConfig<App>(shape, { port: 0 }, { port: 80, database: { host: "db" } });
  assert.deepEqual(plain(config), { port: 0, database: { host: "db" } });
});

test("a missing property is named", () => {
  const { message } = assert.throws(() => createConfig<App>(shape, { port: 80 }));
  assert.equal(message, "Missing required configuration property: database.host");
});

test("a wrong type is named", () => {
  const { message } = assert.throws(() => createConfig<App>(shape, { port: "80" }));
  assert.equal(message, "Invalid configuration property: port must be a number");
});

typeTest("an optional key needs its question mark", () => {
  createConfig<App>({ ...shape, debug: "boolean?" }, {});
  // @ts-expect-error
  createConfig<App>({ ...shape, debug: "boolean" }, {});
});
