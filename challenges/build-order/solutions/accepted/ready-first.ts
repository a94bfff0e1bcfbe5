import { readFileSync } from "node:fs";

const needs = new Map<string, string[]>();
for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [name, ...dependencies] = line.split(" ");
  needs.set(name, dependencies);
}

const built: string[] = [];
const cycle: string[] = [];
const blocked: string[] = [];
const left = new Set([...needs.keys()].sort());
for (;;) {
  const next = [...left].find((name) => !needs.get(name)?.some((other) => left.has(other)));
  if (next === undefined) break;
  left.delete(next);
  built.push(next);
}
for (const name of left) {
  const reached = new Set(needs.get(name));
  for (const one of reached) for (const other of needs.get(one) ?? []) reached.add(other);
  (reached.has(name) ? cycle : blocked).push(name);
}

console.log("build:", ...built);
console.log("cycle:", ...cycle);
console.log("blocked:", ...blocked);
