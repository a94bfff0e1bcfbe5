// What tests import. It is loaded before the solution, and keeps its own hold on all that it relies on.
import nodeAssert from "node:assert/strict";
import { register } from "./registry.js";

const { AssertionError, ok, equal, notEqual, deepEqual, match } = nodeAssert;

export const test = register;

export function typeTest(name) {
  register(name, () => {});
}

function throws(body, message = "An error was expected, but none was thrown.") {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new AssertionError({ message });
}

export const assert = Object.freeze({
  // Without a message, Node would quote the test's source.
  ok: (value, message = "A condition did not hold.") => ok(value, message),
  equal,
  notEqual,
  deepEqual,
  match,
  throws,
});
