import { expect, onTestFinished, test, vi } from "vitest";
import { createJudgeSlots } from "../../src/jobs/slots.js";

/** Has this many submissions arrive, then counts how many of ten endless jobs are at work. */
async function afterArrivals(concurrency, arrivals, gapMs) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const slots = createJudgeSlots(concurrency);
  for (let n = 0; n < arrivals; n++) {
    await vi.advanceTimersByTimeAsync(gapMs);
    slots.noteArrival();
  }
  const work = vi.fn(() => new Promise(() => {}));
  for (let n = 0; n < 10; n++) void slots.use(work);
  await vi.advanceTimersByTimeAsync(0);
  return () => work.mock.calls.length;
}

test("a rush keeps one slot empty, until it is over", async () => {
  const working = await afterArrivals(4, 50, 20);
  expect(working()).toBe(3);
  await vi.advanceTimersByTimeAsync(1000);
  expect(working()).toBe(4);
});

test("the second of two close submissions already leaves a slot empty", async () => {
  expect((await afterArrivals(2, 2, 20))()).toBe(1);
});

test("a steady stream uses every slot", async () => {
  expect((await afterArrivals(4, 50, 100))()).toBe(4);
});

test("the only slot is never kept empty", async () => {
  expect((await afterArrivals(1, 50, 20))()).toBe(1);
});

test("a submission starts without waiting for a lent slot, and recalls only the newest loan", async () => {
  const slots = createJudgeSlots(2);
  const loans = [];
  const endless = vi.fn(() => new Promise(() => {}));
  for (let n = 0; n < 2; n++) void slots.lend((recalled) => (loans.push(recalled), new Promise(() => {})));
  expect(slots.hasSpare()).toBe(false);
  void slots.use(endless);
  expect(loans.map(({ aborted }) => aborted)).toEqual([false, true]);
  await expect.poll(() => endless.mock.calls).toHaveLength(1);
});
