import { readFileSync } from "node:fs";

function naturalSort(names: string[]): string[] {
  // Your code goes here.
  return names;
}

console.log(naturalSort(readFileSync(0, "utf8").trim().split("\n").slice(1)).join("\n"));
