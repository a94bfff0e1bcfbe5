import { LANGUAGE_FACTS, type Language } from "../../game/language.js";

/** "1 hint", "2,000 points". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "Go, Python or Rust". */
export function languageList(languages: readonly Language[]): string {
  const labels = languages.map((language) => LANGUAGE_FACTS[language].label);
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(labels);
}
