/** Of all the texts that one cache keeps. What was parsed from them takes about as much again. */
const MOST_CHARACTERS = 8_000_000;
/** What an entry costs beside its texts, so that many small ones are bounded too. */
const ENTRY_CHARACTERS = 2000;

export type ParsedOnce<Parsed> = (name: string, texts: string[], parse: () => Parsed) => Parsed;

/**
 * A cache that gives the same object for a name while its texts are the same, and forgets the least recently used.
 * It compares the texts themselves, since a file can change without a new size or date.
 */
export function parsedOnce<Parsed>(mostCharacters: number = MOST_CHARACTERS): ParsedOnce<Parsed> {
  const entries = new Map<string, { texts: string[]; size: number; parsed: Parsed }>();
  let total = 0;

  function forget(name: string): void {
    total -= entries.get(name)?.size ?? 0;
    entries.delete(name);
  }

  return (name, texts, parse) => {
    const known = entries.get(name);
    forget(name);
    const same = known?.texts.length === texts.length && known.texts.every((text, n) => text === texts[n]);
    const entry = same
      ? known
      : { texts, size: texts.reduce((sum, text) => sum + text.length, ENTRY_CHARACTERS), parsed: parse() };
    // The newest stays whatever its size: the largest tests are the slowest to parse.
    for (const oldest of entries.keys()) {
      if (total + entry.size <= mostCharacters) break;
      forget(oldest);
    }
    entries.set(name, entry);
    total += entry.size;
    return entry.parsed;
  };
}
