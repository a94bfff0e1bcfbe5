import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { Router } from "./solution.js";

// The handler gets one converted argument for each parameter, from left to right.
test("arguments come in order", () => {
  const router = new Router<unknown[]>();
  router.addRoute({ path: "/a/:x/b/:y/:z", types: ["boolean", "string", "number"], handler: (x, y, z) => [x, y, z] });
  router.addRoute({ path: "/b/:x/:y", handler: (x, y) => [x, y] });
  assert.deepEqual(router.handleRequest("/a/true/b/007/7"), [true, "007", 7]);
  assert.deepEqual(router.handleRequest("/b/1/true"), ["1", "true"]);
});

// Nothing may be missing or left over, at either end.
test("the whole path must match", () => {
  const router = new Router<number>();
  router.addRoute({ path: "/", handler: () => 0 });
  router.addRoute({ path: "/a/b", handler: () => 1 });
  assert.deepEqual(["/", "/a/b"].map((path) => router.handleRequest(path)), [0, 1]);
  for (const path of ["/a", "/a/bc", "/a/b/c", "/x/a/b", "/a/b/"]) assert.equal(router.handleRequest(path), undefined);
});

// A parameter takes a whole segment, never an empty one and never two.
test("a parameter is one segment", () => {
  const router = new Router<unknown>();
  router.addRoute({ path: "/a/:x/b", handler: (x) => x });
  router.addRoute({ path: "/c/:x", handler: (x) => x });
  router.addRoute({ path: "/n/:x", types: ["number"], handler: (x) => x });
  assert.equal(router.handleRequest("/a/my-file.v2/b"), "my-file.v2");
  for (const path of ["/a//b", "/a/1/2/b", "/c/", "/c", "/n/"]) assert.equal(router.handleRequest(path), undefined);
});

// Characters that mean something in a regular expression mean nothing here.
test("other characters are literal", () => {
  const router = new Router<number>();
  router.addRoute({ path: "/v1.0/a+b", handler: () => 1 });
  router.addRoute({ path: "/(c)/$d/:x", handler: () => 2 });
  const paths = ["/v1.0/a+b", "/v1x0/a+b", "/v1.0/aab", "/(c)/$d/e"];
  assert.deepEqual(paths.map((path) => router.handleRequest(path)), [1, undefined, undefined, 2]);
});

// Zero is a number, and a segment with letters in it is not.
test("numbers convert or do not match", () => {
  const router = new Router<number>();
  router.addRoute({ path: "/:n", types: ["number"], handler: (n) => n });
  const paths = ["/0", "/42", "/-3", "/1.5", "/abc", "/12abc"];
  assert.deepEqual(paths.map((path) => router.handleRequest(path)), [0, 42, -3, 1.5, undefined, undefined]);
});

// Only true and false, spelt exactly so, are booleans.
test("booleans convert or do not match", () => {
  const router = new Router<boolean>();
  router.addRoute({ path: "/:on", types: ["boolean"], handler: (on) => on });
  assert.deepEqual([router.handleRequest("/true"), router.handleRequest("/false")], [true, false]);
  for (const path of ["/TRUE", "/1", "/yes", "/falsey"]) assert.equal(router.handleRequest(path), undefined);
});

// The earliest match is the only one to run, whatever it returns.
test("the first match wins", () => {
  const ran: string[] = [];
  const router = new Router<undefined>();
  router.addRoute({ path: "/a/:x", handler: () => void ran.push("first") });
  router.addRoute({ path: "/a/b", handler: () => void ran.push("fixed") });
  router.addRoute({ path: "/a/:x", handler: () => void ran.push("again") });
  router.handleRequest("/a/b");
  router.handleRequest("/a/b");
  assert.deepEqual(ran, ["first", "first"]);
});

// One router's routes do not show in another.
test("routers are independent", () => {
  new Router<number>().addRoute({ path: "/mine", handler: () => 1 });
  assert.equal(new Router<number>().handleRequest("/mine"), undefined);
});

// Unannotated parameters are typed from the path and types, and the result from R.
typeTest("parameters get their types", () => {
  const router = new Router<number>();
  router.addRoute({ path: "/:a/x/:b", handler: (a, b) => {
    type Cases = [Expect<Alike<typeof a, string>>, Expect<Alike<typeof b, string>>];
    return 1;
  } });
  router.addRoute({ path: "/:a/:b/:c/x", types: ["number", "boolean", "string"], handler: (a, b, c) => {
    type Cases = [Expect<Alike<typeof a, number>>, Expect<Alike<typeof b, boolean>>, Expect<Alike<typeof c, string>>];
    return 1;
  } });
  const result = router.handleRequest("/");
  type Result = Expect<Alike<typeof result, number | undefined>>;
});

// A handler may be annotated or take fewer parameters, and types may be as const.
typeTest("fitting routes compile", () => {
  const router = new Router<string>();
  router.addRoute({ path: "/:a/:b", handler: (a: string) => a });
  router.addRoute({ path: "/:a/:b", types: ["number", "boolean"], handler: (a: number, b: boolean) => "" });
  router.addRoute({ path: "/:a", types: ["number"] as const, handler: (a) => a.toFixed() });
});

// A handler cannot want more than the path gives.
typeTest("too many parameters do not compile", () => {
  const router = new Router<string>();
  // @ts-expect-error
  router.addRoute({ path: "/a", handler: (a: string) => a });
  // @ts-expect-error
  router.addRoute({ path: "/:a/b", handler: (a: string, b: string) => a });
  // @ts-expect-error
  router.addRoute({ path: "/:a", types: ["number"], handler: (a: number, b: number) => "" });
});

// A handler's parameters must agree with types, and its result with R.
typeTest("other types do not compile", () => {
  const router = new Router<string>();
  // @ts-expect-error
  router.addRoute({ path: "/:a", types: ["number"], handler: (a: string) => a });
  // @ts-expect-error
  router.addRoute({ path: "/:a/:b", types: ["number", "boolean"], handler: (a: boolean, b: number) => "" });
  // @ts-expect-error
  router.addRoute({ path: "/:a", handler: () => 1 });
  // @ts-expect-error
  router.addRoute({ path: "/:a", types: ["number"], handler: () => {} });
});

// types has one of the three names for each parameter, no more and no fewer.
typeTest("types must fit the path", () => {
  const router = new Router<string>();
  // @ts-expect-error
  router.addRoute({ path: "/:a/:b", types: ["number"], handler: () => "" });
  // @ts-expect-error
  router.addRoute({ path: "/:a", types: ["number", "number"], handler: () => "" });
  // @ts-expect-error
  router.addRoute({ path: "/a", types: ["string"], handler: () => "" });
  // @ts-expect-error
  router.addRoute({ path: "/:a", types: [], handler: () => "" });
  // @ts-expect-error
  router.addRoute({ path: "/:a", types: ["date"], handler: () => "" });
});
