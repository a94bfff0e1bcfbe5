import { readdirSync } from "node:fs";
import type { SlashCommand } from "../../chat/definition.js";
import { typedPath } from "./local-file.js";

/** Tab completion, in readline's form: of a command's name, and then of a path if it takes a file. */
export function complete(slashCommands: readonly SlashCommand[], line: string): [string[], string] {
  const definitions = slashCommands.flatMap((group) => group.commands);
  const typed = definitions.find(({ name }) => line.startsWith(`/${name} `));
  if (!typed) {
    const names = [...definitions.map(({ name }) => `/${name} `), "/help", "/quit"];
    return [names.filter((name) => name.startsWith(line)), line];
  }
  const word = line.slice(line.lastIndexOf(" ") + 1);
  const candidates = typed.options.some(({ kind }) => kind === "file")
    ? pathsIn(word.slice(0, word.lastIndexOf("/") + 1))
    : typed.options.flatMap(({ choices }) => choices ?? []);
  return [candidates.filter((candidate) => candidate.startsWith(word)), word];
}

function pathsIn(folder: string): string[] {
  try {
    const entries = readdirSync(typedPath(folder) || ".", { withFileTypes: true });
    return entries.map((entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""));
  } catch {
    return [];
  }
}
