import { readModel } from "../../catalog/samples.js";
import { LANGUAGE_FACTS } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { solutionAccess } from "../../game/solution-access.js";
import type { Command } from "../command.js";
import { lastLanguage } from "../solution.js";
import { CONFIRM_LOOK, codeParts, confirmLook, refuseIfClosed } from "../spoilers.js";
import { CHALLENGE_OPTION, findSpoilerTarget } from "../target.js";
import { bold, heading, show, text } from "../views/blocks.js";
import { challengeButton } from "../views/round.js";

const COMMAND = "challenge editorial";

export const editorial: Command = {
  name: COMMAND,
  description: "Read how a challenge was meant to be solved",
  options: [CHALLENGE_OPTION, CONFIRM_LOOK],
  async run(call) {
    const { store, member, options, at } = call;
    const { challenge, round } = await findSpoilerTarget(call, "its editorial");
    const { id, title } = challenge;
    if (challenge.editorial === undefined) throw new Refusal(`${title} has no editorial.`);
    const access = solutionAccess(await store.solutions.progress(member, id, at), round !== undefined);
    refuseIfClosed(access, title, "editorial");
    if (access === "forfeit" && options.confirm !== "yes") return show(confirmLook(COMMAND, challenge, ""));

    const model = readModel(challenge, await lastLanguage(call, challenge));
    const parts = model && codeParts(id, model);
    await store.solutions.recordLook(member, id, at);
    return show({
      blocks: [
        heading(`${title}: editorial`),
        { kind: "markdown", source: challenge.editorial },
        ...(model ? [text(bold(`A model solution, in ${LANGUAGE_FACTS[model.language].label}`))] : []),
        ...(parts?.blocks ?? []),
      ],
      files: parts?.files,
      buttons: [challengeButton("Others' solutions", "challenge solutions", id)],
    });
  },
};
