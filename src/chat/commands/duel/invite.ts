import { DIFFICULTIES } from "../../../game/difficulty.js";
import { quote } from "../../../game/quote.js";
import { Refusal } from "../../../game/refusal.js";
import type { Proposal } from "../../../store/duels/invitations.js";
import type { Call, Command } from "../../command.js";
import type { OptionDefinition } from "../../definition.js";
import { onTime, seatedView, stockOf } from "../../duels/calls.js";
import { readDifficulty, readInvitation } from "../../duels/invitee.js";
import type { View } from "../../view.js";
import { note } from "../../views/blocks.js";

const DIFFICULTY_OPTION: OptionDefinition = {
  name: "difficulty",
  description: "How hard the challenge is; any if left out",
  kind: "word",
  choices: DIFFICULTIES,
};

export const duelInvite: Command = {
  name: "duel invite",
  description: "Invite somebody to race you on a challenge that neither has tried",
  options: [
    { name: "person", description: "A mention or a name", kind: "text", required: true },
    DIFFICULTY_OPTION,
  ],
  run: onTime(async (call) => propose(call, await readInvitation(call))),
};

export const duelOpen: Command = {
  name: "duel open",
  description: "Start a race that up to eight may join within two minutes",
  options: [DIFFICULTY_OPTION],
  run: onTime((call) => propose(call, { difficulty: readDifficulty(call.options.difficulty) })),
};

async function propose(call: Call, proposal: Omit<Proposal, "requestId">): Promise<View> {
  const { store, member, request } = call;
  if (request.origin.isDirect)
    throw new Refusal(`A duel needs a channel that its players can see; use /${request.command} in one.`);
  const duel = await store.invitations.propose(member, { ...proposal, requestId: request.id }, stockOf(call));
  const view = seatedView(call, duel);
  const warnings = await call.postingProblems(request.origin.channelId);
  if (duel.inviteeName !== null && duel.inviteeId === null)
    warnings.push(
      `Nobody called ${quote(duel.inviteeName)} has played here yet, so whoever has that name can accept.`,
    );
  return { ...view, blocks: [...view.blocks, ...warnings.map((warning) => note(warning))] };
}
