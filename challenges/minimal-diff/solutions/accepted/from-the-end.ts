import { readFileSync } from "node:fs";

type Step = "=" | "-" | "+";

function diff(a: string[], b: string[]): Step[] {
  const steps: Step[] = [];
  const [n, m] = [a.length, b.length];
  // rounds[d] maps a diagonal x - y to the longest tail x of `a` that d edits cover.
  const rounds: Map<number, number>[] = [];
  const reach = (d: number, k: number): number => rounds[d]?.get(k) ?? -Infinity;
  for (let d = 0; reach(d - 1, n - m) < n; d++) {
    const round = new Map<number, number>();
    for (let k = -d; k <= d; k += 2) {
      let x = Math.max(0, reach(d - 1, k - 1) + 1, reach(d - 1, k + 1));
      while (x < n && x - k < m && a[n - x - 1] === b[m - x + k - 1]) x++;
      round.set(k, x);
    }
    rounds.push(round);
  }
  for (let x = n, y = m, d = rounds.length - 1; x + y > 0; ) {
    let step: Step = "=";
    if (a[n - x] !== b[m - y]) step = reach(--d, x - 1 - y) >= x - 1 ? "-" : "+";
    steps.push(step);
    if (step !== "+") x--;
    if (step !== "-") y--;
  }
  return steps;
}

const words = readFileSync(0, "utf8").trim().split(/\s+/);
const before = words.slice(2, 2 + Number(words[0]));
const after = words.slice(2 + before.length);
const script = diff(before, after);
const output = [`edits ${script.filter((step) => step !== "=").length}`];
for (let at = 0, i = 0, j = 0, run = 0; at < script.length; at++) {
  const step = script[at];
  run = step === "=" ? run + 1 : 0;
  if (step !== "=") output.push(`${step} ${step === "-" ? before[i] : after[j]}`);
  else if (script[at + 1] !== "=") output.push(`= ${run}`);
  if (step !== "+") i++;
  if (step !== "-") j++;
}
console.log(output.join("\n"));
