import { LANGUAGES, type Language, parseLanguage } from "../game/language.js";
import { quote } from "../game/quote.js";
import { Refusal } from "../game/refusal.js";

export function languageOption(typed: string | undefined): Language | undefined {
  const language = typed === undefined ? undefined : parseLanguage(typed);
  if (typed === undefined || language) return language;
  throw new Refusal(`There is no language ${quote(typed)}; choose from: ${LANGUAGES.join(", ")}.`);
}
