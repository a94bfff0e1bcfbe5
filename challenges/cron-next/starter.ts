import { readFileSync } from "node:fs";

function firings(after: Date, count: number, fields: string[]): Date[] {
  // Return the next firing times, if there are any. Use the UTC methods of Date.
  return [];
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [date, clock, count, ...fields] = line.split(" ");
  const times = firings(new Date(`${date}T${clock}Z`), Number(count), fields);
  console.log(times.map((time) => time.toISOString().slice(0, 16).replace("T", " ")).join("\n") || "never");
}
