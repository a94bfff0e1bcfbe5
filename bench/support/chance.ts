import { setTimeout as sleep } from "node:timers/promises";

let seed = 1;

/** Seeded, so that two runs deal much the same. */
export function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

export const pick = (list) => list[Math.floor(random() * list.length)];

export const sleepUntil = (time) => sleep(Math.max(0, time - Date.now()));

/** Random times between two, in order. */
export const moments = (times, from, to) =>
  Array.from({ length: times }, () => from + random() * (to - from)).toSorted((a, b) => a - b);

/** Acts at each of these times, or as soon after as the one before has finished. */
export async function atEach(times, action) {
  for (const [n, time] of times.entries()) {
    await sleepUntil(time);
    await action(n);
  }
}

/** The first truthy answer, or none if the time runs out. */
export async function waitFor(probe, ms) {
  for (const deadline = Date.now() + ms; ; await sleep(200)) {
    const found = await probe();
    if (found || Date.now() > deadline) return found;
  }
}
