import { readFileSync } from "node:fs";

const [head, ...lines] = readFileSync(0, "utf8").trim().split("\n");
const [capacity, interval] = head.split(" ").map(Number);

function answer(time: number, client: string, cost: number): string {
  // Decide on the request here.
  return "never";
}

for (const line of lines) {
  const [time, client, cost] = line.split(" ");
  console.log(answer(Number(time), client, Number(cost)));
}
