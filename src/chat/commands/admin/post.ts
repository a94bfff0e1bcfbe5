import { Refusal } from "../../../game/refusal.js";
import { byRotation, problemWith } from "../../../jobs/rotate.js";
import type { Choose } from "../../../store/rounds/rounds.js";
import type { Call, Command } from "../../command.js";
import { CHALLENGE_OPTION, challengeOf, namedChallenge } from "../../target.js";
import { bold, note, show, text } from "../../views/blocks.js";
import { requireChannel } from "./require-channel.js";

export const adminPost: Command = {
  name: "challenge-admin post",
  description: "Open a round in this channel now, closing the open one",
  adminOnly: true,
  options: [{ ...CHALLENGE_OPTION, description: "A challenge's id; the next in rotation if left out" }],
  async run(call) {
    const { store, catalog, member, request, at } = call;
    requireChannel(request);
    const round = await store.rounds.postNow({ place: member, at, choose: chooser(call) }, request.id);
    call.jobs.wakePosting();
    return show({
      tone: "good",
      blocks: [
        text("Opened a round of ", bold(challengeOf(catalog, round).title), " in this channel."),
        note("If no post appears, /challenge-admin status says why."),
      ],
    });
  },
};

function chooser(call: Call): Choose {
  if (call.options.challenge === undefined) return byRotation(call);
  const challenge = namedChallenge(call.catalog, call.options.challenge);
  const problems = challenge.languages.map((language) => problemWith(call.judge, challenge, language));
  if (!problems.includes(undefined)) throw new Refusal(problems[0]);
  return ({ withheld }) => {
    const kind = withheld?.get(challenge.id);
    if (kind) throw new Refusal(`${challenge.title} is in a ${kind}; it can be posted once that has ended.`);
    return challenge.id;
  };
}
