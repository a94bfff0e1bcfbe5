import { type Alike, assert, type Expect, test, typeTest } from "whetstone";
import { Router } from "./solution.js";

const METHODS = [["get", "GET"], ["post", "POST"], ["put", "PUT"], ["delete", "DELETE"]] as const;
type Texts = Record<string, string>;
type Note = { text: string };
const isNote = (body: unknown): body is Note => typeof body === "object" && body !== null && "text" in body;

/** Each route answers with its own pattern. */
function named(...patterns: string[]) {
  const router = new Router();
  for (const pattern of patterns) router.get<Texts, {}, unknown, string>(pattern, async () => pattern);
  return router;
}

/** Answers with its parameters and its query. */
function echo(pattern: string) {
  const router = new Router();
  router.get<Texts, Texts, unknown, unknown>(pattern, async ({ params, query }) => [{ ...params }, { ...query }]);
  return router;
}

/** For each URL, the body of a 200 or else the status. */
async function ask(router: ReturnType<typeof named>, ...urls: string[]) {
  const answers: unknown[] = [];
  for (const url of urls) {
    const { status, body } = await router.handle({ method: "GET", url });
    answers.push(status === 200 ? body : status);
  }
  return answers;
}

// A handler gets the method, url and body of requests for its own method only.
test("each method has its own routes", async () => {
  const router = new Router();
  router.get<{}, {}, number, unknown[]>("/a", async ({ method, url, body }) => ["get", method, url, body]);
  router.post<{}, {}, number, unknown[]>("/a", async ({ method, url, body }) => ["post", method, url, body]);
  router.put<{}, {}, number, unknown[]>("/a", async ({ method, url, body }) => ["put", method, url, body]);
  router.delete<{}, {}, number, unknown[]>("/a", async ({ method, url, body }) => ["delete", method, url, body]);
  for (const [name, method] of METHODS) {
    const { status, body } = await router.handle({ method, url: "/a?b=1", body: 0 });
    assert.deepEqual([status, body], [200, [name, method, "/a?b=1", 0]]);
  }
});

// A path that is longer, shorter or spelt otherwise gives 404.
test("the whole path must match", async () => {
  const router = named("/", "/a.b/:x");
  assert.deepEqual(await ask(router, "/", "/?q=1", "/a.b/1"), ["/", "/", "/a.b/:x"]);
  assert.deepEqual(await ask(router, "/a.b", "/a.b/1/2", "/axb/1", "/c/a.b/1", "/constructor"), [404, 404, 404, 404, 404]);
  assert.deepEqual(await ask(named(), "/"), [404]);
});

// Zero and false convert, and a parameter with no named type stays a string.
test("parameters convert", async () => {
  const router = new Router();
  router.get<{ n: number; on: boolean; s: string }, {}, unknown, unknown[]>(
    "/:n/:on/:s",
    async ({ params }) => [params.n, params.on, params.s],
    { params: { on: "boolean", n: "number" } },
  );
  assert.deepEqual(await ask(router, "/0/false/007", "/-1.5/true/true"), [[0, false, "007"], [-1.5, true, "true"]]);
});

// Each method converts its parameters, after decoding them, and refuses bad ones.
test("every method converts", async () => {
  type Params = { n: number; on: boolean };
  const options = { params: { n: "number", on: "boolean" } } as const;
  const router = new Router();
  router.get<Params, {}, unknown, unknown[]>("/:n/:on", async ({ params }) => [params.n, params.on], options);
  router.post<Params, {}, unknown, unknown[]>("/:n/:on", async ({ params }) => [params.n, params.on], options);
  router.put<Params, {}, unknown, unknown[]>("/:n/:on", async ({ params }) => [params.n, params.on], options);
  router.delete<Params, {}, unknown, unknown[]>("/:n/:on", async ({ params }) => [params.n, params.on], options);
  for (const [, method] of METHODS) {
    assert.deepEqual((await router.handle({ method, url: "/%34%32/%74rue" })).body, [42, true]);
    assert.equal((await router.handle({ method, url: "/x/true" })).status, 400);
  }
});

