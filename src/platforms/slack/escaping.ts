import { stripControls } from "../plain-text.js";

const WORD_JOINER = "\u2060";
const MARKUP =
  /<((?:https?:\/\/|mailto:|tel:)[^<>|\s]+|[@#][UWCGD][A-Z0-9]+|!(?:channel|here|everyone|subteam\^\w+))(?:\|([^<>]*))?>/g;
const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };
const ENTITY = /&(?:amp|lt|gt);/g;

/**
 * Slash command text as it was typed. Slack may or may not have escaped it; a bare `<`, `>` or `&` outside
 * Slack's own markup shows that it did not, and then `&amp;` is the author's own.
 */
export function unescapeText(text: string): string {
  if (/[<>&]/.test(text.replace(MARKUP, " ").replace(ENTITY, " "))) return text;
  return text
    .replace(MARKUP, (_markup, target: string, label: string | undefined) => typedAs(target, label))
    .replace(ENTITY, (entity) => ENTITIES[entity] ?? entity);
}

function typedAs(target: string, label: string | undefined): string {
  if (!/^[@#!]/.test(target)) return label ?? target;
  const sigil = target.startsWith("#") ? "#" : "@";
  return sigil + (label || target.slice(1)).replace(/^[@#]/, "");
}

/** For the fields that Slack parses. Leaves no way to write a mention, a link or a date. */
export function escapeText(text: string): string {
  return stripControls(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/@(?=(?:here|channel|everyone)\b)/gi, `@${WORD_JOINER}`);
}

/**
 * For plain and rich text, which Slack shows as it is. Slack does not promise that for every client and
 * notification, so whole mentions are broken, invisibly, even here.
 */
export function literalText(text: string): string {
  return stripControls(text).replace(
    /<(?=!(?:channel|here|everyone|subteam)\b|@[UW][A-Z0-9]+[|>])/g,
    `<${WORD_JOINER}`,
  );
}

/** Whether Slack may be given this address as a link. */
export function isLinkable(url: string): boolean {
  return url.length <= 1000 && /^(?:https?:\/\/|mailto:)[^\s<>|]+$/i.test(url);
}
