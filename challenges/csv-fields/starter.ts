import { readFileSync } from "node:fs";

function splitRecord(line: string): string[] | undefined {
  // Return the values of the fields, or undefined if the record is malformed.
  return undefined;
}

const [count, ...lines] = readFileSync(0, "utf8").split("\n");
for (const line of lines.slice(0, Number(count))) {
  const fields = splitRecord(line);
  console.log(fields ? `[${fields.join("][")}]` : "malformed");
}
