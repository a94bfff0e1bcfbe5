import { readFileSync } from "node:fs";

const [count, ...lines] = readFileSync(0, "utf8").split("\n");
let malformed = 0;
for (const line of lines.slice(0, Number(count))) {
  const fields = line.split(" ").filter((field) => field !== "");
  // Check the line and count it here.
}
console.log(`malformed ${malformed}`);
