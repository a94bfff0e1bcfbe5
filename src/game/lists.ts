const [AND, OR] = [new Intl.ListFormat("en-GB"), new Intl.ListFormat("en-GB", { type: "disjunction" })];

/** "a, b and c". */
export function allOf(words: Iterable<string>): string {
  return AND.format(words);
}

/** "a, b or c". */
export function either(words: Iterable<string>): string {
  return OR.format(words);
}
