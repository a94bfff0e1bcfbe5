import { readFileSync } from "node:fs";

const [head, ...lines] = readFileSync(0, "utf8").trim().split("\n");
const [capacity, ttl] = head.split(" ").map(Number);

function put(now: number, key: number, value: number): void {
  // Store the value here.
}

function get(now: number, key: number): number | undefined {
  // Look the key up here.
  return undefined;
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
