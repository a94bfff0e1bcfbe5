import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import type { Obstacle } from "../../store/submissions.js";
import type { Call, Command } from "../command.js";
import { readSolution } from "../solution.js";
import { CHALLENGE_OPTION, findLanguage, findTarget, LANGUAGE_OPTION } from "../target.js";
import type { Field, Form, Reply } from "../view.js";
import { bold, show, text } from "../views/blocks.js";
import { intakeBlocks } from "../views/verdict.js";
import { count } from "../views/wording.js";

export const submit: Command = {
  name: "submit",
  description: "Have your solution judged; with no code, opens a form",
  options: [
    CHALLENGE_OPTION,
    { name: "code", description: "Your solution, as a code block", kind: "code" },
    { name: "file", description: "Your solution, as a file", kind: "file" },
    LANGUAGE_OPTION,
  ],
  async run(call) {
    const { request, options, store, member, at } = call;
    const { challenge, round } = await findTarget(call);
    if (
      options.code === undefined &&
      request.file === undefined &&
      (request.via === "command" || request.via === "button")
    ) {
      return { kind: "form", form: await submitForm(call, challenge) };
    }
    // Whoever is at the terminal runs the bot, and a pipe is as fast as its verdicts.
    const limits = member.platform === "terminal" ? { queueLength: call.limits.queueLength } : call.limits;
    const arrival = { requestId: request.id, arrivedAt: at };
    const obstacle = request.file && (await store.submissions.obstacle(member, arrival, limits));
    if (obstacle) return turnAway(call, obstacle);
    const solution = await readSolution(call, challenge);
    const receipt = await store.submissions.add(
      member,
      { ...solution, ...arrival, replyTo: request.replyTo, challengeId: challenge.id, roundId: round?.id },
      limits,
    );
    if (receipt.kind !== "queued") return turnAway(call, receipt);
    call.jobs.wakeJudging();
    const practice = round ? "" : " as practice";
    const wait = receipt.ahead > 0 ? `, with ${count(receipt.ahead, "submission")} ahead of it` : "";
    const opening = `Judging your ${LANGUAGE_FACTS[solution.language].label} solution to `;
    return {
      kind: "view",
      view: {
        blocks: [text(opening, bold(challenge.title), `${practice}${wait}…`), ...intakeBlocks(solution)],
      },
      awaitsVerdict: true,
    };
  },
};

function turnAway({ limits }: Call, obstacle: Obstacle): Reply {
  switch (obstacle.kind) {
    case "repeat":
      return show({ blocks: [text("That submission has already been received.")] });
    case "too_fast": {
      const limit = count(limits.submissionsPerMinute, "submission");
      const wait = count(Math.ceil(obstacle.waitMs / 1000), "second");
      throw new Refusal(
        `The limit is ${limit} a minute, so this one was not taken; send it again in ${wait}.`,
      );
    }
    case "queue_full": {
      const limit = count(limits.queueLength, "submission");
      throw new Refusal(
        `The queue is full at ${limit}, so this one was not taken; send it again in 30 seconds.`,
      );
    }
  }
}

async function submitForm(call: Call, challenge: Challenge): Promise<Form> {
  const last = await call.store.submissions.latest(call.member, challenge.id);
  const language = findLanguage(call, challenge) ?? challenge.languages.find((one) => one === last?.language);
  const attempt = last?.language === language ? last?.source : undefined;
  const starter = language && challenge.variants[language]?.starter;
  const fields: Field[] = [
    {
      kind: "code",
      option: "code",
      label: "Code",
      values: [attempt, starter].filter((value) => value !== undefined),
    },
    {
      kind: "file",
      option: "file",
      label: "Or a file",
      help: "A file is judged in place of the code above.",
    },
  ];
  if (challenge.languages.length > 1) {
    const choices = challenge.languages.map((value) => ({ label: LANGUAGE_FACTS[value].label, value }));
    fields.unshift({
      kind: "choice",
      option: "language",
      label: "Language",
      choices,
      value: language,
      required: true,
    });
  }
  // The form names its challenge, because the round may change while it is open.
  return {
    title: challenge.title,
    invocation: { command: "submit", options: { challenge: challenge.id } },
    fields,
  };
}
