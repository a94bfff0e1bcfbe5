import { assert, test } from "whetstone";
import { total } from "./solution.js";

test("three numbers", () => {
  assert.equal(total([1, 2, 3]), 6);
});
