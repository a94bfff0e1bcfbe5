import { readFileSync } from "node:fs";

function split(total: number, weights: number[]): number[] {
  // Your code goes here.
  return weights.map(() => 0);
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [total, , ...weights] = line.split(" ").map(Number);
  console.log(split(total, weights).join(" "));
}
