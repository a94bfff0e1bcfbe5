import { readFileSync } from "node:fs";

const [count, ...lines] = readFileSync(0, "utf8").split("\n");
const good = /^\S+ (GET|POST|PUT|DELETE) \/\S* [1-5]\d\d (-|\d{1,9})$/;
const totals = new Map<string, number[]>();
let malformed = 0;
for (const line of lines.slice(0, Number(count))) {
  const fields = line.split(" ").filter((field) => field !== "");
  if (!good.test(fields.join(" "))) {
    malformed++;
    continue;
  }
  const [, , target, status, size] = fields;
  const [path] = target.split("?");
  const [requests, errors, bytes] = totals.get(path) ?? [0, 0, 0];
  totals.set(path, [requests + 1, errors + (status >= "500" ? 1 : 0), bytes + (Number(size) || 0)]);
}
const rows = [...totals].sort(([a, x], [b, y]) => y[0] - x[0] || (a < b ? -1 : 1));
for (const [path, row] of rows) console.log(`${path} ${row.join(" ")}`);
console.log(`malformed ${malformed}`);
