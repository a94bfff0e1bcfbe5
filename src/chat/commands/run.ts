import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS } from "../../game/language.js";
import { RUN_LIMITS } from "../../game/limits.js";
import { Refusal } from "../../game/refusal.js";
import type { Run } from "../../store/submissions/runs.js";
import type { Rejection } from "../../store/submissions/new-submission.js";
import type { Call, Command } from "../command.js";
import { findKeptRun, KEPT_RUN_OPTION } from "../kept-run.js";
import { readInput } from "../paste/input.js";
import { finishSource } from "../paste/source.js";
import { lastSent, runForm } from "../run-form.js";
import { isFlattened, languageOf, readSent, requireJudge } from "../solution.js";
import { CHALLENGE_OPTION, findLanguage, findTarget, LANGUAGE_OPTION, namedChallenge } from "../target.js";
import type { Reply } from "../view.js";
import { bold, show, text } from "../views/blocks.js";
import { preparingBlocks } from "../views/preparing.js";
import { count } from "../views/wording.js";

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
    const challenge = kept
      ? namedChallenge(call.catalog, kept.challengeId)
      : (await findTarget(call)).challenge;
    if (kept && options.language !== undefined) {
      const { source, repairNote, flattened } = kept;
      const language = findLanguage(call, challenge);
      return queue(call, challenge, { source, repairNote, flattened, language, input: input ?? kept.input });
    }
    if (options.code === undefined && !request.file && request.via !== "form")
      return { kind: "form", form: await runForm(call, challenge, kept) };

    const sent = await readSent(call, challenge);
    const language = await languageOf(call, challenge, sent, (await lastSent(call, challenge))?.language);
    const code = { source: sent.code, repairNote: sent.note, flattened: isFlattened(call) };
    return queue(call, challenge, { ...code, language, input });
  },
};

/** Without a language, the code is only kept while the player is asked. */
async function queue(
  call: Call,
  challenge: Challenge,
  sent: Omit<Run, "id" | "challengeId" | "arrivedAt">,
): Promise<Reply> {
  const { store, member, request, limits, at } = call;
  const { language, source, repairNote, input } = sent;
  if (language) requireJudge(call, challenge, language);
  const repaired =
    language && (await finishSource({ code: source, note: repairNote ?? undefined }, language));
  const arrival = { requestId: request.id, replyTo: request.replyTo, arrivedAt: at };
  const receipt = await store.runs.add(
    member,
    { ...sent, ...repaired, ...arrival, challengeId: challenge.id },
    // Whoever is at the terminal runs the bot.
    member.platform === "terminal" ? undefined : limits.runsPerMinute,
  );
  if (receipt.kind !== "stored") return turnAway(call, receipt);
  if (!language) {
    const buttons = challenge.languages.map((one) => ({
      label: LANGUAGE_FACTS[one].label,
      invocation: { command: run.name, options: { language: one, run: String(receipt.id) } },
    }));
    return show({ blocks: [text("Which language is this in? Your code is saved.")], buttons });
  }
  call.jobs.wakeRuns();
  const on = input === undefined ? "the visible tests" : "your input";
  const opening = `Running your ${LANGUAGE_FACTS[language].label} code for `;
  const blocks = [
    text(opening, bold(challenge.title), ` on ${on}…`),
    ...preparingBlocks(call.judge, { challenge, language }, "Your code runs as soon as that is done."),
  ];
  return { kind: "view", view: { blocks }, awaitsVerdict: true };
}

function turnAway({ limits }: Call, rejection: Rejection): Reply {
  if (rejection.kind === "repeat") return show({ blocks: [text("That run has already been received.")] });
  const cause = {
    too_fast: `The limit is ${count(limits.runsPerMinute, "run")} a minute`,
    queue_full: `${count(RUN_LIMITS.queueLength, "run")} are waiting already`,
    share_full: "This community has its full share of runs waiting already",
  }[rejection.kind];
  const seconds = rejection.kind === "too_fast" ? Math.ceil(rejection.waitMs / 1000) : 30;
  throw new Refusal(`${cause}; run this again in ${count(seconds, "second")}. You can still submit.`);
}
