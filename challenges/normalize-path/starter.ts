import { readFileSync } from "node:fs";

function tidy(path: string): string {
  // Tidy the path here.
  return path;
}

const paths = readFileSync(0, "utf8").trim().split("\n").slice(1);
console.log(paths.map(tidy).join("\n"));
