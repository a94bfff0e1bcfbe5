import { Refusal } from "../../../game/refusal.js";
import { judgeableLanguages } from "../../../jobs/rotate.js";
import type { Command } from "../../command.js";
import { onTime, seatedView } from "../../duels/calls.js";
import { duelPost } from "../../duels/views.js";
import { text } from "../../views/blocks.js";

export const duelShow: Command = {
  name: "duel show",
  description: "See your duel's challenge and how it stands, or how your last one ended",
  options: [],
  run: onTime(async (call) => {
    const { store, catalog, judge, member } = call;
    const id = (await store.duels.current(member))?.id ?? (await store.duels.latest(member));
    if (id === undefined)
      throw new Refusal("You have had no duel yet; /duel invite or /duel open starts one.");
    const duel = await store.duels.get(id);
    if (duel.challengeId === null) return seatedView(call, duel);
    const { posted } = await store.raceMessages.find({ ...duel, kind: "duel", part: "post" });
    if (!posted && duel.outcome === null)
      return { blocks: [text("The challenge is about to be posted, for all players at once.")] };
    const challenge = catalog.get(duel.challengeId);
    const { blocks, buttons } = duelPost(
      duel,
      challenge,
      challenge ? judgeableLanguages(judge, challenge) : [],
    );
    return { blocks, buttons };
  }),
};
