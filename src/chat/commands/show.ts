import { Refusal } from "../../game/refusal.js";
import { mayRead, solutionAccess } from "../../game/solution-access.js";
import { judgeableLanguages } from "../../jobs/rotate.js";
import type { Command } from "../command.js";
import { CHALLENGE_OPTION, findTarget } from "../target.js";
import type { Block } from "../view.js";
import { code, heading, note, show, text } from "../views/blocks.js";
import { raceChallengeView } from "../views/race.js";
import {
  challengeButton,
  hintButtons,
  roundView,
  runButton,
  spoilerButtons,
  submitButton,
} from "../views/round.js";
import { languageList } from "../views/wording.js";

export const showChallenge: Command = {
  name: "challenge show",
  description: "Read any challenge, to practise it",
  options: [{ ...CHALLENGE_OPTION, description: "A challenge's id", required: true }],
  async run(call) {
    if (call.options.challenge === undefined) {
      throw new Refusal("Name a challenge by its id; /challenge list shows them.");
    }
    const { challenge, round, race } = await findTarget(call);
    const { id, title, difficulty, languages, statement } = challenge;
    const judgeable = judgeableLanguages(call.judge, challenge);
    const progress = await call.store.solutions.progress(call.member, id, call.at);
    const status: Block[] = progress.solved ? [note("✓ You have solved this.")] : [];
    if (race) {
      const { blocks, buttons } = raceChallengeView(challenge, judgeable, race);
      return show({ blocks: [...blocks, ...status], buttons });
    }
    const solutions = mayRead(solutionAccess(progress, round !== undefined)) ? spoilerButtons(challenge) : [];
    if (round) {
      const { blocks, buttons = [] } = roundView(challenge, judgeable, round.closesAt);
      return show({ blocks: [...blocks, ...status], buttons: [...buttons, ...solutions] });
    }
    return show({
      blocks: [
        heading(title),
        text(code(id), ` · ${languageList(languages)} · ${difficulty} · practice`),
        { kind: "markdown", source: statement },
        note(
          judgeable.length > 0
            ? "No round of it is open, so this is practice: judged in full, for no points."
            : `This bot is not set up to judge ${languageList(languages)}.`,
        ),
        ...status,
      ],
      buttons: [
        submitButton(id),
        runButton(id),
        challengeButton("Starter", "challenge starter", id),
        ...hintButtons(challenge),
        ...solutions,
      ],
    });
  },
};
