import { readFileSync } from "node:fs";

/** The number of alerts and the sum of the peaks. */
function watch(times: number[], values: number[], span: number, drop: number): number[] {
  // Your code goes here.
  return [0, 0];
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
