import type { Challenge } from "../../catalog/challenge.js";
import { firstExample } from "../../judge/suite.js";
import type { Run } from "../../store/submissions/runs.js";
import type { Call } from "../command.js";
import { lastLanguage } from "../solution.js";
import { solutionFields } from "../submitting/form.js";
import { findLanguage } from "../target.js";
import type { Field, Form } from "../view.js";

/** Opens with the code and input of `run`, or else with the code that was sent last and the first example. */
export async function runForm(call: Call, challenge: Challenge, run?: Run): Promise<Form> {
  const last = run ?? (await lastSent(call, challenge));
  const chosen = findLanguage(call, challenge);
  const language = chosen ?? last?.language ?? (await lastLanguage(call, challenge));
  const attempt = (last?.language ?? language) === language ? last?.source : undefined;
  const starter = language && challenge.variants[language]?.starter;
  const example = (language ? [language] : challenge.languages)
    .map((one) => firstExample(challenge, one))
    .find((one) => one !== undefined);
  const input: Field = {
    kind: "code",
    option: "input",
    label: "Input",
    help:
      example === undefined
        ? "Leave it empty to run the visible tests. With input, your code runs as a program."
        : "Your program's standard input. Empty it to run the visible tests.",
    values: known(call.options.input, run ? (run.input ?? "") : undefined, example),
  };
  const offer = attempt === undefined ? undefined : `the code ${run ? "of that run" : "that you sent last"}`;
  return {
    title: `Run: ${challenge.title}`,
    invocation: { command: "challenge run", options: { challenge: challenge.id } },
    fields: solutionFields(challenge, chosen, { values: known(attempt, starter), offer }).toSpliced(
      2,
      0,
      input,
    ),
  };
}

/** Whether it was submitted or run. */
export async function lastSent(
  { store, member }: Call,
  { id }: Challenge,
): Promise<Partial<Pick<Run, "language" | "source">> | undefined> {
  const submitted = await store.submissions.latest(member, id);
  const ran = await store.runs.latest(member, { challengeId: id });
  return submitted && (!ran || ran.arrivedAt <= submitted.arrivedAt) ? submitted : ran;
}

function known(...values: (string | undefined)[]): string[] {
  return values.filter((value) => value !== undefined);
}
