import { readFileSync } from "node:fs";

const [settings, , ...lines] = readFileSync(0, "utf8").trim().split("\n");
const [limit, windowSize, cooldown, trials] = settings.split(" ").map(Number);

function call(time: number, ok: boolean): string {
  // Decide what happens to this call.
  return "sent closed";
}

for (const line of lines) {
  const [time, result] = line.split(" ");
  console.log(call(Number(time), result === "ok"));
}
