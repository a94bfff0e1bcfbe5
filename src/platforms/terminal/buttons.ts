import type { SlashCommand } from "../../chat/definition.js";
import type { Invocation } from "../../chat/request.js";

/** What to type in place of pressing a button: bare words as far as their order allows, then `name:value`. */
export function commandLine(
  slashCommands: readonly SlashCommand[],
  { command, options }: Invocation,
): string {
  const definition = slashCommands.flatMap((group) => group.commands).find(({ name }) => name === command);
  const named = new Map(Object.entries(options));
  const words = [`/${command}`];
  for (const { name, choices, kind } of definition?.options ?? []) {
    const value = named.get(name);
    if (value === undefined && choices) continue;
    if (value === undefined) break;
    // Bare text takes all the words after it.
    if (kind === "text" && named.size > 1) break;
    words.push(value);
    named.delete(name);
  }
  return [...words, ...Array.from(named, ([name, value]) => `${name}:${value}`)].join(" ");
}
