import type { SlashCommand } from "../../chat/definition.js";
import { unescapeText } from "./escaping.js";

const MENTION = /<[@#]([UWCGD][A-Z0-9]+)(?:\|[^<>]*)?>/g;
const PERSON = /(<@[UW][A-Z0-9]+(?:\|[^<>]*)?>)/;

/** What follows a slash command's name, with Slack's escaping undone and mentions as that command needs them. */
export function commandText(slashCommands: readonly SlashCommand[], name: string, words: string): string {
  if (name === "duel") return keepingPeople(words);
  // An organiser's mention names a person or a channel, which the bot knows by id and not by name.
  const mentions = slashCommands.some((slash) => slash.name === name && slash.adminOnly);
  return unescapeText(mentions ? words.replace(MENTION, "$1") : words);
}

/** A whole mention tells an id from a name, even for somebody whom the bot has never seen. */
function keepingPeople(words: string): string {
  return words
    .split(PERSON)
    .map((part, index) => (index % 2 === 1 ? part : unescapeText(part)))
    .join("");
}
