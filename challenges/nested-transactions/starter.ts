import { readFileSync } from "node:fs";

function run(commands: string[][]): void {
  // Carry out each command, and print its answer if it has one.
}

const lines = readFileSync(0, "utf8").trim().split("\n").slice(1);
run(lines.map((line) => line.split(" ")));
