import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS, type Language } from "../../game/language.js";
import type { Call } from "../command.js";
import { lastLanguage } from "../solution.js";
import { findLanguage } from "../target.js";
import type { Field, Form } from "../view.js";

/** Opens with the last attempt, or else with the starter in the language that the player used last. */
export async function submitForm(call: Call, challenge: Challenge): Promise<Form> {
  const last = await call.store.submissions.latest(call.member, challenge.id);
  const chosen = findLanguage(call, challenge);
  const language = chosen ?? last?.language ?? (await lastLanguage(call, challenge));
  const attempt = last?.language === language ? last?.source : undefined;
  const starter = language && challenge.variants[language]?.starter;
  // The form names its challenge, because the round may change while it is open.
  return {
    title: challenge.title,
    invocation: { command: "submit", options: { challenge: challenge.id } },
    fields: solutionFields(challenge, chosen, {
      values: [attempt, starter].filter((one) => one !== undefined),
    }),
  };
}

/** The code, a file in its place, and the language where there is a choice. */
export function solutionFields(
  challenge: Challenge,
  chosen: Language | undefined,
  code: { values: string[]; offer?: string },
): Field[] {
  const fields: Field[] = [
    { kind: "code", option: "code", label: "Code", ...code },
    {
      kind: "file",
      option: "file",
      label: "Or a file",
      help: "A file is used in place of the code above.",
    },
  ];
  if (challenge.languages.length > 1) {
    const choices = challenge.languages.map((value) => ({ label: LANGUAGE_FACTS[value].label, value }));
    // Nothing is selected unasked, because a selection overrules whatever is pasted.
    const help = "Leave it empty to have it told from the code.";
    fields.push({ kind: "choice", option: "language", label: "Language", help, choices, value: chosen });
  }
  return fields;
}
