import { problemWith } from "../jobs/rotate.js";
import type { Challenge } from "../catalog/challenge.js";
import { languageOfCode } from "../chat/paste/detect.js";
import { finishSource, readUpload } from "../chat/paste/source.js";
import { namedChallenge } from "../chat/target.js";
import type { View } from "../chat/view.js";
import { languageList } from "../chat/views/wording.js";
import { LANGUAGE_FACTS, type Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import type { Judge, Solution } from "../judge/judge.js";
import type { Judgement } from "../judge/judgement.js";
import { stripControls } from "../platforms/plain-text.js";
import { localFile } from "../platforms/terminal/local-file.js";
import { languageOption } from "./language-option.js";
import { openCatalog } from "./open-catalog.js";
import { openJudge } from "./open-judge.js";
import { report } from "./output.js";
import { loadSettings, type Settings } from "./settings.js";
import { stopSignal } from "./signals.js";

type Work = (judge: Judge, solution: Solution, signal: AbortSignal) => Promise<Judgement>;

/** Reads a file as a solution to the challenge, and gives it to a judge that lasts for just that. */
export async function withSolutionFile(
  { id, path, language: typed }: { id: string; path: string; language?: string },
  work: Work,
): Promise<{ challenge: Challenge; judgement: Judgement }> {
  const settings = loadSettings();
  const catalog = openCatalog(settings);
  // The challenge may be missing because its folder has a fault.
  if (!catalog.get(id)) for (const problem of catalog.problems()) report(problem);
  const challenge = namedChallenge(catalog, id);
  const sent = await readUpload(localFile(path), challenge);
  const language = languageFor(challenge, languageOption(typed) ?? languageOfCode(sent, challenge.languages));
  const { source, repairNote } = await finishSource(sent, language);
  const judgement = await judgeOnce(settings, { challenge, language, source }, work);
  if (repairNote) judgement.notes = [...judgement.notes, repairNote];
  return { challenge, judgement };
}

/** Reports the cause of a fault of ours, and gives the exit code. */
export function conclude({ verdict, cause }: Judgement): number {
  if (cause !== undefined) report(stripControls(cause));
  if (verdict === "judge_error") return 2;
  return verdict === "accepted" ? 0 : 1;
}

/** As the chat shows it. JSON output is spared loading all this. */
export async function draw(view: View): Promise<string> {
  const [{ drawView }, { paletteOf }] = await Promise.all([
    import("../platforms/terminal/draw.js"),
    import("../platforms/terminal/paint.js"),
  ]);
  return drawView(view, paletteOf(process.stdout));
}

function languageFor({ title, languages }: Challenge, marked: Language | undefined): Language {
  const language = marked ?? (languages.length === 1 ? languages[0] : undefined);
  if (language !== undefined && languages.includes(language)) return language;
  const fault = language ? `not ${LANGUAGE_FACTS[language].label}` : "and --language must say which";
  throw new Refusal(`${title} takes ${languageList(languages)}, ${fault}.`);
}

async function judgeOnce(settings: Settings, solution: Solution, work: Work): Promise<Judgement> {
  const opened = await openJudge(settings, {
    languages: [...new Set([solution.language, solution.challenge.checker?.language ?? solution.language])],
  });
  const stopping = stopSignal();
  try {
    const problem = problemWith(opened, solution.challenge, solution.language);
    if (problem !== undefined) throw new Refusal(problem);
    return await work(opened, solution, stopping);
  } catch (error) {
    throw stopping.aborted ? new Refusal("Stopped before there was a verdict.") : error;
  } finally {
    await opened.close();
  }
}
