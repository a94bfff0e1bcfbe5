import { shorten } from "../../../game/quote.js";
import { Refusal } from "../../../game/refusal.js";
import type { Duel } from "../../../store/duels/duel.js";
import type { Guest } from "../../../store/duels/invitations.js";
import type { Call, Command } from "../../command.js";
import type { OptionDefinition } from "../../definition.js";
import { DUEL_OPTION, numberedDuel, onTime, seatedView, stockOf } from "../../duels/calls.js";
import { duelButton } from "../../duels/views.js";
import { findPerson } from "../../named-person.js";
import type { View } from "../../view.js";
import { text } from "../../views/blocks.js";

const MOST_CHOICES = 10;

const OPTIONS: OptionDefinition[] = [
  { name: "person", description: "Whose invitation, if you have several", kind: "text" },
  DUEL_OPTION,
];

export const duelAccept: Command = {
  name: "duel accept",
  description: "Accept an invitation to a duel, or join an open one",
  options: OPTIONS,
  run: onTime((call) =>
    answer(call, "accept", async (guest, id) =>
      seatedView(call, await call.store.invitations.accept(guest, id, stockOf(call))),
    ),
  ),
};

export const duelDecline: Command = {
  name: "duel decline",
  description: "Decline an invitation to a duel",
  options: OPTIONS,
  run: onTime((call) =>
    answer(call, "decline", async (guest, id) => {
      await call.store.invitations.decline(guest, id, call.at);
      return { blocks: [text("You declined the duel.")] };
    }),
  ),
};

async function answer(
  call: Call,
  action: "accept" | "decline",
  act: (guest: Guest, id: number) => Promise<View>,
): Promise<View> {
  const guest = { ...call.member, userId: call.request.origin.userId };
  const numbered = await numberedDuel(call, call.options.duel);
  if (numbered !== undefined) return act(guest, numbered);
  const duels = await meant(call, guest, action === "accept");
  if (duels.length > 1) {
    const label = ({ racers }: Duel): string => shorten(racers[0]?.name ?? "");
    return {
      blocks: [text(`Whose duel do you ${action}?`)],
      buttons: duels.slice(0, MOST_CHOICES).map((duel) => duelButton(label(duel), action, duel.id)),
    };
  }
  // Their own duel explains why there is nothing to answer.
  const duel = duels[0] ?? (await call.store.duels.current(guest));
  if (duel?.startsAt) throw new Refusal("You are already in a duel; /duel show has its challenge.");
  if (duel) return act(guest, duel.id);
  throw new Refusal(
    "No invitation is waiting for you; one lapses after five minutes. /duel invite makes one.",
  );
}

/** An invitation goes before an open race. */
async function meant(call: Call, guest: Guest, withOpen: boolean): Promise<Duel[]> {
  const { person } = call.options;
  const host = person === undefined ? undefined : await findPerson(call, person);
  const duels = (await call.store.invitations.awaiting(guest, call.at)).filter(
    ({ racers }) => !host || racers.some(({ playerId }) => playerId === host.playerId),
  );
  const invitations = duels.filter(({ open }) => !open);
  if (invitations.length > 0 || !withOpen) return invitations;
  // A race in another channel may be one that they cannot see.
  return duels.filter(({ channelId }) => channelId === guest.channelId);
}
