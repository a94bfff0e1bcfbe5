import type { Challenge } from "../../catalog/challenge.js";
import { guessText } from "../../game/decode.js";
import { type Language, languageOfFile } from "../../game/language.js";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Upload } from "../request.js";
import { dedent, type Extracted, extractCode } from "./extract.js";
import { repairCode } from "./repair.js";

export interface Sent extends Extracted {
  /** What was guessed in reading it. */
  note?: string;
}

/** The limit is on the decoded code, and UTF-16 takes up to twice the room, plus its byte-order mark. */
function maxRawSize({ limits }: Challenge): number {
  return limits.sourceKiB * 1024 * 2 + 2;
}

export function readPaste(raw: string, challenge: Challenge): Extracted {
  if (raw.length > maxRawSize(challenge)) throw tooLarge("That code", challenge);
  return checked(extractCode(raw), "That code", challenge);
}

export async function readUpload(file: Upload, challenge: Challenge): Promise<Sent> {
  const what = `The file ${quote(file.name)}`;
  if (file.size > maxRawSize(challenge)) throw tooLarge(what, challenge);
  const { text, doubtfulLine } = guessText(await file.download(maxRawSize(challenge)), file.name);
  if (text.trim() === "") throw new Refusal(`There is no code in ${file.name}.`);
  // An editor that knows only text saves "main.py" as "main.py.txt".
  const language = languageOfFile(file.name.replace(/\.txt$/i, ""));
  // Further down a source file, a fence is more likely to be part of the program than around it.
  const fenced = language ? text.trimStart().startsWith("```") : /^ *```/m.test(text);
  const sent = fenced ? extractCode(text) : { code: text };
  // Most such characters are in comments, where a wrong guess does no harm.
  const note = doubtfulLine
    ? `Line ${doubtfulLine} is not UTF-8 and was read as Windows-1252; if that matters, save the file as UTF-8.`
    : undefined;
  return checked({ language, ...sent, note }, what, challenge);
}

/** The code as it is judged, and what the verdict must say about that. */
export async function finishSource(
  sent: Sent,
  language: Language,
): Promise<{ source: string; repairNote?: string }> {
  const { source, note } = await repairCode(language, sent.code);
  const repairNote = [sent.note, note].filter(Boolean).join(" ") || undefined;
  // A margin of no-break spaces shows only now.
  return { source: note ? dedent(source) : source, repairNote };
}

/** For code that was read before its challenge was known. */
export function checkSize(sent: Sent, challenge: Challenge): Sent {
  return checked(sent, "That code", challenge);
}

function checked(sent: Sent, what: string, challenge: Challenge): Sent {
  if (Buffer.byteLength(sent.code) > challenge.limits.sourceKiB * 1024) throw tooLarge(what, challenge);
  if (sent.code.includes("\0")) throw new Refusal("That is binary data, not source code.");
  return sent;
}

function tooLarge(what: string, { limits }: Challenge): Refusal {
  return new Refusal(`${what} is larger than this challenge's limit of ${limits.sourceKiB} KiB.`);
}
