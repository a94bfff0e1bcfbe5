import { phaseAt, takesEntries } from "../../../game/contest.js";
import { Refusal } from "../../../game/refusal.js";
import type { Command } from "../../command.js";
import { CONTEST_OPTION, findContest, SUGGEST_CONTEST } from "../../contests/find.js";
import { challengeList, readButtons } from "../../contests/views.js";
import type { Span } from "../../view.js";
import { bold, moment, note, show, text } from "../../views/blocks.js";

export const contestJoin: Command = {
  name: "contest join",
  description: "Take part in a contest, also after its start",
  options: [CONTEST_OPTION],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, member, at } = call;
    const joined = await store.contestants.contestsOf(member);
    const contest = await findContest(call, (one) => takesEntries(phaseAt(one, at)) && !joined.has(one.id));
    const { again, team, wasGuest } = await store.contestants.join(member, contest.id, at);
    call.jobs.wakePosting();
    const side: Span[] = team === undefined ? [] : [", for ", bold(team)];
    const opening = [again ? "You are already in " : "You are in ", bold(contest.name), ...side];
    if (at < contest.startsAt) {
      const change =
        team === undefined ? [] : [note("If you change your team before the start, join again.")];
      return show({
        tone: "good",
        blocks: [text(...opening, ". It starts ", ...moment(contest.startsAt), "."), ...change],
      });
    }
    const earlier = wasGuest ? " Of the code that you sent from outside it, only wrong tries count." : "";
    return show({
      tone: "good",
      blocks: [
        text(...opening, ". It ends ", ...moment(contest.endsAt), "."),
        challengeList(contest, call.catalog),
        note(`Your /submit to one of these counts, with minutes from the contest's start.${earlier}`),
      ],
      buttons: readButtons(contest),
    });
  },
};

export const contestLeave: Command = {
  name: "contest leave",
  description: "Withdraw from a contest",
  options: [CONTEST_OPTION],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, member, at } = call;
    const joined = await store.contestants.contestsOf(member);
    const contest = await findContest(call, (one) => takesEntries(phaseAt(one, at)) && joined.has(one.id));
    if (!(await store.contestants.leave(member, contest.id, at)))
      throw new Refusal("You are not in that contest.");
    call.jobs.wakePosting();
    const kept = contest.teams
      ? "Your tries stay with your team."
      : "If you join again, your tries come back.";
    return show({
      blocks: [text("You left ", bold(contest.name), at < contest.startsAt ? "." : `. ${kept}`)],
    });
  },
};
