import { createHash } from "node:crypto";
import type { Challenge } from "../../catalog/challenge.js";
import { type Language, parseLanguage } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import type { Held } from "../../store/submissions/held-code.js";
import { UNNAMED } from "../../store/submissions/unnamed.js";
import type { Call } from "../command.js";
import { buttonOption, type OptionDefinition } from "../definition.js";
import { checkSize } from "../paste/source.js";
import { isFlattened, languageOf, solutionIn } from "../solution.js";
import { findTarget, type WhichChallenge } from "../target.js";
import type { Reply } from "../view.js";
import { show, text } from "../views/blocks.js";
import { languageButton } from "../views/round.js";
import { askWhich, readUnnamed } from "../which-challenge.js";
import { arrivalOf, limitsOf, queue, turnAway } from "./queue.js";

// Code whose language or challenge cannot be told is kept while its author is asked, and counts from its arrival.

export const HELD_OPTION: OptionDefinition = buttonOption(
  "held",
  "The code that waits for its challenge is meant",
);

const SAVED = "Your code is saved, and counts from now.";

export async function askLanguage({ store, member }: Call, challenge: Challenge, held: Held): Promise<Reply> {
  await store.heldCode.hold(member, held);
  return show({
    blocks: [text(`Which language is this in? ${SAVED}`)],
    buttons: challenge.languages.map((one) => languageButton("submit", challenge.id, one)),
  });
}

/** The answer adds nothing but the language. */
export async function submitHeld(
  call: Call,
  challenge: Challenge,
  held: Held,
  language: Language,
): Promise<Reply> {
  const { code, repairNote: note, ...arrival } = held;
  const roundId = held.standing
    ? held.roundId
    : (await findTarget({ ...call, at: held.arrivedAt, options: { challenge: challenge.id } })).round?.id;
  const solution = await solutionIn(language, { code, note: note ?? undefined }, call, challenge);
  // It was within the rate when it arrived.
  return queue(
    call,
    challenge,
    { ...solution, ...arrival, language, roundId, answeredAt: call.at },
    { queueLength: call.limits.queueLength },
  );
}

/** Without code, each button opens its challenge's form. */
export async function askChallenge(call: Call, which: WhichChallenge): Promise<Reply> {
  const { store, member, request, options, at } = call;
  if (options.code === undefined && !request.file) return askWhich("submit", which);

  const arrival = { requestId: request.id, arrivedAt: at, challengeId: UNNAMED };
  const admission = await store.submissions.admit(member, arrival, limitsOf(call));
  if (admission.kind !== "admitted") return turnAway(call, admission);
  const sent = await readUnnamed(call, which);
  const earlier = await store.heldCode.find(member, UNNAMED, at);
  await store.heldCode.hold(member, {
    ...arrival,
    code: sent.code,
    language: sent.language,
    repairNote: sent.note,
    flattened: isFlattened(call),
    fromMessage: request.via === "message",
  });
  const replaces =
    earlier && earlier.requestId !== request.id
      ? " It replaces the code that you were asked about before."
      : "";
  return askWhich("submit", which, `Which challenge is this for? ${SAVED}${replaces}`, {
    held: markOf(request.id),
  });
}

/** Short enough for a button, so that the answer to an earlier question submits no later code. */
function markOf(requestId: string): string {
  return createHash("sha256").update(requestId).digest("hex").slice(0, 6);
}

/** The answer to `askChallenge`, which may raise the question of the language. */
export async function submitUnnamed(call: Call): Promise<Reply> {
  const unnamed = await call.store.heldCode.find(call.member, UNNAMED, call.at);
  if (!unnamed || markOf(unnamed.requestId) !== call.options.held)
    throw new Refusal("That code has been submitted, or is no longer kept; send it again if need be.");
  const then = { ...call, at: unnamed.arrivedAt };
  const target = await findTarget(then);
  const { challenge } = target;
  const sent = checkSize({ code: unnamed.code, language: parseLanguage(unnamed.language ?? "") }, challenge);
  const held = { ...unnamed, ...arrivalOf(then, target), requestId: unnamed.requestId };
  const language = await languageOf(call, challenge, sent);
  return language ? submitHeld(call, challenge, held, language) : askLanguage(call, challenge, held);
}
