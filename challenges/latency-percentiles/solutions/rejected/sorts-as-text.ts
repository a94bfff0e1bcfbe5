import { readFileSync } from "node:fs";

function percentiles(latencies: number[], wanted: number[]): number[] {
  const sorted = [...latencies].sort();
  return wanted.map((p) => {
    const position = (p / 100) * (sorted.length - 1);
    const low = sorted[Math.floor(position)];
    return low + (position % 1) * (sorted[Math.ceil(position)] - low);
  });
}

const [n, , ...numbers] = readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
for (const value of percentiles(numbers.slice(0, n), numbers.slice(n))) console.log(value.toFixed(6));
