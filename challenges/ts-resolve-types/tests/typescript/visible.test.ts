import { assert, test } from "whetstone";
import { resolveTypes } from "./solution.js";

const files = {
  "/app/util.d.ts": "",
  "/node_modules/kit/package.json": '{ "types": "./lib/kit.d.ts" }',
  "/node_modules/kit/lib/kit.d.ts": "",
};

test("finds a relative file", () => {
  assert.equal(resolveTypes("../util.js", "/app/src/main.ts", files), "/app/util.d.ts");
});

test("finds a package", () => {
  assert.equal(resolveTypes("kit", "/app/src/main.ts", files), "/node_modules/kit/lib/kit.d.ts");
});

test("gives null when nothing fits", () => {
  assert.equal(resolveTypes("./util", "/app/src/main.ts", files), null);
});
