import { readFileSync } from "node:fs";

function blame(rules: string[], names: string[]): number {
  // Return the number of the rule to blame, or 0 if the file is kept.
  return 0;
}

const [n, , ...lines] = readFileSync(0, "utf8").trim().split(/\s+/);
for (const path of lines.slice(Number(n))) {
  const number = blame(lines.slice(0, Number(n)), path.split("/"));
  console.log(number ? `ignored ${number}` : "kept");
}
