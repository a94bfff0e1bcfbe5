import { readFileSync } from "node:fs";

function naturalSort(names: string[]): string[] {
  // Numbers get one width, behind a space so that they sort first.
  const key = (name: string) => name.toLowerCase().replace(/\d+/g, (run) => ` ${run.padStart(60, "0")}`);
  const compare = (a: string, b: string) => Number(a > b) - Number(a < b);
  return names.sort((a, b) => compare(key(a), key(b)) || compare(a, b));
}

console.log(naturalSort(readFileSync(0, "utf8").trim().split("\n").slice(1)).join("\n"));
