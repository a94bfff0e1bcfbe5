import { stripControls } from "../plain-text.js";

/** One line of at most `limit` characters, with any cut marked. Never empty: Discord rejects a blank label. */
export function clip(text: string, limit: number): string {
  const line = stripControls(text).replace(/\s+/g, " ").trim();
  if (line.length <= limit) return line || "…";
  return `${line.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
