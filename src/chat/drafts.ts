import type { Catalog, Challenge } from "../catalog/challenge.js";
import type { Services } from "../jobs/services.js";
import type { Member } from "../store/people/members.js";

/** The catalogue as one person may see it. A member sees a draft only once it is posted, or its contest starts. */
export async function catalogFor(
  { catalog, store, now }: Services,
  member: Member,
  isOrganiser: () => Promise<boolean>,
): Promise<Catalog> {
  const drafts = catalog.all().flatMap(({ id, draft }) => (draft ? [id] : []));
  const hasDrafts = drafts.length > 0;
  if (hasDrafts && (await isOrganiser())) return catalog;
  const known = new Set(
    hasDrafts
      ? [
          ...(await store.rounds.history(member, drafts)).keys(),
          ...(await store.contests.revealed(member, now())),
        ]
      : [],
  );
  const isShown = ({ id, draft }: Challenge): boolean => !draft || known.has(id);
  return {
    all: () => catalog.all().filter(isShown),
    get(id) {
      const challenge = catalog.get(id);
      return challenge && isShown(challenge) ? challenge : undefined;
    },
    problems: () => catalog.problems(),
  };
}
