import { readFileSync } from "node:fs";

function expand(field: string, low: number, high: number): Set<number> {
  const values = new Set<number>();
  for (const item of field.split(",")) {
    const [from, to = from, step = 1] = item.replace("*", `${low}-${high}`).split(/[-/]/).map(Number);
    for (let value = from; value <= to; value += step) values.add(value);
  }
  return values;
}

function firings(after: Date, count: number, fields: string[]): Date[] {
  const [minutes, hours, days, months, weekdays] = fields.map((field, i) =>
    expand(field, [0, 0, 1, 1, 0][i], [59, 23, 31, 12, 7][i]),
  );
  if (weekdays.has(7)) weekdays.add(0);
  const needed = fields[2] === "*" || fields[4] === "*" ? 2 : 1;
  const found: Date[] = [];
  const time = new Date(after.getTime() + 60_000);
  while (found.length < count && time.getUTCFullYear() < after.getUTCFullYear() + 30) {
    const matches = Number(days.has(time.getUTCDate())) + Number(weekdays.has(time.getUTCDay()));
    if (matches < needed || !months.has(time.getUTCMonth() + 1)) {
      time.setUTCHours(24, 0);
      continue;
    }
    if (hours.has(time.getUTCHours()) && minutes.has(time.getUTCMinutes())) found.push(new Date(time));
    time.setTime(time.getTime() + 60_000);
  }
  return found;
}

for (const line of readFileSync(0, "utf8").trim().split("\n").slice(1)) {
  const [date, clock, count, ...fields] = line.split(" ");
  const times = firings(new Date(`${date}T${clock}Z`), Number(count), fields);
  console.log(times.map((time) => time.toISOString().slice(0, 16).replace("T", " ")).join("\n") || "never");
}
