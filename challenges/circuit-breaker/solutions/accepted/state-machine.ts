import { readFileSync } from "node:fs";

const [settings, , ...lines] = readFileSync(0, "utf8").trim().split("\n");
const [limit, windowSize, cooldown, trials] = settings.split(" ").map(Number);

let failures: number[] = [];
let outage: { since: number; doublings: number; good: number } | undefined;

function call(time: number, ok: boolean): string {
  if (outage) {
    if (time < outage.since + cooldown * 2 ** outage.doublings) return "blocked open";
    if (!ok) {
      outage = { since: time, doublings: Math.min(outage.doublings + 1, 3), good: 0 };
      return "sent open";
    }
    if (++outage.good < trials) return "sent half-open";
    outage = undefined;
    failures = [];
  } else if (!ok) {
    failures = [...failures, time].filter((t) => time - t < windowSize);
    if (failures.length >= limit) {
      outage = { since: time, doublings: 0, good: 0 };
      return "sent open";
    }
  }
  return "sent closed";
}

for (const line of lines) {
  const [time, result] = line.split(" ");
  console.log(call(Number(time), result === "ok"));
}