// No handler runs, not even that of a route which fits less well.
test("a bad parameter gives 400", async () => {
  let runs = 0;
  const router = named("/:a/:b/:c");
  router.get<{ n: number; on: boolean }, {}, unknown, number>("/x/:n/:on", async () => ++runs, { params: { n: "number", on: "boolean" } });
  assert.deepEqual(await ask(router, "/x/abc/true", "/x/12abc/true", "/x/1/yes"), [400, 400, 400]);
  assert.equal(runs, 0);
});

// For each method, a refused body gives 400 and runs no handler, even a missing one.
test("the predicate guards the body", async () => {
  let runs = 0;
  const router = new Router();
  router.get<{}, {}, Note, number>("/", async () => runs++, { body: isNote });
  router.post<{}, {}, Note, number>("/", async () => runs++, { body: isNote });
  router.put<{}, {}, Note, number>("/", async () => runs++, { body: isNote });
  router.delete<{}, {}, Note, number>("/", async () => runs++, { body: isNote });
  for (const [, method] of METHODS) {
    assert.equal((await router.handle({ method, url: "/", body: {} })).status, 400);
    assert.equal((await router.handle({ method, url: "/" })).status, 400);
    const before = runs;
    const { status, body } = await router.handle({ method, url: "/", body: { text: "" } });
    assert.deepEqual([status, body], [200, before]);
  }
  assert.equal(runs, 4);
});

// When absent it is undefined and needs no converting. When present it must convert.
test("a last parameter may be optional", async () => {
  const router = new Router();
  router.get<{ page?: number }, {}, unknown, unknown[]>("/list/:page?", async ({ params }) => [params.page], { params: { page: "number" } });
  const answers = await ask(router, "/list/2", "/list", "/list?page=3", "/list/x", "/list/2/3", "/");
  assert.deepEqual(answers, [[2], [undefined], [undefined], 400, 404, 404]);
  assert.deepEqual(await ask(named("/:x?"), "/", "/a"), ["/:x?", "/:x?"]);
});

// The leftmost difference decides, in whatever order the routes were added.
test("a fixed segment beats a parameter", async () => {
  const patterns = ["/:x/b/c", "/a/:y/:z", "/a/:y/d", "/u/:id?", "/u/me"];
  for (const router of [named(...patterns), named(...patterns.toReversed())]) {
    const answers = await ask(router, "/a/b/c", "/a/b/d", "/z/b/c", "/u/me", "/u/you");
    assert.deepEqual(answers, ["/a/:y/:z", "/a/:y/d", "/:x/b/c", "/u/me", "/u/:id?"]);
  }
});

// A fixed segment counts only in a route that fits the whole path and the method.
test("a dead end does not win", async () => {
  const router = named("/a/b/c", "/:x/b/d", "/u/:id");
  router.post<{}, {}, unknown, string>("/u/me", async () => "post");
  assert.deepEqual(await ask(router, "/a/b/d", "/u/me"), ["/:x/b/d", "/u/:id"]);
});

// Two routes may use different names in the same place.
test("routes name their own parameters", async () => {
  const router = echo("/u/:id/a");
  router.get<{ name: string }, {}, unknown, unknown>("/u/:name/b", async ({ params }) => ({ ...params }));
  assert.deepEqual(await ask(router, "/u/1/a", "/u/2/b"), [[{ id: "1" }, {}], { name: "2" }]);
});

// Parameters and query values are percent-decoded once, after the URL is split.
test("values are decoded once", async () => {
  const [answer] = await ask(echo("/:a/:b"), "/x%2Fy%3F/%2541+%C3%A9?q=a%26b%3D&r=%2541");
  assert.deepEqual(answer, [{ a: "x/y?", b: "%41+é" }, { q: "a&b=", r: "%41" }]);
  assert.deepEqual(await ask(echo("/:a?"), "/b%20c?q=%2541&q=d%20e"), [[{ a: "b c" }, { q: ["%41", "d e"] }]]);
});

