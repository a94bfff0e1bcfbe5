import type { Challenge } from "../../catalog/challenge.js";
import { namedChallenge } from "../../chat/target.js";
import { count } from "../../chat/views/wording.js";
import type { Judge } from "../../judge/judge.js";
import { type Proof, prove } from "../../judge/proof.js";
import { stripControls } from "../../platforms/plain-text.js";
import { statementFaults } from "../../platforms/statement-fit.js";
import { describeFailure } from "../failure.js";
import { openCatalog } from "../open-catalog.js";
import { openJudge } from "../open-judge.js";
import { print, report } from "../output.js";
import { loadSettings } from "../settings.js";

export async function check(ids: string[], { repeat }: { repeat: number }): Promise<number> {
  const settings = loadSettings();
  const catalog = openCatalog(settings);
  // A challenge that was asked for may be missing because its folder has a fault.
  const broken = ids.length === 0 || ids.some((id) => !catalog.get(id)) ? catalog.problems() : [];
  for (const problem of broken) report(problem);
  const challenges = ids.length > 0 ? ids.map((id) => namedChallenge(catalog, id)) : catalog.all();

  const judge = await openJudge(settings, {
    languages: [...new Set(challenges.flatMap(({ languages }) => languages))],
  });
  const total = { proved: 0, verdicts: 0, wrongVerdicts: 0 };
  try {
    for (const challenge of challenges) {
      const { faults, verdicts, wrongVerdicts } = await examine(challenge, judge, repeat);
      print(`${faults.length === 0 ? "✓" : "✗"} ${challenge.id} (${count(verdicts, "verdict")})`);
      for (const fault of faults) print(`  ${stripControls(fault).replaceAll("\n", "\n    ")}`);
      total.proved += Number(faults.length === 0);
      total.verdicts += verdicts;
      total.wrongVerdicts += wrongVerdicts;
    }
  } finally {
    await judge.close();
  }
  const checked = challenges.length + broken.length;
  print(
    `${total.proved} of ${count(checked, "challenge")} proved; ${total.wrongVerdicts} of ${count(total.verdicts, "verdict")} wrong.`,
  );
  return total.proved === checked ? 0 : 1;
}

async function examine(challenge: Challenge, judge: Judge, repeat: number): Promise<Proof> {
  try {
    const proof = await prove(challenge, judge, { repeat });
    return { ...proof, faults: [...statementFaults(challenge), ...proof.faults] };
  } catch (error) {
    return { faults: [describeFailure(error)], verdicts: 0, wrongVerdicts: 0 };
  }
}
