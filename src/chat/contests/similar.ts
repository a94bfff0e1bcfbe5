import type { Language } from "../../game/language.js";
import { fingerprintsOf } from "../../judge/likeness/fingerprints.js";
import { alikePairs, type Specimen } from "../../judge/likeness/pairs.js";
import type { Store } from "../../store/store.js";
import type { Call } from "../command.js";

export const SIMILAR_LIMITS = {
  /** For each challenge, from the top of the board. */
  solutions: 500,
  pairs: 200,
} as const;

/** Sources in memory at once. */
const BATCH = 50;
const KEPT_COMPARISONS = 8;

/** The accepted code that solved a challenge for an entrant. */
export interface Solved {
  id: number;
  owner: number;
  challengeId: string;
}

type Comparison = ReturnType<typeof alikePairs>;

/** So that turning a page costs nothing. They hold only numbers, and any change to the solves makes a new key. */
const comparisons = new WeakMap<Store, Map<string, Comparison>>();

export function compareSolutions(call: Call, contestId: number, solves: Solved[]): Comparison {
  const kept = comparisons.get(call.store) ?? new Map<string, Comparison>();
  comparisons.set(call.store, kept);
  const key = solves.map(({ id, owner }) => `${id}:${owner}`).join();
  const known = kept.get(key);
  if (known) return known;
  const comparison = specimensOf(call, contestId, solves).then((all) =>
    alikePairs(all, SIMILAR_LIMITS.pairs),
  );
  kept.set(key, comparison);
  comparison.catch(() => kept.delete(key));
  for (const old of [...kept.keys()].slice(0, -KEPT_COMPARISONS)) kept.delete(old);
  return comparison;
}

async function specimensOf(
  { store, catalog }: Call,
  contestId: number,
  solves: Solved[],
): Promise<Specimen[]> {
  const starters = new Map<string, Set<number>>();
  async function starterPrints(challengeId: string, language: Language): Promise<Set<number>> {
    const key = `${challengeId} ${language}`;
    const starter = catalog.get(challengeId)?.variants[language]?.starter ?? "";
    const prints = starters.get(key) ?? (await fingerprintsOf(language, starter));
    starters.set(key, prints);
    return prints;
  }

  const specimens: Specimen[] = [];
  for (let from = 0; from < solves.length; from += BATCH) {
    const batch = new Map(solves.slice(from, from + BATCH).map((one) => [one.id, one]));
    // One at a time, which leaves the judge a thread for its own parsing.
    for (const { id, language, source } of await store.contestRecords.sources(contestId, [...batch.keys()])) {
      const solve = batch.get(id);
      if (!solve) continue;
      const given = await starterPrints(solve.challengeId, language);
      const prints = Int32Array.from(await fingerprintsOf(language, source)).filter(
        (print) => !given.has(print),
      );
      specimens.push({ ...solve, language, prints });
    }
  }
  return specimens;
}
