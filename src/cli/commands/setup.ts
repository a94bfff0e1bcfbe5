import { LANGUAGE_FACTS, LANGUAGES } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { missingSystemPackages } from "../../judge/system-packages.js";
import { installPackages } from "../install-packages.js";
import { openJudge } from "../open-judge.js";
import { report } from "../output.js";
import { loadSettings } from "../settings.js";

export async function setup({ quiet }: { quiet?: boolean }): Promise<number> {
  const settings = loadSettings();
  // Docker and Podman bring their own isolation and compilers.
  const onHost = settings.sandbox === "auto" || settings.sandbox === "bubblewrap";
  const missing = onHost ? await missingSystemPackages() : [];
  const advice = missing.length > 0 ? await installPackages(missing) : undefined;
  if (advice && missing.includes("bubblewrap")) throw new Refusal(advice);
  // Without a C compiler some languages are off, but the others still work.
  if (advice) report(advice);

  const judge = await openJudge(settings);
  const ready = LANGUAGES.filter((language) => judge.problem(language) === undefined);
  const problems = LANGUAGES.flatMap((language) => judge.problem(language) ?? []);
  await judge.close();
  if (ready.length === 0) throw new Refusal(problems.join("\n"));
  if (!quiet) {
    for (const problem of problems) report(problem);
    report(`Ready to judge ${ready.map((language) => LANGUAGE_FACTS[language].label).join(", ")}.`);
  }
  return 0;
}
