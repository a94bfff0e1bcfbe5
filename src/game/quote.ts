const LONGEST = 40;

/** What a person typed, on one line and short enough to repeat in a refusal. */
export function quote(typed: string): string {
  const line = typed.trim().replace(/\s+/g, " ");
  return `"${line.length > LONGEST ? `${line.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, "")}…` : line}"`;
}
