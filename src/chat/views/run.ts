import { LANGUAGE_FACTS } from "../../game/language.js";
import { RUN_LIMITS } from "../../game/limits.js";
import { verdictLabel } from "../../game/verdict.js";
import { clip } from "../../judge/verdicts/clip.js";
import type { Judgement } from "../../judge/judgement.js";
import type { Run } from "../../store/submissions/runs.js";
import type { Block, View } from "../view.js";
import { bold, heading, note, text, verbatim } from "./blocks.js";
import { findingBlocks, labelled, streamBlocks } from "./findings.js";
import { count } from "./wording.js";

const INPUT_SHOWN = 300;
const FLATTENED =
  "Your code arrived on one line. If it had line breaks, your client dropped them: press Edit and run, and paste it into the form.";
const NO_JUDGE = `No judge came free within ${RUN_LIMITS.waitMinutes} minutes, so your code was not run. Submissions go first.`;

/** The answer to `/challenge run`. Without a judgement, the run was given up. */
export function runResultView(
  title: string,
  run: Run,
  judgement: Judgement | undefined,
  problem?: string,
): View {
  const options = { run: String(run.id) };
  const buttons = [
    { label: "Submit", invocation: { command: "submit", options }, primary: true },
    { label: "Edit and run", invocation: { command: "challenge run", options } },
  ];
  if (!judgement)
    return {
      blocks: [heading(`Run: ${title}`), text(problem ? `Your code was not run. ${problem}` : NO_JUDGE)],
      tone: "bad",
      buttons,
    };
  const view = runView(title, judgement, run.input);
  const failed = judgement.verdict !== "accepted" && judgement.verdict !== "judge_error";
  const remarks = [run.repairNote, run.flattened && failed && FLATTENED].flatMap((one) =>
    one ? [text(one)] : [],
  );
  return { ...view, blocks: view.blocks.toSpliced(2, 0, ...remarks), buttons };
}

/** Never says "Accepted": only the hidden tests can tell that. */
export function runView(title: string, judgement: Judgement, input: string | undefined): View {
  const { verdict, language, notes } = judgement;
  const good = verdict === "accepted";
  const summary = runSummary(judgement, input !== undefined);
  const blocks = [
    heading(`Run: ${title}`),
    good ? verbatim(summary) : verbatim(bold(`${verdictLabel(verdict)}.`), ` ${summary}`),
    ...findingBlocks(judgement),
    ...(input === undefined ? streamBlocks(judgement) : exchangeBlocks(judgement, input)),
    note([LANGUAGE_FACTS[language].label, timeTaken(judgement), "not submitted", ...notes].join(" · ")),
  ];
  if (!good) return { blocks, tone: "bad" };
  return input === undefined ? { blocks, tone: "good" } : { blocks };
}

export function runSummary({ verdict, summary, tests }: Judgement, ownInput: boolean): string {
  if (verdict !== "accepted") return summary;
  if (ownInput) return "Your program ran to its end. Its output was not checked.";
  if (tests.length === 0) return "This challenge has no visible tests, so nothing was checked.";
  const passed = tests.length === 1 ? "The visible test" : `All ${count(tests.length, "visible test")}`;
  return `${passed} passed. Hidden tests run only when you submit.`;
}

/** The input is repeated, because a chat client may have changed it on the way. */
function exchangeBlocks(judgement: Judgement, input: string): Block[] {
  const { verdict, stdout } = judgement;
  if (verdict === "compile_error" || verdict === "judge_error") return [];
  return [
    ...labelled("Input", clip(input, INPUT_SHOWN) || "(nothing)"),
    ...streamBlocks({ ...judgement, stdout: stdout || "(nothing)" }),
  ];
}

function timeTaken({ cpuMs, durationMs }: Judgement): string {
  const total = `${(durationMs / 1000).toFixed(2)} s in all`;
  return cpuMs === undefined ? total : `${(cpuMs / 1000).toFixed(2)} s of CPU time · ${total}`;
}
