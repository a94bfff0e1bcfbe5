import { stripVTControlCharacters } from "node:util";

/** Text from a container, made printable and at most about `limit` characters long. A cut is always marked. */
export function clip(text: string, limit: number): string {
  const cut = text.length > limit;
  const kept = stripVTControlCharacters(cut ? text.slice(0, limit) : text)
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, "\uFFFD");
  return cut ? `${kept}… [cut: ${text.length - limit} more characters]` : kept;
}
