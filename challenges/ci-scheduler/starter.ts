import { readFileSync } from "node:fs";

interface Job {
  name: string;
  duration: number;
  needs: string[];
}

/** The lines to print. */
function schedule(jobs: Job[], runners: number): string[] {
  // Your code goes here.
  return ["total 0"];
}

const [header, ...rows] = readFileSync(0, "utf8").trim().split("\n").map((line) => line.split(" "));
const jobs = rows.map(([name, duration, ...needs]) => ({ name, duration: Number(duration), needs }));
console.log(schedule(jobs, Number(header[1])).join("\n"));
