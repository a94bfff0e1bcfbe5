/** The numbers from 0, up to `length`. */
export const count = (length) => Array.from({ length }, (_, n) => n);

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values) => percentile(values, 0.5);

export async function medianMs(work, turns = 21) {
  const times = [];
  for (const _ of count(turns)) {
    const began = performance.now();
    await work();
    times.push(performance.now() - began);
  }
  return Number(median(times).toFixed(1));
}