// One value is a string, and more are an array in order, empty ones too.
test("queries are read in full", async () => {
  const [answer] = await ask(echo("/"), "/?t=1&one=a=b&t=2&t=1&e=&e=x&next=/b?c");
  assert.deepEqual(answer, [{}, { t: ["1", "2", "1"], one: "a=b", e: ["", "x"], next: "/b?c" }]);
});

// A parameter or query key may be called constructor or method.
test("any name can be a key", async () => {
  const router = echo("/:constructor/:method");
  router.get<Texts, {}, unknown, unknown>("/typed/:constructor/:method", async ({ params }) => ({ ...params }), { params: {} });
  assert.deepEqual(await ask(router, "/a/b?constructor=c&method=POST", "/typed/a/b"), [
    [{ constructor: "a", method: "b" }, { constructor: "c", method: "POST" }],
    { constructor: "a", method: "b" },
  ]);
});

// In each method params, query and body have the given types, and handle has its own.
typeTest("requests are typed", () => {
  type Params = { id: number };
  const router = new Router();
  router.get<Params, { q?: string }, Note, void>("/:id", async ({ params, query, body }) => {
    type Cases = [Expect<Alike<typeof params, Params>>, Expect<Alike<typeof query, { q?: string }>>, Expect<Alike<typeof body, Note>>];
  }, { params: { id: "number" } });
  router.post<Params, { q?: string }, Note, void>("/:id", async ({ params, query, body }) => {
    type Cases = [Expect<Alike<typeof params, Params>>, Expect<Alike<typeof query, { q?: string }>>, Expect<Alike<typeof body, Note>>];
  }, { params: { id: "number" } });
  router.put<Params, { q?: string }, Note, void>("/:id", async ({ params, query, body }) => {
    type Cases = [Expect<Alike<typeof params, Params>>, Expect<Alike<typeof query, { q?: string }>>, Expect<Alike<typeof body, Note>>];
  }, { params: { id: "number" } });
  router.delete<Params, { q?: string }, Note, void>("/:id", async ({ params, query, body }) => {
    type Cases = [Expect<Alike<typeof params, Params>>, Expect<Alike<typeof query, { q?: string }>>, Expect<Alike<typeof body, Note>>];
  }, { params: { id: "number" } });
  const answer = router.handle({ method: "GET", url: "/" });
  type Answer = Expect<Alike<Awaited<typeof answer>["status"], number>>;
});

// In each method the handler must resolve to Response.
typeTest("a wrong result does not compile", () => {
  const router = new Router();
  // @ts-expect-error
  router.get<{}, {}, unknown, string>("/", async () => 1);
  // @ts-expect-error
  router.post<{}, {}, unknown, string>("/", async () => 1);
  // @ts-expect-error
  router.put<{}, {}, unknown, string>("/", async () => 1);
  // @ts-expect-error
  router.delete<{}, {}, unknown, string>("/", async () => 1);
});

// options.params cannot name another type or a key that Params lacks.
typeTest("wrong options do not compile", () => {
  type Params = { s: string; on: boolean; n?: number };
  const router = new Router();
  const fitting = { params: { s: "string", on: "boolean", n: "number" } } as const;
  router.get<Params, {}, unknown, number>("/:s/:on/:n?", async () => 1, fitting);
  // @ts-expect-error
  router.get<Params, {}, unknown, number>("/:s/:on/:n?", async () => 1, { params: { on: "boolean", n: "number", other: "string" } });
  // @ts-expect-error
  router.post<Params, {}, unknown, number>("/:s/:on/:n?", async () => 1, { params: { on: "boolean", n: "number", s: "number" } });
  // @ts-expect-error
  router.put<Params, {}, unknown, number>("/:s/:on/:n?", async () => 1, { params: { on: "string", n: "number" } });
  // @ts-expect-error
  router.delete<Params, {}, unknown, number>("/:s/:on/:n?", async () => 1, { params: { on: "boolean", n: "string" } });
});
