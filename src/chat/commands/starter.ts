import { LANGUAGE_FACTS, type Language } from "../../game/language.js";
import type { Command } from "../command.js";
import { lastLanguage } from "../solution.js";
import { CHALLENGE_OPTION, findLanguage, findTarget, LANGUAGE_OPTION } from "../target.js";
import type { Button } from "../view.js";
import { bold, show, text } from "../views/blocks.js";
import { languageButton, submitButton } from "../views/round.js";

export const starter: Command = {
  name: "challenge starter",
  description: "Get the code to start from",
  options: [CHALLENGE_OPTION, LANGUAGE_OPTION],
  async run(call) {
    const { challenge } = await findTarget(call);
    const { id, title, languages, variants } = challenge;
    const language = findLanguage(call, challenge) ?? (await lastLanguage(call, challenge));
    const button = (other: Language): Button => languageButton(starter.name, id, other);
    const others = languages.filter((other) => other !== language).map(button);
    if (!language)
      return show({ blocks: [text(bold(title), " · which language's starter?")], buttons: others });
    const { label, extension } = LANGUAGE_FACTS[language];
    return show({
      blocks: [
        text(bold(title), ` · starter in ${label}`),
        { kind: "code", text: variants[language]?.starter ?? "", tag: extension },
      ],
      buttons: [submitButton(id), ...others],
    });
  },
};
