import { assert, test, typeTest } from "whetstone";
import { Router } from "./solution.js";

test("routes and converts", () => {
  const router = new Router<string>();
  router.addRoute({ path: "/users/:id", types: ["number"], handler: (id) => `user ${id + 1}` });
  router.addRoute({ path: "/users/:name", handler: (name) => name.toUpperCase() });
  assert.equal(router.handleRequest("/users/41"), "user 42");
  assert.equal(router.handleRequest("/users/kit"), "KIT");
  assert.equal(router.handleRequest("/users/kit/posts"), undefined);
});

typeTest("a wrong handler does not compile", () => {
  const router = new Router<string>();
  // @ts-expect-error
  router.addRoute({ path: "/:id", handler: (id: number) => "" });
});
