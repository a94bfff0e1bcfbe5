import { periodKeys } from "../../game/calendar.js";
import { phaseAt } from "../../game/contest.js";
import { nameKey } from "../../game/names.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Contest } from "../../store/contests/contest.js";
import type { Call, Suggest } from "../command.js";
import type { OptionDefinition } from "../definition.js";
import { PHASE_WORDS } from "./views.js";

export const CONTEST_OPTION: OptionDefinition = {
  name: "contest",
  description: "A contest's name; the running, next or latest one if left out",
  kind: "text",
  suggests: true,
};

/** Where several have had one name, all but the first go by their numbers. */
export const SUGGEST_CONTEST: Record<string, Suggest> = {
  async contest({ store, member, typed, now }) {
    const all = await store.contests.list(member, now());
    return all
      .map((contest) => {
        const isFirst = all.find(({ name }) => nameKey(name) === nameKey(contest.name)) === contest;
        const short = Array.from(contest.name).slice(0, 30).join("");
        const value = isFirst && contest.name.length <= 60 ? contest.name : `#${contest.id}`;
        const day = periodKeys(contest.startsAt, member.zone).today;
        const facts = [
          value,
          ...(value === contest.name ? [] : [short]),
          PHASE_WORDS[phaseAt(contest, now())],
          day,
        ];
        return { label: facts.join(" · "), value };
      })
      .filter(({ label }) => nameKey(label).includes(nameKey(typed)));
  },
};

/** The named contest, or else the most relevant one that `suits`, or else the most relevant. */
export async function findContest(
  { store, member, options, at }: Call,
  suits: (contest: Contest) => boolean = () => true,
): Promise<Contest> {
  const typed = options.contest?.trim();
  const number = /^#(\d{1,9})$/.exec(typed ?? "")?.[1];
  const numbered = number === undefined ? undefined : await store.contests.withId(member, Number(number));
  if (numbered) return numbered;
  const all = await store.contests.list(member, at);
  const named = all.filter(({ name }) => typed === undefined || nameKey(name) === nameKey(typed));
  const contest = named.find(suits) ?? named[0];
  if (contest) return contest;
  throw new Refusal(
    typed === undefined || all.length === 0
      ? "There has been no contest here; an organiser makes one with /contest create."
      : `There is no contest ${quote(typed)}; /contest show lists them.`,
  );
}
