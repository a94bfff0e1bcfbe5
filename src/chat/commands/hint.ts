import { pointsFor } from "../../game/points.js";
import { Refusal } from "../../game/refusal.js";
import type { Command } from "../command.js";
import { CHALLENGE_OPTION, findTarget } from "../target.js";
import type { Block } from "../view.js";
import { bold, heading, note, show, text } from "../views/blocks.js";
import { challengeButton, submitButton } from "../views/round.js";
import { count } from "../views/wording.js";

export const hint: Command = {
  name: "challenge hint",
  description: "Take the next hint, for a tenth of the points",
  options: [CHALLENGE_OPTION],
  async run(call) {
    const { id, title, hints, difficulty } = (await findTarget(call)).challenge;
    if (hints.length === 0) throw new Refusal(`${title} has no hints.`);
    const taken = await call.store.hints.take(
      { playerId: call.member.playerId, challengeId: id, requestId: call.request.id, at: call.at },
      hints.length,
    );
    const shown = hints
      .slice(0, taken)
      .flatMap((source, index): Block[] => [
        text(bold(`Hint ${index + 1} of ${hints.length}`)),
        { kind: "markdown", source },
      ]);
    const worth = `${pointsFor(difficulty, taken)} of ${count(pointsFor(difficulty), "point")}`;
    return show({
      blocks: [
        heading(title),
        ...shown,
        note(`Solving it in a round now earns ${worth}. Points that you already have stay yours.`),
      ],
      buttons: [
        submitButton(id),
        ...(taken < hints.length ? [challengeButton("Next hint", "challenge hint", id)] : []),
      ],
    });
  },
};
