import type { Challenge } from "../../catalog/challenge.js";
import type { Run } from "../../store/submissions/runs.js";
import { UNNAMED } from "../../store/submissions/unnamed.js";
import type { Call, Command } from "../command.js";
import { readInput } from "../paste/input.js";
import { checkSize, type Sent } from "../paste/source.js";
import { lastSent, runForm } from "../running/form.js";
import { findKeptRun, KEPT_RUN_OPTION } from "../running/kept.js";
import { askChallenge, queueRun } from "../running/queue.js";
import { isFlattened, languageOf, readSent } from "../solution.js";
import {
  CHALLENGE_OPTION,
  findLanguage,
  findTarget,
  LANGUAGE_OPTION,
  namedChallenge,
  WhichChallenge,
} from "../target.js";
import type { Reply } from "../view.js";
import { findTargetOrChoices } from "../which-challenge.js";

export const run: Command = {
  name: "challenge run",
  description: "Try your code on your own input or the visible tests; with no code, opens a form",
  options: [
    CHALLENGE_OPTION,
    { name: "code", description: "Your code, as a code block", kind: "code" },
    { name: "file", description: "Your code, as a file", kind: "file" },
    LANGUAGE_OPTION,
    { name: "input", description: "Its standard input; the visible tests run if left out", kind: "text" },
    KEPT_RUN_OPTION,
  ],
  async run(call) {
    const { request, options } = call;
    const input = options.input === undefined ? undefined : readInput(options.input);
    const kept = await findKeptRun(call);
    if (kept) return runKept(call, kept, input ?? kept.input);
    const target = await findTargetOrChoices(call);
    if (target instanceof WhichChallenge) return askChallenge(call, target, input);
    const { challenge } = target;
    if (options.code === undefined && !request.file && request.via !== "form")
      return { kind: "form", form: await runForm(call, challenge) };
    return runSent(call, challenge, await readSent(call, challenge), { flattened: isFlattened(call), input });
  },
};

async function runSent(
  call: Call,
  challenge: Challenge,
  sent: Sent,
  rest: Pick<Run, "flattened" | "input">,
): Promise<Reply> {
  const language = await languageOf(call, challenge, sent, (await lastSent(call, challenge))?.language);
  return queueRun(call, challenge, { source: sent.code, repairNote: sent.note, language, ...rest });
}

/** A button answers the question of the code's challenge or of its language, or else opens the form with it. */
async function runKept(call: Call, kept: Run, input: string | undefined): Promise<Reply> {
  const { source, repairNote, flattened } = kept;
  if (kept.challengeId === UNNAMED) {
    const { challenge } = await findTarget(call);
    const sent = checkSize(
      { code: source, language: kept.language, note: repairNote ?? undefined },
      challenge,
    );
    return runSent(call, challenge, sent, { flattened, input });
  }
  const challenge = namedChallenge(call.catalog, kept.challengeId);
  if (call.options.language === undefined)
    return { kind: "form", form: await runForm(call, challenge, kept) };
  const language = findLanguage(call, challenge);
  return queueRun(call, challenge, { source, repairNote, flattened, language, input });
}
