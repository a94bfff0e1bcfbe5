import { readFileSync } from "node:fs";

function run(commands: string[][]): void {
  const layers = [new Map<string, string>()];
  for (const [verb, word, value] of commands) {
    const top = layers[layers.length - 1];
    if (verb === "SET") top.set(word, value);
    else if (verb === "DELETE") top.delete(word);
    else if (verb === "GET") console.log(top.get(word) ?? "NULL");
    else if (verb === "COUNT") console.log(`${[...top.values()].filter((held) => held === word).length}`);
    else if (verb === "BEGIN") layers.push(new Map(top));
    else if (layers.length === 1) console.log("NO TRANSACTION");
    else layers.splice(verb === "COMMIT" ? -2 : -1, 1);
  }
}

const lines = readFileSync(0, "utf8").trim().split("\n").slice(1);
run(lines.map((line) => line.split(" ")));
