import { readFileSync } from "node:fs";

const [n, , ...lines] = readFileSync(0, "utf8").trim().split(/\s+/);
const variables = new Map<string, string>();
for (const line of lines.slice(0, Number(n))) {
  const equals = line.indexOf("=");
  variables.set(line.slice(0, equals), line.slice(equals + 1));
}

function expand(text: string): string {
  // Return the expansion, or throw an error such as new Error("unset PORT").
  return text;
}

for (const template of lines.slice(Number(n))) {
  try {
    console.log(`[${expand(template)}]`);
  } catch (error) {
    console.log((error as Error).message);
  }
}
