import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { candidatesOf } from "../../jobs/rotate.js";
import type { Duel } from "../../store/duels/duel.js";
import type { Stock } from "../../store/duels/start.js";
import type { Call, Command } from "../command.js";
import type { OptionDefinition } from "../definition.js";
import type { View } from "../view.js";
import { moment, note, show, text } from "../views/blocks.js";
import { nameSpan, withdrawButton } from "./views.js";

export const DUEL_OPTION: OptionDefinition = {
  name: "duel",
  description: "The duel's number",
  kind: "word",
  unlisted: true,
};

/** A command sees the duels as they are at this moment, and its changes reach the clock and the channel. */
export function onTime(act: (call: Call) => Promise<View>): Command["run"] {
  return async (call) => {
    await call.jobs.turnDuels();
    const view = await act(call);
    call.jobs.wakePosting();
    void call.jobs.turnDuels();
    return show(view);
  };
}

export function stockOf(call: Call): Stock {
  return { candidates: candidatesOf(call), at: call.at };
}

/** The duel that a button names. */
export async function numberedDuel({ store, member }: Call, typed?: string): Promise<number | undefined> {
  if (typed === undefined) return undefined;
  if (/^\d{1,9}$/.test(typed) && (await store.duels.exists(member, Number(typed)))) return Number(typed);
  throw new Refusal(`There is no duel ${quote(typed)} here.`);
}

/** For somebody who has just offered or joined a duel. It never names the challenge, which all must see at once. */
export function seatedView({ member }: Call, duel: Duel): View {
  const { id, open, startsAt, endsAt, outcome, inviteeName, channelId } = duel;
  if (outcome !== null) return { blocks: [text("That duel is over.")] };
  const where = channelId === member.channelId ? "this channel" : "the channel where it was offered";
  const next = note(
    `The challenge is posted in ${where}. /duel show repeats it, and /submit sends your code.`,
  );
  if (startsAt) return { tone: "good", blocks: [text("The duel is on."), next] };
  const words = open
    ? ["You are in the open duel. If anybody else is, it starts "]
    : [
        "You have invited ",
        nameSpan({ name: inviteeName ?? "" }),
        ", who can answer with /duel accept until ",
      ];
  return {
    tone: "good",
    blocks: [text(...words, ...moment(endsAt), "."), next],
    buttons: [withdrawButton(open ? "Leave" : "Withdraw", id)],
  };
}
