import { readFileSync } from "node:fs";

type Step = "=" | "-" | "+";

function diff(a: string[], b: string[]): Step[] {
  const steps: Step[] = [];
  // Find the script here.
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
