/** Control characters, and those that draw nothing: zero-width marks, bidi marks, fillers, the Braille blank. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** The same for names that differ only in case, width, spacing or invisible characters. */
export function nameKey(name: string): string {
  const visible = name.replace(/[\t\n\r]/g, " ").replace(INVISIBLE, "");
  // Passing through upper case folds ß with ss, and the two sigmas.
  const folded = visible.normalize("NFKC").toLowerCase().toUpperCase().toLowerCase();
  return folded.normalize("NFKC").replace(/\s+/g, " ").trim();
}

/** Joiners stay, since emoji and several scripts need them. */
const CONTROLS = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2060]/gu;

/** A typed name on one line, without control characters. Undefined if nothing of it can be seen. */
export function visibleName(typed: string): string | undefined {
  const name = typed.replace(/\s+/g, " ").replace(CONTROLS, "").normalize("NFC").trim();
  return nameKey(name) === "" ? undefined : name;
}
