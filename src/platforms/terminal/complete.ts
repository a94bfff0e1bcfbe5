import { readdirSync } from "node:fs";
import type { Bot } from "../../chat/bot.js";
import type { OptionDefinition } from "../../chat/definition.js";
import type { Origin } from "../../chat/request.js";
import { typedPath } from "./local-file.js";

/** Tab completion, in readline's form: of a command's name, then of choices, suggestions and paths. */
export async function complete(
  bot: Pick<Bot, "slashCommands" | "suggest">,
  origin: Origin,
  line: string,
): Promise<[string[], string]> {
  const definitions = bot.slashCommands.flatMap((group) => group.commands);
  const definition = definitions.find(({ name }) => line.startsWith(`/${name} `));
  if (!definition) {
    const names = [...definitions.map(({ name }) => `/${name} `), "/help", "/quit"];
    return [names.filter((name) => name.startsWith(line)), line];
  }
  const { name: command, options } = definition;
  const rest = line.slice(command.length + 2);
  const word = rest.slice(rest.lastIndexOf(" ") + 1);
  const named = options.find(({ name }) => word.startsWith(`${name}:`));
  const isPhrase = options.length === 1 && options[0]?.kind === "text";
  const typed = named ? word.slice(named.name.length + 1) : isPhrase ? rest : word;

  async function valuesOf({ name, kind, choices, suggests }: OptionDefinition): Promise<readonly string[]> {
    if (kind === "file") return pathsIn(typed.slice(0, typed.lastIndexOf("/") + 1));
    if (!suggests) return choices ?? [];
    return (await bot.suggest({ origin, command, option: name, typed })).map(({ value }) => value);
  }

  const values = new Set((await Promise.all((named ? [named] : options).map(valuesOf))).flat());
  return [[...values].filter((value) => value.startsWith(typed)), typed];
}

function pathsIn(folder: string): string[] {
  try {
    const entries = readdirSync(typedPath(folder) || ".", { withFileTypes: true });
    return entries.map((entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""));
  } catch {
    return [];
  }
}
