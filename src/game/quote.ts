const LONGEST = 40;

/** A person's text, on one line and short enough to stand in a sentence. */
export function shorten(typed: string): string {
  const line = typed.trim().replace(/\s+/g, " ");
  return line.length > LONGEST ? `${line.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, "")}…` : line;
}

/** What a person typed, as a refusal repeats it. */
export function quote(typed: string): string {
  return `"${shorten(typed)}"`;
}
