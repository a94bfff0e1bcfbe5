import { readFileSync } from "node:fs";

/** The number of incidents, their total length and the longest. */
function summarize(outages: number[][]): number[] {
  const lengths: number[] = [];
  let until = -1;
  for (const [start, end] of outages.sort((a, b) => a[0] - b[0])) {
    if (start > until) lengths.push(end - start);
    else if (end > until) lengths[lengths.length - 1] += end - until;
    until = Math.max(until, end);
  }
  return [lengths.length, lengths.reduce((a, b) => a + b, 0), Math.max(0, ...lengths)];
}

const lines = readFileSync(0, "utf8").trim().split("\n").slice(1);
console.log(summarize(lines.map((line) => line.split(" ").map(Number))).join(" "));
