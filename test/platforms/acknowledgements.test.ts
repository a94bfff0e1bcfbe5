import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { createAcknowledgements, within } from "../../src/platforms/acknowledgements.js";

test("a verdict that is ready at once still waits for its acknowledgement", async () => {
  const acknowledgements = createAcknowledgements();
  const said: string[] = [];
  let verdict: Promise<unknown> | undefined;
  await acknowledgements.during("a", async () => {
    verdict = acknowledgements.settled("a").then(() => said.push("verdict"));
    await acknowledgements.settled("another");
    await setImmediate();
    said.push("acknowledgement");
  });
  await verdict;
  expect(said).toEqual(["acknowledgement", "verdict"]);
});

test("a failed acknowledgement releases the verdict", async () => {
  const acknowledgements = createAcknowledgements();
  const failed = acknowledgements.during("a", () => Promise.reject(new Error("gone")));
  await expect(acknowledgements.settled("a")).resolves.toBeUndefined();
  await expect(failed).rejects.toThrow("gone");
});

test("within gives the result if it comes in time, and undefined if not", async () => {
  expect(await within(60_000, Promise.resolve(7))).toBe(7);
  expect(await within(1, new Promise(() => {}))).toBeUndefined();
});
