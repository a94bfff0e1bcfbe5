import { readFileSync } from "node:fs";

function percentiles(latencies: number[], wanted: number[]): number[] {
  // Return the value of each wanted percentile.
  return [];
}

const [n, , ...numbers] = readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
for (const value of percentiles(numbers.slice(0, n), numbers.slice(n))) console.log(value.toFixed(6));
