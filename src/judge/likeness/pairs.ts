import { setImmediate } from "node:timers/promises";
import type { Language } from "../../game/language.js";

const LIKENESS = {
  /** The share of two solutions' own fingerprints that both have. */
  least: 0.6,
  /** With fewer in common, two people may well have written the same. */
  leastShared: 60,
  /** A fingerprint is boilerplate once more different solutions have it than both of these allow. */
  commonCount: 4,
  commonShare: 0.2,
};

/** Code in one of these can be sent as the other. */
const FAMILY: Partial<Record<Language, Language>> = { c: "cpp", javascript: "typescript" };

export interface Specimen {
  id: number;
  /** An entrant, who has one solution to a challenge at most. */
  owner: number;
  challengeId: string;
  language: Language;
  /** Without the starter's. */
  prints: Int32Array;
}

export interface AlikePair {
  ids: [number, number];
  /** From 0 to 1. */
  likeness: number;
  shared: number;
}

/** The `most` that are most alike, and how many there are in all. It works in small steps. */
export async function alikePairs(
  specimens: Specimen[],
  most: number,
): Promise<{ pairs: AlikePair[]; total: number }> {
  const own: Specimen[] = [];
  for (const ones of groups(specimens, ({ owner }) => owner)) {
    // What somebody brings to several challenges is their template.
    const uses = tally(ones);
    own.push(...ones.map((one) => ({ ...one, prints: one.prints.filter((print) => uses.get(print) === 1) })));
    await setImmediate();
  }
  const pairs: AlikePair[] = [];
  let total = 0;
  for (const rivals of groups(own, (one) => `${one.challengeId} ${FAMILY[one.language] ?? one.language}`))
    for await (const found of pairsAmong(rivals)) {
      if (found.length === 0) continue;
      total += found.length;
      pairs.push(...found);
      pairs.sort((a, b) => b.likeness - a.likeness || b.shared - a.shared).splice(most);
    }
  return { pairs, total };
}

/** For each solution, its pairs with earlier ones. Only those that share a fingerprint are ever compared. */
async function* pairsAmong(rivals: Specimen[]): AsyncGenerator<AlikePair[]> {
  const isCommon = await boilerplateOf(rivals);
  const holders = new Map<number, number[]>();
  const earlier: { id: number; size: number }[] = [];
  for (const { id, prints: all } of rivals) {
    const prints = all.filter((print) => !isCommon(print));
    const inCommon = new Int32Array(earlier.length);
    for (const print of prints) {
      const places = holders.get(print) ?? [];
      for (const place of places) inCommon[place] = (inCommon[place] ?? 0) + 1;
      if (places.push(earlier.length) === 1) holders.set(print, places);
    }
    yield earlier.flatMap((other, place): AlikePair[] => {
      const shared = inCommon[place] ?? 0;
      const likeness = (2 * shared) / (other.size + prints.length);
      return shared >= LIKENESS.leastShared && likeness >= LIKENESS.least
        ? [{ ids: [other.id, id], likeness, shared }]
        : [];
    });
    earlier.push({ id, size: prints.length });
    await setImmediate();
  }
}

/** Identical solutions count once, or a copy that went round widely would pass for boilerplate. */
async function boilerplateOf(rivals: Specimen[]): Promise<(print: number) => boolean> {
  const seen = new Set<string>();
  const uses = new Map<number, number>();
  for (const one of rivals) {
    const key = `${one.prints.length} ${one.prints.reduce((sum, print) => sum + print, 0)}`;
    if (!seen.has(key)) tally([one], uses);
    seen.add(key);
    await setImmediate();
  }
  const most = Math.max(LIKENESS.commonCount, LIKENESS.commonShare * seen.size);
  return (print) => (uses.get(print) ?? 0) > most;
}

function tally(specimens: Specimen[], uses = new Map<number, number>()): Map<number, number> {
  for (const { prints } of specimens) for (const print of prints) uses.set(print, (uses.get(print) ?? 0) + 1);
  return uses;
}

function groups(specimens: Specimen[], keyOf: (one: Specimen) => string | number): Specimen[][] {
  const byKey = new Map<string | number, Specimen[]>();
  for (const one of specimens) {
    const group = byKey.get(keyOf(one)) ?? [];
    group.push(one);
    byKey.set(keyOf(one), group);
  }
  return [...byKey.values()];
}
