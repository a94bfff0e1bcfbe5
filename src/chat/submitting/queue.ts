import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS } from "../../game/language.js";
import { type BotLimits, MAX_WAITING } from "../../game/limits.js";
import { entryFor } from "../../game/race.js";
import { Refusal } from "../../game/refusal.js";
import type { Arrival } from "../../store/submissions/situation.js";
import type { NewSubmission, SubmissionRejection } from "../../store/submissions/new-submission.js";
import type { Call } from "../command.js";
import type { Target } from "../target.js";
import type { Reply } from "../view.js";
import { bold, show, text } from "../views/blocks.js";
import { preparingBlocks } from "../views/preparing.js";
import { intakeBlocks } from "../views/verdict.js";
import { count } from "../views/wording.js";

export function arrivalOf({ request, at }: Call, { challenge, round, race }: Target): Arrival {
  return {
    requestId: request.id,
    arrivedAt: at,
    challengeId: challenge.id,
    roundId: round?.id,
    ...entryFor(race),
  };
}

export async function queue(
  call: Call,
  challenge: Challenge,
  solution: Omit<NewSubmission, "replyTo">,
  limits = limitsOf(call),
): Promise<Reply> {
  const submission = { ...solution, replyTo: call.request.replyTo };
  const receipt = await call.store.submissions.add(call.member, submission, limits);
  if (receipt.kind !== "queued") return turnAway(call, receipt);
  call.jobs.wakeJudging();
  const wait = receipt.ahead > 0 ? `, with ${count(receipt.ahead, "submission")} ahead of it` : "";
  const opening = `Judging your ${LANGUAGE_FACTS[solution.language].label} solution to `;
  const blocks = [
    text(opening, bold(challenge.title), `${purposeOf(solution)}${wait}…`),
    ...preparingBlocks(
      call.judge,
      { challenge, language: solution.language },
      "Your submission counts from when you sent it.",
    ),
    ...intakeBlocks(solution),
  ];
  return { kind: "view", view: { blocks }, awaitsVerdict: true };
}

function purposeOf({ roundId, duelId, contestId, guest }: Arrival): string {
  if (duelId) return " for the duel";
  if (contestId && !guest) return " for the contest";
  return roundId === undefined ? " as practice" : "";
}

/** Whoever is at the terminal runs the bot, and a pipe is as fast as its verdicts. */
export function limitsOf({ member, limits }: Call): Partial<BotLimits> {
  return member.platform === "terminal" ? { queueLength: limits.queueLength } : limits;
}

export function turnAway({ limits }: Call, rejection: SubmissionRejection): Reply {
  switch (rejection.kind) {
    case "repeat":
      return show({ blocks: [text("That submission has already been received.")] });
    case "too_fast": {
      const limit = count(limits.submissionsPerMinute, "submission");
      const wait = count(Math.ceil(rejection.waitMs / 1000), "second");
      throw new Refusal(
        `The limit is ${limit} a minute, so this one was not taken; send it again in ${wait}.`,
      );
    }
    case "too_many":
      throw new Refusal(
        `You have ${count(MAX_WAITING, "submission")} waiting already, so this one was not taken; send it again after your next verdict.`,
      );
    case "share_full":
      throw new Refusal(
        "This community's share of the queue is full, so this one was not taken; send it again in 30 seconds.",
      );
    case "queue_full": {
      const limit = count(limits.queueLength, "submission");
      throw new Refusal(
        `The queue is full at ${limit}, so this one was not taken; send it again in 30 seconds.`,
      );
    }
  }
}
