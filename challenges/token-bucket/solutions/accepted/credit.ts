import { readFileSync } from "node:fs";

const [head, ...lines] = readFileSync(0, "utf8").trim().split("\n");
const [capacity, interval] = head.split(" ").map(Number);
const emptyAt = new Map<string, number>();

function answer(time: number, client: string, cost: number): string {
  if (cost > capacity) return "never";
  const ready = Math.max(emptyAt.get(client) ?? -Infinity, time - capacity * interval) + cost * interval;
  if (ready > time) return `wait ${ready - time}`;
  emptyAt.set(client, ready);
  return `allow ${Math.floor((time - ready) / interval)}`;
}

for (const line of lines) {
  const [time, client, cost] = line.split(" ");
  console.log(answer(Number(time), client, Number(cost)));
}
