import { byRotation, judgeableLanguages } from "../../jobs/rotate.js";
import type { Command } from "../command.js";
import { challengeOf } from "../target.js";
import { show } from "../views/blocks.js";
import { roundView } from "../views/round.js";

export const today: Command = {
  name: "challenge today",
  description: "Show this channel's open challenge",
  options: [],
  async run(call) {
    const round = await call.store.rounds.ensureOpen({
      place: call.member,
      at: call.at,
      choose: byRotation(call),
    });
    const challenge = challengeOf(call.catalog, round);
    return show(roundView(challenge, judgeableLanguages(call.judge, challenge), round.closesAt));
  },
};
