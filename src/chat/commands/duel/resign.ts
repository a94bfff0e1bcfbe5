import type { Command } from "../../command.js";
import { DUEL_OPTION, numberedDuel, onTime } from "../../duels/calls.js";
import { afterButtons, standingBlock } from "../../duels/views.js";
import { text } from "../../views/blocks.js";

export const duelResign: Command = {
  name: "duel resign",
  description: "Give up your duel, or withdraw from one that has not started",
  options: [{ ...DUEL_OPTION, name: "invitation" }],
  run: onTime(async (call) => {
    const { store, member, options, at } = call;
    const { id, open, startsAt } = await store.duels.resign(
      member,
      at,
      await numberedDuel(call, options.invitation),
    );
    if (!startsAt)
      return { blocks: [text(open ? "You left the open duel." : "You withdrew the invitation.")] };
    const duel = await store.duels.get(id);
    if (duel.outcome === null)
      return { blocks: [text("You resigned. The result will be in the duel's post.")] };
    return { blocks: [text("You resigned."), standingBlock(duel)], buttons: afterButtons(id) };
  }),
};
