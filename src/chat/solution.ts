import type { Challenge } from "../catalog/challenge.js";
import type { Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import { problemWith } from "../jobs/rotate.js";
import type { Intake } from "../store/submissions/new-submission.js";
import type { Call } from "./command.js";
import { languageOfCode } from "./paste/detect.js";
import { finishSource, readPaste, readUpload, type Sent } from "./paste/source.js";
import { findLanguage } from "./target.js";

/** The code in a request; anything else is a `Refusal`. */
export async function readSent({ request, options }: Call, challenge: Challenge): Promise<Sent> {
  const { file, via } = request;
  if (file === undefined) {
    if (options.code !== undefined) return readPaste(options.code, challenge);
    throw new Refusal("There is no code in that; paste your solution or attach it as a file.");
  }
  // A form's box comes filled in, and a message's text is talk about its file, so there the file simply wins.
  if (options.code !== undefined && via === "command")
    throw new Refusal("Send either code or a file, not both.");
  return readUpload(file, challenge);
}

/** By the option, the fence's tag or the file's name; else by the code; else `usual`, or the player's last. */
export async function languageOf(
  call: Call,
  challenge: Challenge,
  sent: Sent,
  usual?: Language,
): Promise<Language | undefined> {
  const marked = languageOfCode(sent, challenge.languages);
  return findLanguage(call, challenge, marked) ?? usual ?? lastLanguage(call, challenge);
}

export async function lastLanguage(
  { store, member }: Call,
  challenge: Challenge,
): Promise<Language | undefined> {
  const last = await store.submissions.latest(member);
  return challenge.languages.find((language) => language === last?.language);
}

/** Fit to be judged, or else a `Refusal`. */
export async function solutionIn(
  language: Language,
  sent: Sent,
  call: Call,
  challenge: Challenge,
): Promise<Intake & { source: string; language: Language }> {
  requireJudge(call, challenge, language);
  return {
    ...(await finishSource(sent, language)),
    language,
    flattened: isFlattened(call),
    fromMessage: call.request.via === "message",
  };
}

export function requireJudge({ judge }: Call, challenge: Challenge, language: Language): void {
  const problem = problemWith(judge, challenge, language);
  if (problem !== undefined) throw new Refusal(problem);
}

export function isFlattened({ request: { via, file }, options }: Call): boolean {
  return via === "command" && file === undefined && options.code?.trim().includes("\n") === false;
}
