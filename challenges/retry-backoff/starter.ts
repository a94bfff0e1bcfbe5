import { readFileSync } from "node:fs";

/** `after` is the Retry-After in seconds, or 0. */
type Reply = { status: number; after: number };

function run(base: number, cap: number, deadline: number, replies: Reply[]): [string, number[]] {
  const times: number[] = [];
  // Go through the replies here.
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
