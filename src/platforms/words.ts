import type { CommandDefinition, OptionDefinition, SlashCommand } from "../chat/definition.js";
import type { Invocation } from "../chat/request.js";
import { parseLanguage } from "../game/language.js";
import { either } from "../game/lists.js";
import { Refusal } from "../game/refusal.js";
import { parseCodeWords } from "./code-words.js";
import { splitInput, takesInput } from "./input-words.js";

/** Quotes, which a client may have curled, keep words together. */
const WORD = /(?:[a-z]+:)?["“][^"“”\n]+["”](?!\S)|\S+/g;
const QUOTED = /^["“]([^"“”]+)["”]$/;

/** Reads a command that was typed as words, on a platform that has no options of its own. */
export function parseWords(
  slashCommands: readonly SlashCommand[],
  slashName: string,
  text: string,
): Invocation {
  const { definition, rest } = findCommand(slashCommands, slashName, text);
  return { command: definition.name, options: readOptions(definition, rest) };
}

/** Reads what follows the command's name. */
export function readOptions(definition: CommandDefinition, text: string): Record<string, string> {
  if (!definition.options.some(({ kind }) => kind === "code")) return parseOptions(definition, text);
  const { rest, ...input } = takesInput(definition) ? splitInput(text) : { rest: text };
  return { ...parseCodeWords(definition, rest), ...input };
}

/** How the command is typed: `/challenge show ID`, with what may be left out in brackets. */
export function usageOf(definition: CommandDefinition): string {
  const words = definition.options
    // A button fills in `confirm`.
    .filter((option) => option.kind !== "file" && option.name !== "confirm" && !option.unlisted)
    .map(({ name, required }) => (required ? name.toUpperCase() : `[${name}]`));
  return [`/${definition.name}`, ...words].join(" ");
}

/** A fence may touch the command's last word. */
export function findCommand(
  slashCommands: readonly SlashCommand[],
  slashName: string,
  words: string,
): { definition: CommandDefinition; rest: string } {
  const [, typed = "", touching = ""] = /^\/?([^`]*)(.*)$/s.exec(slashName) ?? [];
  const name = typed.toLowerCase();
  // The space that ended the name is lost. After a fence and its tag it was a line break.
  const text = touching === "" ? words : `${touching}${/^`+[\w+]*$/.test(touching) ? "\n" : " "}${words}`;
  const group = slashCommands.find((command) => command.name === name);
  if (!group) {
    const known = either(slashCommands.map((command) => `/${command.name}`));
    throw new Refusal(`There is no /${shorten(name)} command; try ${known}.`);
  }
  const single = group.commands.find((command) => command.name === name);
  if (single) return { definition: single, rest: text };

  const [head = "", word = ""] = /^\s*([^\s`]*)/.exec(text) ?? [];
  const definition = group.commands.find((command) => command.name === `${name} ${word.toLowerCase()}`);
  if (definition) return { definition, rest: text.slice(head.length) };

  const known = either(group.commands.map((command) => command.name.slice(name.length + 1)));
  throw new Refusal(
    word === ""
      ? `/${name} needs one more word: ${known}.`
      : `/${name} has no "${shorten(word)}"; try ${known}.`,
  );
}

function parseOptions(definition: CommandDefinition, text: string): Record<string, string> {
  const typable = definition.options.filter((option) => option.kind !== "file");
  const values: Record<string, string> = {};
  const named = (word: string): OptionDefinition | undefined =>
    typable.find((option) => word.toLowerCase().startsWith(`${option.name}:`));

  // Named options are taken first, so that a bare word never fills an option that is named after it.
  const words = Array.from(text.matchAll(WORD), ([word]) => word);
  const bare: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const option = named(word);
    if (!option) {
      bare.push(word);
      continue;
    }
    const parts = [word.slice(option.name.length + 1)].filter((part) => part !== "");
    while (words[0] !== undefined && !named(words[0]) && (option.kind === "text" || parts.length === 0)) {
      parts.push(...words.splice(0, 1));
    }
    const value = unquoted(parts.join(" "));
    if (value !== "") values[option.name] = choiceOf(option, value) ?? value;
  }

  for (let word = bare.shift(); word !== undefined; word = bare.shift()) {
    const open = typable.filter((option) => values[option.name] === undefined);
    const typed = word;
    const option =
      open.find((each) => choiceOf(each, typed)) ??
      open.find((each) => each.name === "page" && /^\d+$/.test(typed)) ??
      open.find((each) => !each.choices && each.name !== "page");
    if (!option) throw surplus(definition, open, word);
    const takesRest = option.kind === "text" && !(QUOTED.test(word) && open.length > 1);
    values[option.name] =
      choiceOf(option, word) ?? unquoted(takesRest ? [word, ...bare.splice(0)].join(" ") : word);
  }
  return values;
}

function unquoted(value: string): string {
  return QUOTED.exec(value)?.[1] ?? value;
}

function choiceOf(option: OptionDefinition, word: string): string | undefined {
  const wanted = (option.name === "language" && parseLanguage(word)) || word.toLowerCase();
  return option.choices?.find((choice) => choice.toLowerCase() === wanted);
}

function surplus(definition: CommandDefinition, open: OptionDefinition[], word: string): Refusal {
  const choices = open.flatMap((option) => option.choices ?? []);
  const advice = choices.length > 0 ? `try ${either(choices)}` : `type ${usageOf(definition)}`;
  return new Refusal(`/${definition.name} does not take "${shorten(word)}"; ${advice}.`);
}

function shorten(word: string): string {
  const characters = Array.from(word);
  return characters.length > 40 ? `${characters.slice(0, 40).join("")}…` : word;
}
