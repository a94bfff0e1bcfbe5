import { LANGUAGE_FACTS } from "../../game/language.js";
import type { Command } from "../command.js";
import { CHALLENGE_OPTION, findLanguage, findTarget, LANGUAGE_OPTION } from "../target.js";
import type { Block } from "../view.js";
import { bold, show, text } from "../views/blocks.js";
import { submitButton } from "../views/round.js";

export const starter: Command = {
  name: "challenge starter",
  description: "Get the code to start from",
  options: [CHALLENGE_OPTION, LANGUAGE_OPTION],
  async run(call) {
    const { challenge } = await findTarget(call);
    const chosen = findLanguage(call, challenge);
    const blocks = (chosen ? [chosen] : challenge.languages).flatMap((language): Block[] => {
      const { label, extension } = LANGUAGE_FACTS[language];
      return [
        text(bold(challenge.title), ` · starter in ${label}`),
        { kind: "code", text: challenge.variants[language]?.starter ?? "", tag: extension },
      ];
    });
    return show({ blocks, buttons: [submitButton(challenge.id)] });
  },
};
