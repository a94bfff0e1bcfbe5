import { readFileSync } from "node:fs";

const formulas = new Map<string, string[]>();
for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [name, , ...tokens] = line.split(" ");
  formulas.set(name, tokens);
}

const known = new Map<string, number | string>();

function cell(name: string): number | string {
  const tokens = formulas.get(name)?.slice() ?? [];
  if (tokens.length === 0) return "#REF";
  const before = known.get(name);
  if (before !== undefined) return before;
  known.set(name, "#CYCLE");
  const errors = new Set<string>();

  function atom(): number {
    const token = tokens.shift() ?? "";
    if (token === "-") return -atom();
    if (token === "(") {
      const inner = sum();
      tokens.shift();
      return inner;
    }
    const value = token >= "A" ? cell(token) : Number(token);
    if (typeof value === "number") return value;
    errors.add(value);
    return 1;
  }
  function product(): number {
    let value = atom();
    while (["*", "/"].includes(tokens[0])) {
      const op = tokens.shift();
      const right = atom();
      if (op === "*") value *= right;
      else if (right === 0) errors.add("#DIV/0");
      else value = Math.trunc(value / right);
    }
    return value;
  }
  function sum(): number {
    let value = product();
    while (["+", "-"].includes(tokens[0])) value += tokens.shift() === "+" ? product() : -product();
    return value;
  }

  const value = sum();
  const result = ["#CYCLE", "#REF", "#DIV/0"].find((error) => errors.has(error)) ?? value;
  known.set(name, result);
  return result;
}

for (const name of formulas.keys()) console.log(`${name} ${cell(name)}`);
