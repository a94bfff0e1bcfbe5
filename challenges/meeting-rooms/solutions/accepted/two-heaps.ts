import { readFileSync } from "node:fs";

function push(heap: number[], value: number): void {
  let at = heap.length;
  for (; at > 0 && heap[(at - 1) >> 1] > value; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = value;
}

function pop(heap: number[]): number {
  const top = heap[0];
  const last = heap.pop()!;
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && heap[child + 1] < heap[child]) child++;
    if (heap[child] >= last) break;
    heap[at] = heap[child];
    at = child;
  }
  if (heap.length > 0) heap[at] = last;
  return top;
}

function assign(starts: number[], ends: number[]): number[] {
  const rooms = starts.map(() => 0);
  const byStart = [...starts.keys()].sort((a, b) => starts[a] - starts[b]);
  const byEnd = [...ends.keys()].sort((a, b) => ends[a] - ends[b]);
  const free: number[] = [];
  let ended = 0;
  let used = 0;
  for (const i of byStart) {
    while (ends[byEnd[ended]] <= starts[i]) push(free, rooms[byEnd[ended++]]);
    rooms[i] = free.length > 0 ? pop(free) : ++used;
  }
  return rooms;
}

const numbers = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);
const rooms = assign(numbers.filter((_, i) => i % 2 === 0), numbers.filter((_, i) => i % 2 === 1));
console.log(String(rooms.reduce((a, b) => Math.max(a, b))));
console.log(rooms.slice(-20).join(" "));
