import { readFileSync } from "node:fs";

function add(address: number, length: number, hop: string): void {
  // Store the route.
}

function del(address: number, length: number): void {
  // Remove the route, if there is one.
}

function get(address: number): string {
  // Return a line such as "10.0.0.0/8 core".
  return "unreachable";
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [command, dotted, length, hop] = line.split(/[ /]/);
  const address = dotted.split(".").reduce((total, byte) => total * 256 + Number(byte), 0);
  if (command === "add") add(address, Number(length), hop);
  else if (command === "del") del(address, Number(length));
  else console.log(get(address));
}
