import { assert, test, typeTest } from "whetstone";
import { Router } from "./solution.js";

function users() {
  const router = new Router();
  router.get<{ id: number }, { tag: string[] }, unknown, unknown[]>(
    "/users/:id",
    async ({ params, query }) => [params.id, query.tag],
    { params: { id: "number" } },
  );
  return router;
}

test("answers a request", async () => {
  const { status, body } = await users().handle({ method: "GET", url: "/users/7?tag=a&tag=b%20c" });
  assert.deepEqual({ status, body }, { status: 200, body: [7, ["a", "b c"]] });
});

test("turns requests away", async () => {
  assert.equal((await users().handle({ method: "GET", url: "/users/kit" })).status, 400);
  assert.equal((await users().handle({ method: "PUT", url: "/users/7" })).status, 404);
});

typeTest("options must agree with Params", () => {
  // @ts-expect-error
  new Router().get<{ id: number }, {}, unknown, number>("/:id", async () => 1, { params: { id: "boolean" } });
});
