import { readFileSync } from "node:fs";

const hops = new Map<string, string>();

function blockName(address: number, length: number): string {
  const first = address & (-1 << (32 - length));
  return `${[24, 16, 8, 0].map((shift) => (first >>> shift) & 255).join(".")}/${length}`;
}

function add(address: number, length: number, hop: string): void {
  hops.set(blockName(address, length), hop);
}

function del(address: number, length: number): void {
  hops.delete(blockName(address, length));
}

function get(address: number): string {
  for (let length = 32; length >= 0; length--) {
    const block = blockName(address, length);
    if (hops.has(block)) return `${block} ${hops.get(block)}`;
  }
  return "unreachable";
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [command, dotted, length, hop] = line.split(/[ /]/);
  const address = dotted.split(".").reduce((total, byte) => total * 256 + Number(byte), 0);
  if (command === "add") add(address, Number(length), hop);
  else if (command === "del") del(address, Number(length));
  else console.log(get(address));
}
