import { readFileSync } from "node:fs";

const [n, , ...lines] = readFileSync(0, "utf8").trim().split(/\s+/);
const variables = new Map<string, string>();
for (const line of lines.slice(0, Number(n))) {
  const equals = line.indexOf("=");
  variables.set(line.slice(0, equals), line.slice(equals + 1));
}

function expand(text: string, active: string[] = []): string {
  let at = 0;
  // An unused default is still read, to find its end, but is not live.
  function readUntil(stops: string, live: boolean): string {
    let result = "";
    while (at < text.length && !stops.includes(text[at])) {
      result += text[at] === "$" ? readReference(live) : text[at++];
    }
    return result;
  }
  function readReference(live: boolean): string {
    at += 2;
    const name = readUntil(":}", live);
    const hasDefault = text[at] === ":";
    let value = "";
    if (live) {
      if (active.includes(name)) throw new Error(`cycle ${name}`);
      if (!variables.has(name) && !hasDefault) throw new Error(`unset ${name}`);
      value = expand(variables.get(name) ?? "", [...active, name]);
    }
    if (hasDefault) at += 2;
    const fallback = readUntil("}", live && value === "");
    at++;
    return value || fallback;
  }
  return readUntil("", true);
}

for (const template of lines.slice(Number(n))) {
  try {
    console.log(`[${expand(template)}]`);
  } catch (error) {
    console.log((error as Error).message);
  }
}
