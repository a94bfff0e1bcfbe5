import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { resolveTypes } from "./solution.js";

const tree = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));

// A final .d.ts, .ts, .tsx, .js or .jsx becomes .d.ts.
test("each ending is replaced", () => {
  for (const ending of [".d.ts", ".ts", ".tsx", ".js", ".jsx"]) {
    const files = tree("/a.d.ts", "/a.d.d.ts", `/a${ending}`, `/a${ending}.d.ts`);
    assert.equal(resolveTypes(`./a${ending}`, "/main.ts", files), "/a.d.ts");
  }
});

// Only those five endings are replaced, and only at the very end.
test("other endings stay", () => {
  assert.equal(resolveTypes("/a.css", "/app/src/main.ts", tree("/a.d.ts", "/a.css", "/a.css.d.ts")), "/a.css.d.ts");
  assert.equal(resolveTypes("/a.mjs", "/app/src/main.ts", tree("/a.d.ts")), null);
  assert.equal(resolveTypes("/a.json", "/app/src/main.ts", tree("/a.d.ts")), null);
  assert.equal(resolveTypes("/x.js/a.js", "/app/src/main.ts", tree("/x.js/a.d.ts")), "/x.js/a.d.ts");
  assert.equal(resolveTypes("/charts", "/app/src/main.ts", tree("/cha.d.ts", "/char.d.ts")), null);
});

// The first candidate that exists wins, and a missing one passes to the next.
test("candidates come in order", () => {
  const order = ["/p.d.ts", "/p.js.d.ts", "/p.js/a.d.ts", "/p.js/b.d.ts", "/p.js/index.d.ts", "/p.js/dist/index.d.ts"];
  const manifest = { "/p.js/package.json": '{ "typings": "b.d.ts", "types": "a.d.ts" }' };
  order.forEach((path, index) => {
    assert.equal(resolveTypes("/p.js", "/main.ts", { ...tree(...order.slice(index).reverse()), ...manifest }), path);
  });
});

// A package.json may have typings and no types.
test("typings works alone", () => {
  assert.equal(resolveTypes("/p", "/app/src/main.ts", { ...tree("/p/t.d.ts", "/p/index.d.ts"), "/p/package.json": '{ "typings": "t.d.ts" }' }), "/p/t.d.ts");
});

// One that is not JSON, or names no types, leaves the later candidates.
test("a useless package.json is ignored", () => {
  assert.equal(resolveTypes("/p", "/app/src/main.ts", { ...tree("/p/a.d.ts", "/p/index.d.ts"), "/p/package.json": '{ "types": "a.d.ts",' }), "/p/index.d.ts");
  assert.equal(resolveTypes("/p", "/app/src/main.ts", { ...tree("/p/a.d.ts", "/p/index.d.ts"), "/p/package.json": '' }), "/p/index.d.ts");
  assert.equal(resolveTypes("/p", "/app/src/main.ts", { ...tree("/p/a.d.ts", "/p/index.d.ts"), "/p/package.json": 'null' }), "/p/index.d.ts");
  assert.equal(resolveTypes("/p", "/app/src/main.ts", { ...tree("/p/a.d.ts", "/p/index.d.ts"), "/p/package.json": '{ "main": "a.d.ts" }' }), "/p/index.d.ts");
});

// A source file is no answer, and nor is a path in another case.
test("only declarations answer", () => {
  assert.equal(resolveTypes("/a", "/app/src/main.ts", tree("/a", "/a.ts", "/a.js", "/a/index.ts", "/A.d.ts")), null);
  assert.equal(resolveTypes("/a.ts", "/app/src/main.ts", tree("/a.ts")), null);
  assert.equal(resolveTypes("/A", "/app/src/main.ts", tree("/a.d.ts", "/A.d.ts")), "/A.d.ts");
});

