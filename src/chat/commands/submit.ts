import { Refusal } from "../../game/refusal.js";
import type { Run } from "../../store/submissions/runs.js";
import { UNNAMED } from "../../store/submissions/unnamed.js";
import type { Call, Command } from "../command.js";
import { findKeptRun, KEPT_RUN_OPTION } from "../running/kept.js";
import { isFlattened, languageOf, readSent, requireJudge, solutionIn } from "../solution.js";
import { submitForm } from "../submitting/form.js";
import {
  askChallenge,
  askLanguage,
  HELD_OPTION,
  submitHeld,
  submitUnnamed,
} from "../submitting/questions.js";
import { arrivalOf, limitsOf, queue, turnAway } from "../submitting/queue.js";
import {
  CHALLENGE_OPTION,
  findLanguage,
  findTarget,
  LANGUAGE_OPTION,
  type Target,
  WhichChallenge,
} from "../target.js";
import type { Reply } from "../view.js";
import { findTargetOrChoices } from "../which-challenge.js";

export const submit: Command = {
  name: "submit",
  description: "Have your solution judged; with no code, opens a form",
  options: [
    CHALLENGE_OPTION,
    { name: "code", description: "Your solution, as a code block", kind: "code" },
    { name: "file", description: "Your solution, as a file", kind: "file" },
    LANGUAGE_OPTION,
    KEPT_RUN_OPTION,
    HELD_OPTION,
  ],
  async run(call) {
    const { request, options, store, member, at } = call;
    const ran = await findKeptRun(call);
    if (ran) return submitRun(call, ran);
    const isBare = options.code === undefined && !request.file;
    if (isBare && options.held !== undefined) return submitUnnamed(call);
    const target = await findTargetOrChoices(call);
    if (target instanceof WhichChallenge) return askChallenge(call, target);
    if (!isBare || request.via === "form" || request.via === "message") return submitSent(call, target);

    const { challenge } = target;
    const language = options.language === undefined ? undefined : findLanguage(call, challenge);
    const held = language && (await store.heldCode.find(member, challenge.id, at));
    if (!held) return { kind: "form", form: await submitForm(call, challenge) };
    return submitHeld(call, challenge, held, language);
  },
};

async function submitSent(call: Call, target: Target): Promise<Reply> {
  const { request, store, member } = call;
  const { challenge } = target;
  const arrival = arrivalOf(call, target);
  // A download takes a while, and a hint or a team that is taken meanwhile is not this code's.
  const early = request.file && (await store.submissions.admit(member, arrival, limitsOf(call)));
  if (early && early.kind !== "admitted") return turnAway(call, early);
  const sent = await readSent(call, challenge);
  const language = await languageOf(call, challenge, sent);
  if (language)
    return queue(call, challenge, {
      ...(await solutionIn(language, sent, call, challenge)),
      ...arrival,
      standing: early?.standing,
    });

  const admission = early ?? (await store.submissions.admit(member, arrival, limitsOf(call)));
  if (admission.kind !== "admitted") return turnAway(call, admission);
  return askLanguage(call, challenge, {
    code: sent.code,
    ...arrival,
    repairNote: sent.note,
    flattened: isFlattened(call),
    fromMessage: request.via === "message",
    standing: admission.standing,
  });
}

/** It counts from now, and not from when it was run. */
async function submitRun(call: Call, run: Run): Promise<Reply> {
  const { challengeId, language, source, repairNote, flattened } = run;
  if (challengeId === UNNAMED) throw new Refusal("That code has not been run; choose its challenge first.");
  if (!language) throw new Refusal("That code has not been run; choose its language first.");
  const target = await findTarget({ ...call, options: { challenge: challengeId } });
  requireJudge(call, target.challenge, language);
  return queue(call, target.challenge, {
    language,
    source,
    repairNote,
    flattened,
    ...arrivalOf(call, target),
  });
}
