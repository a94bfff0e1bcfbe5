import type { Challenge } from "../../catalog/challenge.js";
import { letterOf } from "../../game/contest.js";
import type { Language } from "../../game/language.js";
import type { Race } from "../../game/race.js";
import type { Button, View } from "../view.js";
import { bold, code, heading, moment, note, text } from "./blocks.js";
import { challengeButton, runButton, submitButton } from "./round.js";
import { languageList } from "./wording.js";

/** It names its contest by number, so that one on an old message never acts on a newer contest. */
export function contestButton(label: string, action: string, id: number): Button {
  return { label, invocation: { command: `contest ${action}`, options: { contest: `#${id}` } } };
}

export function joinButton(id: number): Button {
  return { ...contestButton("Join", "join", id), primary: true };
}

/** A challenge as it is shown while a race on it runs: without points, hints or solutions. */
export function raceChallengeView(challenge: Challenge, judgeable: Language[], race: Race): View {
  const { id, title, difficulty, statement } = challenge;
  const isContest = race.kind === "contest";
  const languages = languageList(judgeable.length > 0 ? judgeable : challenge.languages);
  const outside = isContest ? " You have not joined it." : " You have resigned.";
  return {
    blocks: [
      heading(isContest ? `${letterOf(race.challengeIds.indexOf(id))}: ${title}` : title),
      text(code(id), ` · ${languages} · ${difficulty}`),
      { kind: "markdown", source: statement },
      note(
        ...(isContest ? ["The contest ", bold(race.name)] : ["The duel"]),
        " ends ",
        ...moment(race.endsAt),
        `.${race.playing ? "" : outside}`,
      ),
    ],
    buttons: [
      ...(isContest && !race.playing ? [joinButton(race.id)] : []),
      submitButton(id),
      runButton(id),
      challengeButton("Starter", "challenge starter", id),
    ],
  };
}
