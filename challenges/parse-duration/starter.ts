import { readFileSync } from "node:fs";

function parse(text: string): number | undefined {
  // Return the seconds, or undefined if the text is invalid.
  return undefined;
}

function format(seconds: number): string {
  // Return text such as "1h30m".
  return "";
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [command, value] = line.split(" ");
  console.log(command === "format" ? format(Number(value)) : String(parse(value) ?? "invalid"));
}