// ./ and ../ start at the importing file's folder, / at the root; none is a package.
test("paths start from the importing folder", () => {
  assert.equal(resolveTypes("./a", "/app/src/main.ts", tree("/a.d.ts", "/app/src/a.d.ts")), "/app/src/a.d.ts");
  assert.equal(resolveTypes("../../a", "/app/src/main.ts", tree("/a.d.ts", "/app/a.d.ts")), "/a.d.ts");
  assert.equal(resolveTypes("/a", "/app/src/main.ts", tree("/a.d.ts")), "/a.d.ts");
  assert.equal(resolveTypes("./a", "/app/src/main.ts", tree("/app/a.d.ts", "/app/src/node_modules/a.d.ts")), null);
});

// No answer holds a dot segment or a doubled slash, also from package.json.
test("answers are normalized", () => {
  assert.equal(resolveTypes("./x/.././/a", "/app/src/main.ts", tree("/app/src/a.d.ts")), "/app/src/a.d.ts");
  assert.equal(resolveTypes("/p", "/app/src/main.ts", { ...tree("/t.d.ts"), "/p/package.json": '{ "types": "./x/../../t.d.ts" }' }), "/t.d.ts");
  assert.equal(resolveTypes("./", "/main.ts", tree("/index.d.ts")), "/index.d.ts");
  assert.equal(resolveTypes("./a/", "/app/src/main.ts", tree("/app/src/a/index.d.ts")), "/app/src/a/index.d.ts");
});

// node_modules is tried in the folder itself, then in each ancestor up to the root.
test("the nearest package wins", () => {
  const order = ["/app/src/node_modules/k/dist/index.d.ts", "/app/node_modules/k/index.d.ts", "/node_modules/k.d.ts"];
  order.forEach((path, index) => {
    assert.equal(resolveTypes("k", "/app/src/main.ts", tree(...order.slice(index).reverse())), path);
  });
  assert.equal(resolveTypes("k", "/main.ts", tree("/node_modules/k.d.ts")), "/node_modules/k.d.ts");
});

// The search goes on upwards until a folder really answers.
test("a package without types is passed over", () => {
  assert.equal(resolveTypes("k", "/app/src/main.ts", { ...tree("/node_modules/k/index.d.ts"), "/app/node_modules/k/package.json": '{ "types": "gone.d.ts" }' }), "/node_modules/k/index.d.ts");
});

// The whole specifier goes under node_modules, and all five candidates apply.
test("scopes and subpaths", () => {
  assert.equal(resolveTypes("@s/k", "/app/src/main.ts", tree("/app/node_modules/@s/k/index.d.ts")), "/app/node_modules/@s/k/index.d.ts");
  assert.equal(resolveTypes("@s/k/a.js", "/app/src/main.ts", tree("/node_modules/@s/k/a.d.ts")), "/node_modules/@s/k/a.d.ts");
  assert.equal(resolveTypes("k/a", "/app/src/main.ts", tree("/node_modules/k/index.d.ts")), null);
  assert.equal(resolveTypes("k/a", "/app/src/main.ts", { ...tree("/node_modules/k/a/t.d.ts"), "/node_modules/k/a/package.json": '{ "types": "t.d.ts" }' }), "/node_modules/k/a/t.d.ts");
});

// Any other specifier is a package, sought only in the ancestors' node_modules.
test("packages are found nowhere else", () => {
  assert.equal(resolveTypes("k", "/app/src/main.ts", tree("/app/src/k.d.ts", "/other/node_modules/k.d.ts", "/node_modules/@types/k/index.d.ts")), null);
  assert.equal(resolveTypes(".k", "/app/src/main.ts", tree("/app/src/.k.d.ts", "/node_modules/.k.d.ts")), "/node_modules/.k.d.ts");
});

// The result is a string or null.
typeTest("the result is typed", () => {
  const found = resolveTypes("a", "/b.ts", {});
  type Cases = [
    Expect<Alike<typeof found, string | null>>,
  ];
});
