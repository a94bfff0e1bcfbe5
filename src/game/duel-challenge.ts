import type { Difficulty } from "./difficulty.js";
import type { Language } from "./language.js";
import type { Candidate } from "./rotation.js";

/** How many of a player's latest submissions tell their language. */
export const LANGUAGE_SAMPLE = 20;

export interface Needs {
  difficulty: Difficulty | null;
  /** Each player's usual one; undefined for a newcomer. */
  languages: readonly (Language | undefined)[];
  /** Tried by one of the players, or kept for another round. */
  taken: ReadonlySet<string>;
}

/** The commonest, and among equals the latest. `used` begins with the latest. */
export function usualLanguage(used: readonly Language[]): Language | undefined {
  const times = (language: Language): number => used.filter((one) => one === language).length;
  return used.toSorted((a, b) => times(b) - times(a))[0];
}

/** A newcomer may write anything, so theirs must take every language that is judged here. */
export function duelChallenges(catalogue: readonly Candidate[], needs: Needs): string[] {
  const published = catalogue.filter(({ draft, languages }) => !draft && languages.length > 0);
  const every = [...new Set(published.flatMap(({ languages }) => languages))];
  const wanted = needs.languages.flatMap((language) => language ?? every);
  return published
    .filter(({ id, difficulty }) => !needs.taken.has(id) && difficulty === (needs.difficulty ?? difficulty))
    .filter(({ languages }) => wanted.every((language) => languages.includes(language)))
    .map(({ id }) => id);
}
