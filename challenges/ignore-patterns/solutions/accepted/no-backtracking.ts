import { readFileSync } from "node:fs";

type Same = (token: string, item: string) => boolean;

function wildcard(pattern: ArrayLike<string>, items: ArrayLike<string>, star: string, same: Same): boolean {
  const tried = new Set<number>();
  function from(p: number, i: number): boolean {
    if (p === pattern.length) return i === items.length;
    const key = p * (items.length + 1) + i;
    // A success ends the search, so a pair seen before has failed.
    if (tried.has(key)) return false;
    tried.add(key);
    if (pattern[p] === star) return from(p + 1, i) || (i < items.length && from(p, i + 1));
    return i < items.length && same(pattern[p], items[i]) && from(p + 1, i + 1);
  }
  return from(0, 0);
}

const nameMatches: Same = (part, name) => wildcard(part, name, "*", (a, b) => a === "?" || a === b);

function matches(rule: string, names: string[], isFolder: boolean): boolean {
  if (rule.endsWith("/") && !isFolder) return false;
  const glob = rule.replace(/^!|\/$/g, "");
  if (!glob.includes("/")) return nameMatches(glob, names[names.length - 1]);
  const parts = glob.split("/").filter(Boolean);
  if (parts[parts.length - 1] === "**") parts.push("*");
  return wildcard(parts, names, "**", nameMatches);
}

function blame(rules: string[], names: string[]): number {
  for (let depth = 1; depth <= names.length; depth++) {
    const last = rules.map((rule) => matches(rule, names.slice(0, depth), depth < names.length)).lastIndexOf(true);
    if (last >= 0 && !rules[last].startsWith("!")) return last + 1;
  }
  return 0;
}

const [n, , ...lines] = readFileSync(0, "utf8").trim().split(/\s+/);
for (const path of lines.slice(Number(n))) {
  const number = blame(lines.slice(0, Number(n)), path.split("/"));
  console.log(number ? `ignored ${number}` : "kept");
}
