import { LANGUAGE_FACTS } from "../../game/language.js";
import type { Earning } from "../../game/points.js";
import { type Verdict, verdictLabel } from "../../game/verdict.js";
import type { Judgement } from "../../judge/judgement.js";
import type { Intake } from "../../store/submissions/new-submission.js";
import type { Block, Button, Span, View } from "../view.js";
import { bold, heading, note, text, verbatim } from "./blocks.js";
import { findingBlocks, streamBlocks } from "./findings.js";
import { progressBlocks, type ProgressNews } from "./progress.js";
import { challengeButton, hintButtons, runButton, submitButton } from "./round.js";
import { count } from "./wording.js";

const NOT_YOUR_FAULT = "The fault is the bot's, not your solution's, and it costs you nothing.";
const FLATTENED =
  "Your code arrived on one line. If it had line breaks, your client dropped them: press Try again, or use /submit with no code, and paste it into the form.";
const VISIBLE = "Others can see the message that you submitted. Delete it to keep your solution to yourself.";

/** What a verdict means in its duel or contest, and where to go from there. */
export interface RaceNews {
  blocks: Block[];
  buttons: Button[];
}

interface Circumstances extends Intake {
  progress?: ProgressNews;
  formerVerdict?: Verdict;
  race?: RaceNews;
}

export function verdictView(
  challenge: { id: string; title: string; hints?: readonly string[] },
  judgement: Judgement,
  earning?: Earning,
  { progress, formerVerdict, race, ...intake }: Circumstances = {},
): View {
  const { verdict, summary, notes } = judgement;
  const blocks = [heading(`${verdictLabel(verdict)}: ${challenge.title}`), verbatim(summary)];
  if (formerVerdict) blocks.push(text(rejudgedLine(formerVerdict, race !== undefined)));
  if (earning) blocks.push(text(...earningSpans(earning)));
  if (race) blocks.push(...race.blocks);
  if (progress) blocks.push(...progressBlocks(progress));
  if (verdict === "judge_error") blocks.push(text(NOT_YOUR_FAULT));
  blocks.push(...intakeBlocks(intake));
  if (intake.flattened && verdict !== "accepted" && verdict !== "judge_error") blocks.push(text(FLATTENED));
  blocks.push(...findingBlocks(judgement), ...streamBlocks(judgement));
  blocks.push(note([factsLine(judgement), ...notes].join(" · ")));
  if (verdict !== "accepted")
    return {
      blocks,
      tone: "bad",
      buttons: [
        submitButton(challenge.id, "Try again"),
        runButton(challenge.id),
        ...(race?.buttons ?? (verdict === "judge_error" ? [] : hintButtons(challenge))),
      ],
    };
  return {
    blocks,
    tone: "good",
    buttons: race?.buttons ?? [
      { label: "Leaderboard", invocation: { command: "leaderboard", options: {} } },
      challengeButton("Solutions", "challenge solutions", challenge.id),
    ],
  };
}

export function intakeBlocks({ repairNote, fromMessage }: Intake): Block[] {
  return [...(repairNote ? [text(repairNote)] : []), ...(fromMessage ? [text(VISIBLE)] : [])];
}

export function delayView(title: string, problem?: string): View {
  return {
    blocks: [
      heading(`${verdictLabel("judge_error")}: ${title}`),
      text(`${NOT_YOUR_FAULT} Your code is saved and will be judged again; it counts from when you sent it.`),
      ...(problem ? [text(problem)] : []),
    ],
  };
}

export function unattendedView(title: string, problem?: string): View {
  return {
    blocks: [
      heading(`Waiting for a judge: ${title}`),
      text(
        "No worker can judge this right now, which an organiser can mend. Your code is saved and will be judged when one can; it counts from when you sent it.",
      ),
      ...(problem ? [text(problem)] : []),
    ],
  };
}

function earningSpans(earning: Earning): Span[] {
  switch (earning.kind) {
    case "points":
      return [bold(`+${count(earning.points, "point")}`), ...hintsTaken(earning.hints)];
    case "practice":
      return ["No points: this was practice, outside an open round."];
    case "looked":
      return ["The round counts as solved. No points: you looked at others' solutions before you solved it."];
    case "solved_this_round":
      return ["No new points: you had already solved this round."];
    case "scored_this_month":
      return ["The round counts as solved. No new points: you already scored this challenge this month."];
  }
}

function rejudgedLine(former: Verdict, inRace: boolean): string {
  const follows = inRace ? "the result now follows" : "your points, streak and badges now follow";
  return `An organiser had this earlier submission judged again. It was ${verdictLabel(former)}; ${follows} the new verdict.`;
}

function hintsTaken(hints: number): Span[] {
  return hints === 0 ? [] : [` after ${count(hints, "hint")}`];
}

function factsLine({ language, tests, durationMs }: Judgement): string {
  const passed = tests.filter((test) => test.passed).length;
  const score = tests.some(({ ran }) => ran) ? [`${passed} of ${count(tests.length, "test")} passed`] : [];
  return [LANGUAGE_FACTS[language].label, ...score, `${(durationMs / 1000).toFixed(2)} s`].join(" · ");
}
