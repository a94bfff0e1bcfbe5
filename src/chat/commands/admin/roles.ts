import { allOf } from "../../../game/lists.js";
import { quote } from "../../../game/quote.js";
import { Refusal } from "../../../game/refusal.js";
import { LEVEL_STEPS, STREAK_STEPS } from "../../../game/roles.js";
import type { Command } from "../../command.js";
import { lines, note, show, text } from "../../views/blocks.js";
import { roleProblems, roleStatus } from "./role-status.js";

const NAME = "challenge-admin roles";

function steps(ladder: number[]): string {
  return allOf(ladder.toReversed().map(String));
}

export const adminRoles: Command = {
  name: NAME,
  description: "Give Discord roles for streaks, levels and the season's champion",
  adminOnly: true,
  options: [{ name: "state", description: "Turn the roles on or off", kind: "word", choices: ["on", "off"] }],
  async run(call) {
    const { store, member, roleKeeper, jobs, at } = call;
    if (!roleKeeper)
      throw new Refusal("Roles are for Discord only. Here, /challenge stats shows streaks and levels.");
    const state = call.options.state?.trim().toLowerCase();
    const before = await store.roles.of(member.communityId);
    if (state === undefined) {
      const next = before.on ? "off" : "on";
      return show({
        blocks: await roleStatus(call),
        buttons: [{ label: `Turn roles ${next}`, invocation: { command: NAME, options: { state: next } } }],
      });
    }
    if (state !== "on" && state !== "off") throw new Refusal(`Roles can be on or off, not ${quote(state)}.`);
    if (state === "off" && before.roles.length === 0) throw new Refusal("Roles are already off.");

    await store.roles.turn(member, state === "on", at);
    const problems = await roleProblems(await store.roles.of(member.communityId), roleKeeper);
    jobs.wakePosting();
    const news =
      state === "on"
        ? [
            text(
              `Roles are on: for streaks of ${steps(STREAK_STEPS)} days, levels ${steps(LEVEL_STEPS)}, ` +
                "and the last season's champion. Past play counts.",
            ),
            note("They have no permissions. You may rename and colour them."),
          ]
        : [text("Roles are off. The bot deletes the roles that it made, and no others.")];
    return show({
      tone: problems.length > 0 ? "bad" : "good",
      blocks: [...news, ...(problems.length > 0 ? [lines(problems)] : [])],
    });
  },
};
