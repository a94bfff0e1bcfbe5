import { readFileSync } from "node:fs";

/** The number of alerts and the sum of the peaks. */
function watch(times: number[], values: number[], span: number, drop: number): number[] {
  const queue = new Int32Array(times.length);
  let [head, tail, alerts, total] = [0, 0, 0, 0];
  let wasLow = false;
  for (let i = 0; i < times.length; i++) {
    while (tail > head && values[queue[tail - 1]] <= values[i]) tail--;
    queue[tail++] = i;
    while (times[queue[head]] + span <= times[i]) head++;
    const peak = values[queue[head]];
    const low = peak - values[i] >= drop;
    if (low && !wasLow) alerts++;
    wasLow = low;
    total += peak;
  }
  return [alerts, total];
}

const numbers = readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
const times: number[] = [];
const values: number[] = [];
for (let i = 3, time = 0, value = 0; i < numbers.length; i += 2) {
  time += numbers[i];
  value += numbers[i + 1];
  times.push(time);
  values.push(value);
}
console.log(watch(times, values, numbers[1], numbers[2]).join(" "));
