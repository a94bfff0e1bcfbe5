import { readFileSync } from "node:fs";

function assign(starts: number[], ends: number[]): number[] {
  const rooms = starts.map(() => 0);
  // Fill in the room of each meeting, in input order.
  return rooms;
}

const numbers = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);
const rooms = assign(numbers.filter((_, i) => i % 2 === 0), numbers.filter((_, i) => i % 2 === 1));
console.log(String(rooms.reduce((a, b) => Math.max(a, b))));
console.log(rooms.slice(-20).join(" "));
