import type { Logger } from "pino";
import { LANGUAGE_FACTS, LANGUAGES } from "../game/language.js";
import { createJudge } from "../judge/create-judge.js";
import type { Judge } from "../judge/judge.js";
import type { JudgeOptions } from "../judge/sandbox/open-sandbox.js";
import { report } from "./output.js";
import type { Settings } from "./settings.js";

export function judgeOptions({
  cacheDir,
  sandbox,
  privatePaths,
  registry,
  containerFlags,
}: Settings): JudgeOptions {
  return { cacheDir, sandbox, privatePaths, registry, containerFlags, onProgress: report };
}

/** Prepares whatever the runners lack, showing its progress. */
export function openJudge(settings: Settings, more: Pick<JudgeOptions, "languages"> = {}): Promise<Judge> {
  return createJudge({ ...judgeOptions(settings), ...more });
}

/**
 * For a process that stays. Progress is shown until the judge opens, and is then only logged, since the screen may be
 * the chat's. `warn` hears of each language that goes off after that.
 */
export async function openServingJudge(
  settings: Settings,
  log: Logger,
  warn?: (line: string) => void,
): Promise<Judge> {
  let isBuilding = false;
  let show = (line: string): void => {
    isBuilding = true;
    report(line);
  };
  const judge = await createJudge({
    ...judgeOptions(settings),
    startAhead: true,
    prepareBehind: true,
    onProgress: (line) => show(line),
  });
  show = (line) => log.info(line.trim());
  const problems = (): string[] => LANGUAGES.flatMap((language) => judge.problem(language, "tests") ?? []);
  const pending = (): string[] =>
    (judge.preparations?.pending() ?? []).map((language) => LANGUAGE_FACTS[language].label);
  const told = new Set(problems());
  for (const problem of told) report(problem);
  if (isBuilding && pending().length > 0) report(`Preparing ${pending().join(", ")} in the background.`);
  judge.preparations?.onChange(() => {
    for (const problem of problems().filter((one) => !told.has(one))) {
      told.add(problem);
      log.error({ problem }, "A runner could not be prepared");
      warn?.(problem);
    }
    if (pending().length === 0) log.info("No runner is left to prepare");
  });
  return judge;
}
