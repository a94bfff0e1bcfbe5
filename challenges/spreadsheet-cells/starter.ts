import { readFileSync } from "node:fs";

const formulas = new Map<string, string[]>();
for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [name, , ...tokens] = line.split(" ");
  formulas.set(name, tokens);
}

function cell(name: string): number | string {
  // Return the cell's value or error.
  return 0;
}

for (const name of formulas.keys()) console.log(`${name} ${cell(name)}`);
