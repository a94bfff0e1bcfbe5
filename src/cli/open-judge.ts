import type { Language } from "../game/language.js";
import { createJudge } from "../judge/create-judge.js";
import type { Judge } from "../judge/judge.js";
import { report } from "./output.js";
import type { Settings } from "./settings.js";

/** Prepares whatever the runners lack, showing its progress. */
export function openJudge(
  { cacheDir, sandbox, privatePaths }: Settings,
  languages?: Language[],
): Promise<Judge> {
  return createJudge({ cacheDir, sandbox, privatePaths, languages, onProgress: report });
}
