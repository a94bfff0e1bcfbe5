import type { Challenge } from "../../catalog/challenge.js";
import { LANGUAGE_FACTS, type Language } from "../../game/language.js";
import { awaitedFor } from "../../jobs/waiting.js";
import type { Judge } from "../../judge/judge.js";
import type { Block } from "../view.js";
import { text } from "./blocks.js";

/** For the answer to code that has to wait for a runner. `promise` says what becomes of the code. */
export function preparingBlocks(
  judge: Judge,
  { challenge, language }: { challenge: Challenge; language: Language },
  promise: string,
): Block[] {
  const names = awaitedFor(judge, challenge, language).map((one) =>
    one === language
      ? LANGUAGE_FACTS[one].label
      : `${LANGUAGE_FACTS[one].label} (for the challenge's checker)`,
  );
  if (names.length === 0) return [];
  const subject = `${names.join(" and ")} ${names.length > 1 ? "are" : "is"}`;
  return [text(`${subject} still being prepared, which happens once and can take a few minutes. ${promise}`)];
}
