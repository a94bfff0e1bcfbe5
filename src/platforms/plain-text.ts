const CONTROLS = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u206a-\u206f\ufeff\ufff9-\ufffb]/gu;

/**
 * Removes the characters that could reorder the text around them or drive a terminal. Newlines, tabs and the
 * joiners that some scripts and emoji need all stay. Half of a surrogate pair, which is no text, becomes U+FFFD.
 */
export function stripControls(text: string): string {
  return text
    .replace(/[\u2028\u2029]/g, "\n")
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(CONTROLS, "");
}

/** What an entity such as `&#8804;` shows. It brings back no control character, and no half of a pair. */
export function characterAt(point: number): string {
  return stripControls(String.fromCodePoint(point));
}
