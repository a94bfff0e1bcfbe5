import type { Invocation } from "../chat/request.js";

/** Discord's limit for the id of a button or a form. */
export const MAX_ID_LENGTH = 100;

/** Each is written as a capital letter, by position. Buttons already posted rely on it: only append. */
const COMMON_WORDS = [
  "challenge",
  "challenge-admin",
  "leaderboard",
  "solutions",
  "language",
  "submit",
  "period",
  "board",
  "page",
  "starter",
  "difficulty",
  "confirm",
];
const FIRST_LETTER = "A".charCodeAt(0);
const NAME = /^[a-z][\w-]*$/;

/** Packs a command into the id of a button or form, so that nothing has to be remembered about either. */
export function encodeInvocation(invocation: Invocation): string {
  const id = idOf(invocation);
  if (id.length > MAX_ID_LENGTH)
    throw new RangeError(`The options of /${invocation.command} do not fit in an id.`);
  return id;
}

export function fitsInId(invocation: Invocation): boolean {
  return idOf(invocation).length <= MAX_ID_LENGTH;
}

function idOf({ command, options }: Invocation): string {
  const pairs = Object.entries(options).map(
    ([name, value]) => `${abbreviate(name)}=${value.replace(/[%|]/g, encodeURIComponent)}`,
  );
  return [`/${command.split(" ").map(abbreviate).join(" ")}`, ...pairs].join("|");
}

/** Undefined for an id that `encodeInvocation` did not make. */
export function decodeInvocation(id: string): Invocation | undefined {
  if (!id.startsWith("/") || id.length > MAX_ID_LENGTH) return undefined;
  const [head = "", ...pairs] = id.slice(1).split("|");
  const words = head.split(" ").map(expand);
  if (!words.every((word) => NAME.test(word))) return undefined;

  const options: Record<string, string> = {};
  for (const pair of pairs) {
    const equals = pair.indexOf("=");
    const name = expand(pair.slice(0, Math.max(equals, 0)));
    if (!NAME.test(name)) return undefined;
    options[name] = pair.slice(equals + 1).replace(/%25|%7C/g, decodeURIComponent);
  }
  return { command: words.join(" "), options };
}

function abbreviate(word: string): string {
  const index = COMMON_WORDS.indexOf(word);
  return index < 0 ? word : String.fromCharCode(FIRST_LETTER + index);
}

function expand(word: string): string {
  return (word.length === 1 ? COMMON_WORDS[word.charCodeAt(0) - FIRST_LETTER] : undefined) ?? word;
}
