import { phaseAt } from "../../../game/contest.js";
import { either } from "../../../game/lists.js";
import { quote } from "../../../game/quote.js";
import { Refusal } from "../../../game/refusal.js";
import type { Contest } from "../../../store/contests/contest.js";
import type { Command } from "../../command.js";
import { CONTEST_OPTION, findContest, SUGGEST_CONTEST } from "../../contests/find.js";
import { bold, show, text } from "../../views/blocks.js";

export const contestCancel: Command = {
  name: "contest cancel",
  description: "Call off a contest that has not ended",
  adminOnly: true,
  options: [{ ...CONTEST_OPTION, description: "A contest's name, where there are several" }],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, member, options, at } = call;
    const isUnfinished = (one: Contest): boolean => !["final", "cancelled"].includes(phaseAt(one, at));
    const unfinished = (await store.contests.list(member, at)).filter(isUnfinished);
    // It cannot be undone, so it is never a guess.
    if (options.contest === undefined && unfinished.length > 1)
      throw new Refusal(`Name the contest to cancel: ${either(unfinished.map(({ name }) => quote(name)))}.`);
    const contest = await findContest(call, isUnfinished);
    if (!(await store.contests.cancel(contest.id, at)))
      throw new Refusal(`That contest has ${contest.cancelledAt ? "been cancelled" : "ended"} already.`);
    call.jobs.wakePosting();
    return show({ tone: "good", blocks: [text("Cancelled ", bold(contest.name), ". It gets no podium.")] });
  },
};
