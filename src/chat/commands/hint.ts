import { pointsFor } from "../../game/points.js";
import { Refusal } from "../../game/refusal.js";
import type { Command } from "../command.js";
import { CHALLENGE_OPTION, findSpoilerTarget } from "../target.js";
import type { Block } from "../view.js";
import { bold, heading, note, show, text } from "../views/blocks.js";
import { challengeButton, submitButton } from "../views/round.js";
import { count } from "../views/wording.js";

export const hint: Command = {
  name: "challenge hint",
  description: "Take the next hint, for a tenth of the points; free once you have solved it",
  options: [CHALLENGE_OPTION],
  async run(call) {
    const { store, member, request, at } = call;
    const { id, title, hints, difficulty } = (await findSpoilerTarget(call, "its hints")).challenge;
    if (hints.length === 0) throw new Refusal(`${title} has no hints.`);
    const { solved, looked } = await store.solutions.progress(member, id, at);
    // Free hints are recorded too, since a rejudge may overturn the solve that made them free.
    const taken = await store.hints.take(
      { playerId: member.playerId, challengeId: id, requestId: request.id, at },
      hints.length,
      solved ? hints.length : 1,
    );
    const shown = hints
      .slice(0, taken)
      .flatMap((source, index): Block[] => [
        text(bold(`Hint ${index + 1} of ${hints.length}`)),
        { kind: "markdown", source },
      ]);
    const worth = `${pointsFor(difficulty, taken)} of ${count(pointsFor(difficulty), "point")}`;
    const cost = solved
      ? "You have solved this, so its hints are free."
      : looked
        ? `You looked at solutions, so its next round earns nothing. One in a later month earns ${worth}.`
        : `Solving it in a round now earns ${worth}.`;
    return show({
      blocks: [heading(title), ...shown, note(cost)],
      buttons: [
        submitButton(id),
        ...(taken < hints.length ? [challengeButton("Next hint", "challenge hint", id)] : []),
      ],
    });
  },
};
