import { readFileSync } from "node:fs";

type Condition = { op: string; version: string };

function best(versions: string[], groups: Condition[][]): string {
  // Pick the version here.
  return "none";
}

function condition(word: string): Condition {
  const at = word.search(/\d/);
  return { op: word.slice(0, at), version: word.slice(at) };
}

const [, published, ...ranges] = readFileSync(0, "utf8").trim().split("\n");
for (const range of ranges) {
  const groups = range.split(" || ").map((group) => group.split(" ").map(condition));
  console.log(best(published.split(" "), groups));
}
