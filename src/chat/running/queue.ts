import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS } from "../../game/language.js";
import { RUN_LIMITS } from "../../game/limits.js";
import { Refusal } from "../../game/refusal.js";
import type { Rejection } from "../../store/submissions/new-submission.js";
import type { Run } from "../../store/submissions/runs.js";
import { UNNAMED } from "../../store/submissions/unnamed.js";
import type { Call } from "../command.js";
import { finishSource } from "../paste/source.js";
import { isFlattened, requireJudge } from "../solution.js";
import type { WhichChallenge } from "../target.js";
import type { Reply } from "../view.js";
import { bold, show, text } from "../views/blocks.js";
import { preparingBlocks } from "../views/preparing.js";
import { count } from "../views/wording.js";
import { askWhich, readUnnamed } from "../which-challenge.js";

type Code = Omit<Run, "id" | "challengeId" | "arrivedAt">;

const COMMAND = "challenge run";

/** Without a language, the code is only kept while the player is asked. */
export async function queueRun(call: Call, challenge: Challenge, sent: Code): Promise<Reply> {
  const { language, source, repairNote, input } = sent;
  if (language) requireJudge(call, challenge, language);
  const repaired =
    language && (await finishSource({ code: source, note: repairNote ?? undefined }, language));
  const receipt = await add(call, challenge.id, { ...sent, ...repaired });
  if (receipt.kind !== "stored") return turnAway(call, receipt);
  if (!language) {
    const buttons = challenge.languages.map((one) => ({
      label: LANGUAGE_FACTS[one].label,
      invocation: { command: COMMAND, options: { language: one, run: String(receipt.id) } },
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

/** Keeps the code and its input while the player is asked. Without code, each button opens its challenge's form. */
export async function askChallenge(call: Call, which: WhichChallenge, input?: string): Promise<Reply> {
  if (call.options.code === undefined && !call.request.file) {
    // A button has no room for the input.
    if (input !== undefined) throw which;
    return askWhich(COMMAND, which);
  }
  const { code: source, language, note: repairNote } = await readUnnamed(call, which);
  const receipt = await add(call, UNNAMED, {
    source,
    language,
    repairNote,
    flattened: isFlattened(call),
    input,
  });
  if (receipt.kind !== "stored") return turnAway(call, receipt);
  return askWhich(COMMAND, which, "Which challenge is this for? Your code is saved.", {
    run: String(receipt.id),
  });
}

function add(
  { store, member, request, limits, at }: Call,
  challengeId: string,
  code: Code,
): Promise<{ kind: "stored"; id: number } | Rejection> {
  return store.runs.add(
    member,
    { ...code, challengeId, requestId: request.id, replyTo: request.replyTo, arrivedAt: at },
    // Whoever is at the terminal runs the bot.
    member.platform === "terminal" ? undefined : limits.runsPerMinute,
  );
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
