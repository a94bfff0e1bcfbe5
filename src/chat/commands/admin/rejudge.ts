import { Refusal } from "../../../game/refusal.js";
import type { Command } from "../../command.js";
import { CHALLENGE_OPTION, findTarget } from "../../target.js";
import { bold, note, show, text } from "../../views/blocks.js";
import { count } from "../../views/wording.js";

export const adminRejudge: Command = {
  name: "challenge-admin rejudge",
  description: "Judge a challenge's submissions again, and correct points and streaks",
  adminOnly: true,
  options: [CHALLENGE_OPTION],
  async run(call) {
    const { id, title } = (await findTarget(call)).challenge;
    const { waiting, skipped } = await call.store.rejudges.request(call.member, id, call.at);
    const skipping = `Skipped ${count(skipped, "failed submission")} whose code is no longer kept.`;
    if (waiting === 0 && skipped > 0)
      throw new Refusal(`${title} has no code left to judge here. ${skipping}`);
    if (waiting === 0) throw new Refusal(`${title} has no judged submissions here.`);
    call.jobs.wakeJudging();
    return show({
      tone: "good",
      blocks: [
        text(`Judging ${count(waiting, "submission")} to `, bold(title), " again, behind any new ones."),
        ...(skipped > 0 ? [text(skipping)] : []),
        note("Points and streaks follow the new verdicts. Only people whose verdict changes are told."),
      ],
    });
  },
};
