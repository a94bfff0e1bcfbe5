import type { Suggestion } from "./bot.js";
import type { Suggest } from "./command.js";

/** Challenges whose id, title, difficulty or language holds each typed word; those whose id begins so come first. */
export const suggestChallenges: Suggest = async ({ catalog, typed }): Promise<Suggestion[]> => {
  const wanted = typed.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  return catalog
    .all()
    .filter(({ id, title, difficulty, languages }) => {
      const facts = [id, title, difficulty, ...languages].join(" ").toLowerCase();
      return words.every((word) => facts.includes(word));
    })
    .toSorted((a, b) => Number(b.id.startsWith(wanted)) - Number(a.id.startsWith(wanted)))
    .map(({ id, title, difficulty }) => {
      const label = `${id} · ${title} · ${difficulty}`;
      return { label: label.length <= 100 ? label : `${id} · ${difficulty}`, value: id };
    });
};
