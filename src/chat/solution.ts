import type { Challenge } from "../catalog/challenge.js";
import { type Language, languageOfFile } from "../game/language.js";
import { quote } from "../game/quote.js";
import { Refusal } from "../game/refusal.js";
import type { Call } from "./command.js";
import { decodeFile } from "./paste/decode.js";
import { extractCode } from "./paste/extract.js";
import { findLanguage } from "./target.js";
import { languageList } from "./views/wording.js";

interface Sent {
  code: string;
  language?: Language;
}

/** The code in a request, fit to be judged; anything else is a `Refusal`. */
export async function readSolution(
  call: Call,
  challenge: Challenge,
): Promise<{ source: string; language: Language }> {
  const sent = await readSent(call, challenge);
  if (sent.code.trim() === "") throw noCode();
  if (Buffer.byteLength(sent.code) > challenge.limits.sourceKiB * 1024)
    throw tooLarge("That code", challenge);
  if (sent.code.includes("\0")) throw new Refusal("That is binary data, not source code.");
  const language = findLanguage(call, challenge, sent.language);
  if (language === undefined) {
    throw new Refusal(`Say whether this is ${languageList(challenge.languages)}, with the language option.`);
  }
  const problem = call.judge.problem(language);
  if (problem !== undefined) throw new Refusal(problem);
  return { source: sent.code, language };
}

async function readSent({ request, options }: Call, challenge: Challenge): Promise<Sent> {
  const { file } = request;
  // The limit is on the decoded code, and UTF-16 takes up to twice the room, plus its byte-order mark.
  const maxBytes = challenge.limits.sourceKiB * 1024 * 2 + 2;
  if (file === undefined) {
    if (options.code === undefined) throw noCode();
    if (options.code.length > maxBytes) throw tooLarge("That code", challenge);
    return extractCode(options.code);
  }
  // A form's box comes filled in, so there a file simply wins.
  if (options.code !== undefined && request.via !== "form") {
    throw new Refusal("Send either code or a file, not both.");
  }
  if (file.size > maxBytes) throw tooLarge(`The file ${quote(file.name)}`, challenge);
  return { code: decodeFile(await file.download(maxBytes), file.name), language: languageOfFile(file.name) };
}

function noCode(): Refusal {
  return new Refusal("There is no code in that; paste your solution or attach it as a file.");
}

function tooLarge(what: string, { limits }: Challenge): Refusal {
  return new Refusal(`${what} is larger than this challenge's limit of ${limits.sourceKiB} KiB.`);
}
