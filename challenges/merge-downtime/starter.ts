import { readFileSync } from "node:fs";

/** The number of incidents, their total length and the longest. */
function summarize(outages: number[][]): number[] {
  // Your code goes here.
  return [0, 0, 0];
}

const lines = readFileSync(0, "utf8").trim().split("\n").slice(1);
console.log(summarize(lines.map((line) => line.split(" ").map(Number))).join(" "));
