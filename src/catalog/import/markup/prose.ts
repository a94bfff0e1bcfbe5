import { fenced, grid } from "../markdown.js";

// Text is put together with private characters for its styles, so that its own stars and underscores can be escaped last.
const [CODE, END_CODE, BOLD, ITALIC] = ["\uE000", "\uE001", "\uE002", "\uE003"];
const [SPACE, LINE, RAW, END_RAW] = ["\uE004", "\uE005", "\uE006", "\uE007"];
const WIDEST_GRID = 60;

/** Without its styles. */
export function plain(text: string): string {
  return text
    .replace(/[\uE004\uE005]/g, " ")
    .replace(/[\uE000-\uE007]/g, "")
    .replace(/\s+/g, " ");
}

/** Spaces at the edges stay outside, where Markdown needs them. */
function around(text: string, wrap: (core: string) => string): string {
  const core = text.trim();
  return core ? text.replace(core, () => wrap(core)) : text;
}

export function code(text: string): string {
  if (text.includes(RAW)) return text;
  return text.replace(/[^\n]+/g, (line) => around(plain(line), (core) => CODE + core + END_CODE));
}

/** Code whose every space counts. */
export function verbatim(text: string): string {
  return CODE + text.replaceAll(" ", SPACE) + END_CODE;
}

function styled(mark: string, text: string): string {
  if (text.includes(RAW)) return text;
  return text.replaceAll(mark, "").replace(/[^\n]+/g, (line) => around(line, (core) => mark + core + mark));
}

export const bold = (text: string): string => styled(BOLD, text);
export const italic = (text: string): string => styled(ITALIC, text);
export const paragraph = (text: string): string => `\n\n${text}\n\n`;
export const heading = (text: string): string => paragraph(bold(text.replace(/\s+/g, " ")));

/** Markdown that is already as it should be. */
export function raw(markdown: string): string {
  return RAW + markdown.replaceAll(" ", SPACE).replaceAll("\n", LINE) + END_RAW;
}

export function block(text: string): string {
  return text.trim() ? paragraph(raw(fenced(text.replace(/^(\s*\n)+/, "")))) : "";
}

export function link(text: string, address: string): string {
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol) || !text.trim()) return text;
  return around(text, (core) => raw("[") + core + raw(`](${url.href.replaceAll(")", "%29")})`));
}

export function list(items: string[], ordered: boolean): string {
  const lines = items.map((item, index) => {
    const marker = ordered ? `${index + 1}. ` : "- ";
    const indent = SPACE.repeat(marker.length);
    return (
      marker +
      item
        .trim()
        .replace(/\s+/g, (gap) => (gap.includes("\n") ? `\n${indent}` : gap))
        .replaceAll(LINE, LINE + indent)
    );
  });
  return paragraph(lines.join("\n"));
}

/** A grid where a phone can show one, and otherwise a line for each row. */
export function table(cells: string[][]): string {
  const rows = cells.filter((row) => row.some((cell) => cell.trim()));
  if (rows.length === 0) return "";
  if (rows.flat().some((cell) => cell.includes(LINE))) return paragraph(rows.flat().join("\n\n"));
  const drawn = grid(rows.map((row) => row.map((cell) => plain(cell).trim())));
  if (drawn.split("\n").every((line) => line.length <= WIDEST_GRID)) return paragraph(raw(drawn));
  return list(
    rows.map((row) => row.map((cell) => cell.replace(/\s+/g, " ").trim()).join(" | ")),
    false,
  );
}

export function toMarkdown(text: string): string {
  return text
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/\uE001\uE000|\uE002\uE002|\uE003\uE003/g, "")
    .replace(/(?<![\p{L}\d])([\p{L}\d]+)\uE000(?=[_^])/gu, `${CODE}$1`)
    .replace(/\uE001\uE000/g, "")
    .replace(
      /\uE000([^\uE001]*)\uE001|\uE006([^\uE007]*)\uE007|[\\*_`]|~(?=~)|\|(?=\|)|<(?=[a-z/@#!])|^(?:>|#+(?= ))/gim,
      (sign, span?: string, ready?: string) =>
        ready ??
        (span === undefined ? `\\${sign}` : span.includes("`") ? `\`\` ${span} \`\`` : `\`${span}\``),
    )
    .replace(
      /(?<=[\p{L}\d])\uE003([^\uE003]*)\uE003(?=[\p{L}\d])|\uE003([^\uE003]*)\uE003([\p{L}\d]?)/gu,
      italics,
    )
    .replaceAll(BOLD, "**")
    .replaceAll(SPACE, " ")
    .replaceAll(LINE, "\n")
    .replace(/[\uE000-\uE007]/g, "")
    .trim();
}

/** Underscores do not work inside a word. */
function italics(
  _all: string,
  inside: string | undefined,
  text: string,
  next: string,
  at: number,
  whole: string,
): string {
  if (inside !== undefined) return inside;
  return next || /[\p{L}\d]/u.test(whole[at - 1] ?? "") ? text + next : `_${text}_`;
}
