import { LANGUAGE_FACTS } from "../../game/language.js";
import type { Earning } from "../../game/points.js";
import type { Streak } from "../../game/streak.js";
import { type Verdict, verdictLabel } from "../../game/verdict.js";
import type { Failure, Judgement, TestResult } from "../../judge/judgement.js";
import type { Intake } from "../../store/submissions.js";
import type { Block, Span, View } from "../view.js";
import { bold, heading, lines, note, text, verbatim } from "./blocks.js";
import { challengeButton, submitButton } from "./round.js";
import { count } from "./wording.js";

const MOST_TEST_LINES = 30;
const MOST_FAILURES = 10;
const NOT_YOUR_FAULT = "The fault is the bot's, not your solution's, and it costs you nothing.";
const FLATTENED =
  "Your code arrived on one line. If it had line breaks, your client dropped them: press Try again, or use /submit with no code, and paste it into the form.";
const VISIBLE = "Others can see the message that you submitted. Delete it to keep your solution to yourself.";

export function verdictView(
  challenge: { id: string; title: string },
  judgement: Judgement,
  earning?: Earning,
  { streak, formerVerdict, ...intake }: Intake & { streak?: Streak; formerVerdict?: Verdict } = {},
): View {
  const { verdict, summary, tests, failure, details, output, notes } = judgement;
  const blocks = [heading(`${verdictLabel(verdict)}: ${challenge.title}`), verbatim(summary)];
  if (formerVerdict) blocks.push(text(rejudgedLine(formerVerdict)));
  if (earning) blocks.push(text(...earningSpans(earning)));
  if (streak?.current) blocks.push(text(`Streak: ${count(streak.current, "day")} (best ${streak.best})`));
  if (verdict === "judge_error") blocks.push(text(NOT_YOUR_FAULT));
  blocks.push(...intakeBlocks(intake));
  if (intake.flattened && verdict !== "accepted" && verdict !== "judge_error") blocks.push(text(FLATTENED));
  // After a compile error, a list of tests that never ran would only push the cause down.
  if (tests.some(({ ran }) => ran)) blocks.push(lines(testLines(tests)));
  if (failure) blocks.push(...failureBlocks(failure));
  if (details) blocks.push({ kind: "code", text: details });
  if (output) blocks.push(text(bold("Your output")), { kind: "code", text: output });
  blocks.push(note([factsLine(judgement), ...notes].join(" · ")));
  if (verdict !== "accepted")
    return { blocks, tone: "bad", buttons: [submitButton(challenge.id, "Try again")] };
  return {
    blocks,
    tone: "good",
    buttons: [
      { label: "Leaderboard", invocation: { command: "leaderboard", options: {} } },
      challengeButton("Solutions", "challenge solutions", challenge.id),
    ],
  };
}

export function intakeBlocks({ repairNote, fromMessage }: Intake): Block[] {
  return [...(repairNote ? [text(repairNote)] : []), ...(fromMessage ? [text(VISIBLE)] : [])];
}

export function delayView(title: string): View {
  return {
    blocks: [
      heading(`${verdictLabel("judge_error")}: ${title}`),
      text(`${NOT_YOUR_FAULT} Your code is saved and will be judged again; it counts from when you sent it.`),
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
      return ["The round counts as solved. No points: you looked at others' solutions to it this month."];
    case "solved_this_round":
      return ["No new points: you had already solved this round."];
    case "scored_this_month":
      return ["The round counts as solved. No new points: you already scored this challenge this month."];
  }
}

function rejudgedLine(former: Verdict): string {
  return `An organiser had this earlier submission judged again. It was ${verdictLabel(former)}; your points and streak now follow the new verdict.`;
}

function hintsTaken(hints: number): Span[] {
  return hints === 0 ? [] : [` after ${count(hints, "hint")}`];
}

/** A long suite is cut down to its first failures, so that the verdict stays one message. */
function testLines(tests: TestResult[]): Span[][] {
  if (tests.length <= MOST_TEST_LINES) return tests.map(testLine);
  const failed = tests.filter(({ ran, passed }) => ran && !passed);
  const shown = failed.slice(0, MOST_FAILURES);
  const rest = {
    "✗ # more failed": failed.length - shown.length,
    "✓ # passed": tests.filter(({ passed }) => passed).length,
    "– # not run": tests.filter(({ ran }) => !ran).length,
  };
  const summaries = Object.entries(rest).flatMap(([line, number]) =>
    number > 0 ? [[line.replace("#", String(number))]] : [],
  );
  return [...shown.map(testLine), ...summaries];
}

function testLine({ name, passed, ran, hidden, description }: TestResult): Span[] {
  const about = hidden ? ` (hidden${description ? `: ${description}` : ""})` : "";
  if (!ran) return [`– ${name}${about} · not run`];
  if (passed) return [`✓ ${name}${about}`];
  return ["✗ ", bold(name), about || (description ? ` (${description})` : "")].filter((span) => span !== "");
}

function failureBlocks({ test, message, input, expected, actual }: Failure): Block[] {
  const values = Object.entries({ Input: input, Expected: expected, Actual: actual }).flatMap(
    ([label, value]) =>
      value === undefined ? [] : [{ label: `${label}:`, value: value === "" ? "(nothing)" : value }],
  );
  const title = verbatim(bold("First failure:"), ` ${test}${message ? `\n${message}` : ""}`);
  if (values.length === 0) return [title];
  // Values on one line each stand in a column, where a difference is easy to spot.
  const tall = values.some(({ value }) => value.includes("\n"));
  const rows = values.map(({ label, value }) =>
    tall ? `${label}\n${value}` : `${label.padEnd(10)}${value}`,
  );
  return [title, { kind: "code", text: rows.join(tall ? "\n\n" : "\n") }];
}

function factsLine({ language, tests, durationMs }: Judgement): string {
  const passed = tests.filter((test) => test.passed).length;
  const score = tests.some(({ ran }) => ran) ? [`${passed} of ${count(tests.length, "test")} passed`] : [];
  return [LANGUAGE_FACTS[language].label, ...score, `${(durationMs / 1000).toFixed(2)} s`].join(" · ");
}
