import { readFileSync } from "node:fs";

const UNITS = Object.entries({ w: 604800, d: 86400, h: 3600, m: 60, s: 1 });

function parse(text: string): number | undefined {
  const match = /^(?:(\d+)w)?(?:(\d+)d)?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/.exec(text);
  if (!match) return undefined;
  return UNITS.reduce((total, [, size], i) => total + Number(match[i + 1] ?? 0) * size, 0);
}

function format(seconds: number): string {
  let text = "";
  for (const [unit, size] of UNITS) {
    if (seconds >= size) text += `${Math.floor(seconds / size)}${unit}`;
    seconds %= size;
  }
  return text || "0s";
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [command, value] = line.split(" ");
  console.log(command === "format" ? format(Number(value)) : String(parse(value) ?? "invalid"));
}
