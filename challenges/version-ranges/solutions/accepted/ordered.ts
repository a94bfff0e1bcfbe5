import { readFileSync } from "node:fs";

type Condition = { op: string; version: string };

const core = (version: string): string => version.split("-")[0];
const isPre = (version: string): boolean => version.includes("-");

function compare(a: string, b: string): number {
  if (core(a) === core(b) && isPre(a) !== isPre(b)) return isPre(a) ? -1 : 1;
  const [xs, ys] = [a, b].map((version) => version.split(/[.-]/));
  for (let i = 0; i < Math.min(xs.length, ys.length); i++) {
    if (xs[i] === ys[i]) continue;
    const [x, y] = [xs[i], ys[i]].map((tag) => /^\d+$/.test(tag));
    if (x && y) return Number(xs[i]) - Number(ys[i]);
    return (x === y ? xs[i] < ys[i] : x) ? -1 : 1;
  }
  return xs.length - ys.length;
}

function meets(v: string, { op, version }: Condition): boolean {
  const sign = Math.sign(compare(v, version));
  if (op !== "~" && op !== "^") return op.includes("<=>"[sign + 1]);
  const [want, have] = [version, v].map((one) => core(one).split("."));
  const size = op === "~" ? 2 : want.findIndex((n) => n !== "0") + 1 || 3;
  return sign >= 0 && want.slice(0, size).every((n, i) => n === have[i]);
}

function fits(v: string, group: Condition[]): boolean {
  const invited = !isPre(v) || group.some(({ version }) => isPre(version) && core(version) === core(v));
  return invited && group.every((one) => meets(v, one));
}

function best(versions: string[], groups: Condition[][]): string {
  const fitting = versions.filter((v) => groups.some((group) => fits(v, group)));
  return fitting.sort(compare).pop() ?? "none";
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
