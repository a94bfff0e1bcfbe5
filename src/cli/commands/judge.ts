import type { Challenge } from "../../catalog/challenge.js";
import { detectLanguage } from "../../chat/paste/detect.js";
import { finishSource, readUpload } from "../../chat/paste/source.js";
import { namedChallenge } from "../../chat/target.js";
import { languageList } from "../../chat/views/wording.js";
import { LANGUAGE_FACTS, type Language } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import type { Solution } from "../../judge/judge.js";
import type { Judgement } from "../../judge/judgement.js";
import { stripControls } from "../../platforms/plain-text.js";
import { localFile } from "../../platforms/terminal/local-file.js";
import { languageOption } from "../language-option.js";
import { openCatalog } from "../open-catalog.js";
import { openJudge } from "../open-judge.js";
import { print, report } from "../output.js";
import { loadSettings, type Settings } from "../settings.js";
import { stopSignal } from "../signals.js";

export async function judge(
  id: string,
  path: string,
  { json, language: typed }: { json?: boolean; language?: string },
): Promise<number> {
  const settings = loadSettings();
  const catalog = openCatalog(settings);
  // The challenge may be missing because its folder has a fault.
  if (!catalog.get(id)) for (const problem of catalog.problems()) report(problem);
  const challenge = namedChallenge(catalog, id);
  const sent = await readUpload(localFile(path), challenge);
  const detected = challenge.languages.length > 1 ? detectLanguage(sent.code) : undefined;
  const language = languageFor(challenge, languageOption(typed) ?? sent.language ?? detected);
  const { source, repairNote } = finishSource(sent, language);
  const judgement = await judgeOnce(settings, { challenge, language, source });
  if (repairNote) judgement.notes = [...judgement.notes, repairNote];

  print(json ? JSON.stringify(judgement, undefined, 2) : await draw(challenge, judgement));
  if (judgement.cause !== undefined) report(stripControls(judgement.cause));
  if (judgement.verdict === "judge_error") return 2;
  return judgement.verdict === "accepted" ? 0 : 1;
}

function languageFor({ title, languages }: Challenge, marked: Language | undefined): Language {
  const language = marked ?? (languages.length === 1 ? languages[0] : undefined);
  if (language !== undefined && languages.includes(language)) return language;
  const fault = language ? `not ${LANGUAGE_FACTS[language].label}` : "and --language must say which";
  throw new Refusal(`${title} takes ${languageList(languages)}, ${fault}.`);
}

async function judgeOnce(settings: Settings, solution: Solution): Promise<Judgement> {
  const opened = await openJudge(settings, { languages: [solution.language] });
  const stopping = stopSignal();
  try {
    const problem = opened.problem(solution.language);
    if (problem !== undefined) throw new Refusal(problem);
    return await opened.judge(solution, stopping);
  } catch (error) {
    throw stopping.aborted ? new Refusal("Stopped before there was a verdict.") : error;
  } finally {
    await opened.close();
  }
}

/** The verdict as the chat shows it. JSON output is spared loading all this. */
async function draw(challenge: Challenge, judgement: Judgement): Promise<string> {
  const [{ verdictView }, { drawView }, { paletteOf }] = await Promise.all([
    import("../../chat/views/verdict.js"),
    import("../../platforms/terminal/draw.js"),
    import("../../platforms/terminal/paint.js"),
  ]);
  return drawView(verdictView(challenge, judgement), paletteOf(process.stdout));
}
