import type { Challenge } from "../catalog/challenge.js";
import type { Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import type { Intake } from "../store/submissions.js";
import type { Call } from "./command.js";
import { finishSource, readPaste, readUpload, type Sent } from "./paste/source.js";
import { findLanguage } from "./target.js";
import { languageList } from "./views/wording.js";

/** The code in a request, fit to be judged; anything else is a `Refusal`. */
export async function readSolution(
  call: Call,
  challenge: Challenge,
): Promise<Intake & { source: string; language: Language }> {
  const sent = await readSent(call, challenge);
  const language = findLanguage(call, challenge, sent.language);
  if (language === undefined) {
    throw new Refusal(`Say whether this is ${languageList(challenge.languages)}, with the language option.`);
  }
  const problem = call.judge.problem(language);
  if (problem !== undefined) throw new Refusal(problem);
  const { via, file } = call.request;
  return {
    ...finishSource(sent, language),
    language,
    flattened: via === "command" && file === undefined && !call.options.code?.trim().includes("\n"),
    fromMessage: via === "message",
  };
}

async function readSent({ request, options }: Call, challenge: Challenge): Promise<Sent> {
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
