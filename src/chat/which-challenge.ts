import { parseLanguage } from "../game/language.js";
import type { Call } from "./command.js";
import type { Sent } from "./paste/source.js";
import { readSent } from "./solution.js";
import { findTarget, type Target, WhichChallenge } from "./target.js";
import type { Reply } from "./view.js";
import { show, text } from "./views/blocks.js";

/** `findTarget`, for a command that can ask. */
export function findTargetOrChoices(call: Call): Promise<Target | WhichChallenge> {
  return findTarget(call).catch((error: unknown) => {
    if (error instanceof WhichChallenge) return error;
    throw error;
  });
}

/** Each button gives the command its challenge, and the options in `more`. */
export function askWhich(
  command: string,
  { choices }: WhichChallenge,
  question = "Which challenge is it for?",
  more: Record<string, string> = {},
): Reply {
  return show({
    blocks: [text(question)],
    buttons: choices.map(({ id, label }) => ({
      label,
      invocation: { command, options: { challenge: id, ...more } },
    })),
  });
}

/** The code in a request, within the most generous limit of the choices. */
export async function readUnnamed(call: Call, which: WhichChallenge): Promise<Sent> {
  const [roomiest] = which.choices
    .flatMap(({ id }) => call.catalog.get(id) ?? [])
    .sort((a, b) => b.limits.sourceKiB - a.limits.sourceKiB);
  if (!roomiest) throw which;
  const sent = await readSent(call, roomiest);
  // Typed as a word, C may have been meant as the third challenge's letter, so the code has to tell.
  const named = parseLanguage(call.options.language ?? "");
  return { ...sent, language: (named === "c" ? undefined : named) ?? sent.language };
}
