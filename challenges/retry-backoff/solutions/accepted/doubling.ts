import { readFileSync } from "node:fs";

/** `after` is the Retry-After in seconds, or 0. */
type Reply = { status: number; after: number };

function run(base: number, cap: number, deadline: number, replies: Reply[]): [string, number[]] {
  const times: number[] = [];
  for (let k = 0, now = 0; now <= deadline; k++) {
    const { status, after } = replies[k];
    times.push(now);
    if (status >= 200 && status < 300) return ["ok", times];
    if (status < 500 && status !== 429) return ["failed", times];
    now += Math.max(after * 1000, Math.min(cap, base * 2 ** k));
  }
  return ["timeout", times];
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [base, cap, deadline, ...words] = line.split(" ");
  const replies = words.map((word) => {
    const [status, after = 0] = word.split(":").map(Number);
    return { status, after };
  });
  const [ending, times] = run(Number(base), Number(cap), Number(deadline), replies);
  console.log(`${ending} ${times.join(" ")}`);
}
