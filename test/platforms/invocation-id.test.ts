import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeInvocation, encodeInvocation } from "../../src/platforms/invocation-id.js";

test("any value comes back as it went in", () => {
  const value = fc.string({ unit: fc.constantFrom("a", "|", "%", "=", "%7C", " ", "é"), maxLength: 6 });
  fc.assert(
    fc.property(value, value, (challenge, name) => {
      const invocation = { command: "team join", options: { challenge, name } };
      expect(decodeInvocation(encodeInvocation(invocation))).toEqual(invocation);
    }),
    { seed: 1 },
  );
});

test("the longest challenge id fits beside other options", () => {
  const options = { challenge: "x".repeat(64), language: "typescript", page: "1000" };
  expect(encodeInvocation({ command: "challenge solutions", options }).length).toBeLessThanOrEqual(100);
});

test("the id of a button that is already posted still reads", () => {
  expect(decodeInvocation("/F|A=go-once")).toEqual({ command: "submit", options: { challenge: "go-once" } });
});

test("options that cannot fit are an error, and are never cut", () => {
  expect(() => encodeInvocation({ command: "submit", options: { code: "x".repeat(100) } })).toThrow(
    RangeError,
  );
});

test.each(["", "submit", "/", "/Z", "/submit|broken", "/submit|__proto__=1"])(
  "%j is not an id of ours",
  (id) => {
    expect(decodeInvocation(id)).toBeUndefined();
  },
);
