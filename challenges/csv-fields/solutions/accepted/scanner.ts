import { readFileSync } from "node:fs";

function splitRecord(line: string): string[] | undefined {
  const field = /(?:"((?:[^"]|"")*)"|([^",]*))(,|$)/y;
  const fields: string[] = [];
  for (;;) {
    const match = field.exec(line);
    if (!match) return undefined;
    fields.push(match[2] ?? match[1].replace(/""/g, '"'));
    if (match[3] === "") return fields;
  }
}

const [count, ...lines] = readFileSync(0, "utf8").split("\n");
for (const line of lines.slice(0, Number(count))) {
  const fields = splitRecord(line);
  console.log(fields ? `[${fields.join("][")}]` : "malformed");
}
