import { readFileSync } from "node:fs";

const [head, ...lines] = readFileSync(0, "utf8").trim().split("\n");
const [capacity, ttl] = head.split(" ").map(Number);

type Entry = { key: number; value: number; expires: number; uses: number };
const entries = new Map<number, Entry>();
const writes: Entry[] = [];
const uses: Entry[] = [];
let nextWrite = 0;
let nextUse = 0;

function drop(entry: Entry): void {
  if (entries.get(entry.key) === entry) entries.delete(entry.key);
}

function put(now: number, key: number, value: number): void {
  while (nextWrite < writes.length && writes[nextWrite].expires <= now) drop(writes[nextWrite++]);
  const entry = { key, value, expires: now + ttl, uses: 1 };
  entries.set(key, entry);
  writes.push(entry);
  uses.push(entry);
  while (entries.size > capacity) {
    const oldest = uses[nextUse++];
    if (--oldest.uses === 0) drop(oldest);
  }
}

function get(now: number, key: number): number | undefined {
  const entry = entries.get(key);
  if (!entry || entry.expires <= now) return undefined;
  entry.uses++;
  uses.push(entry);
  return entry.value;
}

let clock = 0;
for (const line of lines) {
  const [command, ...words] = line.split(" ");
  const [first, last, value] = words.map(Number);
  if (command === "wait") {
    clock += first;
  } else if (command === "put") {
    for (let key = first; key <= last; key++) put(clock++, key, value);
  } else {
    let hits = 0;
    let sum = 0;
    for (let key = first; key <= last; key++) {
      const found = get(clock++, key);
      if (found === undefined) continue;
      hits++;
      sum += found;
    }
    console.log(`${hits} ${sum}`);
  }
}
