import { readFileSync } from "node:fs";

function split(total: number, weights: number[]): number[] {
  const whole = weights.reduce((a, b) => a + b);
  const lost = weights.map((weight) => (total * weight) % whole);
  const left = lost.reduce((a, b) => a + b) / whole;
  const extra = new Set([...lost.keys()].sort((a, b) => lost[b] - lost[a]).slice(0, left));
  return weights.map((weight, i) => (total * weight - lost[i]) / whole + Number(extra.has(i)));
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [total, , ...weights] = line.split(" ").map(Number);
  console.log(split(total, weights).join(" "));
}
