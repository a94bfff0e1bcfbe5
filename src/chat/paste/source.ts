import type { Challenge } from "../../catalog/challenge.js";
import { decodeFile } from "../../game/decode.js";
import { type Language, languageOfFile } from "../../game/language.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Upload } from "../request.js";
import { dedent, type Extracted, extractCode } from "./extract.js";
import { repairCode } from "./repair.js";

/** The limit is on the decoded code, and UTF-16 takes up to twice the room, plus its byte-order mark. */
function maxRawSize({ limits }: Challenge): number {
  return limits.sourceKiB * 1024 * 2 + 2;
}

export function readPaste(raw: string, challenge: Challenge): Extracted {
  if (raw.length > maxRawSize(challenge)) throw tooLarge("That code", challenge);
  return checked(extractCode(raw), "That code", challenge);
}

export async function readUpload(file: Upload, challenge: Challenge): Promise<Extracted> {
  const what = `The file ${quote(file.name)}`;
  if (file.size > maxRawSize(challenge)) throw tooLarge(what, challenge);
  const text = decodeFile(await file.download(maxRawSize(challenge)), file.name);
  if (text.trim() === "") throw new Refusal(`There is no code in ${file.name}.`);
  // An editor that knows only text saves "main.py" as "main.py.txt".
  const language = languageOfFile(file.name.replace(/\.txt$/i, ""));
  // Further down a source file, a fence is more likely to be part of the program than around it.
  const fenced = language ? text.trimStart().startsWith("```") : /^ *```/m.test(text);
  const sent = fenced ? extractCode(text) : { code: text };
  return checked({ language, ...sent }, what, challenge);
}

/** The code as it is judged, and what the verdict must say about that. */
export function finishSource(code: string, language: Language): { source: string; repairNote?: string } {
  const { source, note } = repairCode(language, code);
  // A margin of no-break spaces shows only now.
  return note ? { source: dedent(source), repairNote: note } : { source };
}

function checked(sent: Extracted, what: string, challenge: Challenge): Extracted {
  if (Buffer.byteLength(sent.code) > challenge.limits.sourceKiB * 1024) throw tooLarge(what, challenge);
  if (sent.code.includes("\0")) throw new Refusal("That is binary data, not source code.");
  return sent;
}

function tooLarge(what: string, { limits }: Challenge): Refusal {
  return new Refusal(`${what} is larger than this challenge's limit of ${limits.sourceKiB} KiB.`);
}
