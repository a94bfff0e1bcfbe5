import { readFileSync } from "node:fs";

const needs = new Map<string, string[]>();
for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [name, ...dependencies] = line.split(" ");
  needs.set(name, dependencies);
}

const built: string[] = [];
const cycle: string[] = [];
const blocked: string[] = [];
// Fill the three lists here.

console.log("build:", ...built);
console.log("cycle:", ...cycle);
console.log("blocked:", ...blocked);
