import { assert, test } from "whetstone";
import { total } from "./solution.js";

// An empty list gives 0.
test("no numbers", () => {
  assert.equal(total([]), 0);
});
