/** A line of prose, or a whole fenced block. */
interface Unit {
  text: string;
  /** How good a place the start of this unit is for a cut. */
  rank: number;
  fence?: { open: string; close: string; body: string };
}

const RANK = { afterHeading: 0, line: 1, paragraph: 2, heading: 3 };
const HEADING = /^#{1,6} /;

/**
 * Cuts Markdown into parts of at most `limit` UTF-16 units: at a heading, else a paragraph, a line or a
 * word. A code block is cut only if it cannot fit in one part, and each piece is then a block of its own.
 */
export function splitMarkdown(text: string, limit: number): string[] {
  if (text.length <= limit) return text.trim() === "" ? [] : [text];
  const units = readUnits(text).flatMap((unit) => shrink(unit, limit));
  const parts: string[] = [];
  for (let start = 0; start < units.length; ) {
    const end = findCut(units, start, limit);
    const lines = units.slice(start, end).map((unit) => unit.text);
    parts.push(lines.join("\n").replace(/^\n+/, "").trimEnd());
    start = end;
  }
  return parts.filter((part) => part !== "");
}

function readUnits(text: string): Unit[] {
  const lines = text.split("\n");
  const units: Unit[] = [];
  let previous = "";
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    let rank = lines[index - 1]?.trim() === "" ? RANK.paragraph : RANK.line;
    if (HEADING.test(line)) rank = RANK.heading;
    if (HEADING.test(previous)) rank = RANK.afterHeading;
    if (line.trim() !== "") previous = line;

    const opening = /^([ \t>]*)(`{3,}(?=[^`]*$)|~{3,})/.exec(line);
    if (!opening) {
      units.push({ text: line, rank });
      continue;
    }
    const closing = new RegExp(`^[ \\t>]*${opening[2]}+\\s*$`);
    let end = index + 1;
    while (end < lines.length && !closing.test(lines[end] ?? "")) end++;
    const fence = { open: line, close: opening[0], body: lines.slice(index + 1, end).join("\n") };
    units.push({ text: lines.slice(index, end + 1).join("\n"), rank, fence });
    index = end;
  }
  return units;
}

/** Each piece after the first must begin a part, or a line break would be invented. */
function shrink(unit: Unit, limit: number): Unit[] {
  if (unit.text.length <= limit) return [unit];
  const { fence } = unit;
  const room = fence ? limit - fence.open.length - fence.close.length - 2 : 0;
  const pieces =
    fence && room >= 2
      ? chop(fence.body, room, "\n").map((body) => `${fence.open}\n${body}\n${fence.close}`)
      : chop(unit.text, limit, " ");
  return pieces.map((text, index) => ({ text, rank: index === 0 ? unit.rank : Infinity }));
}

function chop(text: string, limit: number, separator: string): string[] {
  const pieces: string[] = [];
  let rest = text;
  while (rest.length > limit) {
    const gap = rest.lastIndexOf(separator, limit);
    const cut = gap > 0 ? outsideSpan(rest, gap, separator) : safeCut(rest, limit);
    pieces.push(rest.slice(0, cut));
    rest = rest.slice(gap > 0 ? cut + 1 : cut);
  }
  return [...pieces, rest];
}

/** Moves a cut between words to before the inline code or link that it would break, if there is room. */
function outsideSpan(text: string, gap: number, separator: string): number {
  if (separator !== " ") return gap;
  const spans = text
    .slice(0, gap + 500)
    .matchAll(/\\.|`[^`]+`|\*\*[^*]+\*\*|\[[^[\]]*\]\([^()]*\)|<[^<>]+>/g);
  const broken = [...spans].find((span) => span.index < gap && gap < span.index + span[0].length);
  const earlier = broken ? text.lastIndexOf(" ", broken.index) : gap;
  return earlier > 0 ? earlier : gap;
}

/** Steps back from the middle of a surrogate pair, a backslash escape or an entity. */
function safeCut(text: string, limit: number): number {
  const atoms = text.slice(0, limit + 8).matchAll(/\\[^]|&#?\w{1,6};|[\u{10000}-\u{10ffff}]/gu);
  const broken = [...atoms].find((atom) => atom.index < limit && limit < atom.index + atom[0].length);
  if (!broken) return limit;
  return broken.index > 0 ? broken.index : limit;
}

/** The index of the first unit of the next part. A part is not left short for the sake of a better cut. */
function findCut(units: Unit[], start: number, limit: number): number {
  let best = { index: start + 1, rank: -Infinity };
  let length = -1;
  for (let index = start; index < units.length; index++) {
    const { text, rank } = units[index] ?? { text: "", rank: 0 };
    if (index > start) {
      if (rank === Infinity) return index;
      const worth = length < limit / 3 ? Math.min(rank, RANK.line) - 0.5 : rank;
      if (worth >= best.rank) best = { index, rank: worth };
    }
    length += text.length + 1;
    if (length > limit) return best.index;
  }
  return units.length;
}
