import type { Catalog } from "../../catalog/challenge.js";
import { freezeTime, letterOf, type Phase, takesEntries } from "../../game/contest.js";
import { PENALTY_MINUTES } from "../../game/scoreboard.js";
import type { Contest } from "../../store/contests/contest.js";
import type { Field } from "../../store/contests/contestants.js";
import type { Block, Button, Span, View } from "../view.js";
import { bold, code, heading, lines, moment, note, text } from "../views/blocks.js";
import { contestButton, joinButton } from "../views/race.js";
import { challengeButton } from "../views/round.js";
import { count, lengthWords } from "../views/wording.js";

export const PHASE_WORDS: Record<Phase, string> = {
  coming: "coming",
  running: "running",
  frozen: "running, board frozen",
  judging: "waiting for the last verdicts",
  final: "ended",
  cancelled: "cancelled",
};

/** "3 teams", "1 participant". */
export function fieldSize({ contest, entrants }: Field): string {
  return count(entrants.length, contest.teams ? "team" : "participant");
}

/** When it is, and what it is like, with nothing of its challenges but their number. */
export function outline(contest: Contest, phase: Phase): Block[] {
  const { name, startsAt, endsAt, challengeIds, teams } = contest;
  const shape = `${count(challengeIds.length, "challenge")} in ${lengthWords(+endsAt - +startsAt)}`;
  const when: Record<Phase, Span[]> = {
    coming: ["It starts ", ...moment(startsAt), "."],
    running: ["It has started, and ends ", ...moment(endsAt), "."],
    frozen: ["It has started, and ends ", ...moment(endsAt), "."],
    judging: ["It ended ", ...moment(endsAt), "."],
    final: ["It ended ", ...moment(endsAt), "."],
    cancelled: [bold("It was cancelled.")],
  };
  return [heading(`Contest: ${name}`), text(`${shape}${teams ? ", for teams" : ""}. `, ...when[phase])];
}

export function rules(contest: Contest): Block {
  return note(
    `The most solved wins, and then the fewest minutes, with ${PENALTY_MINUTES} more for each wrong try on a solved challenge. `,
    "Compile errors and runs are free. The board freezes at ",
    { kind: "time", at: freezeTime(contest), style: "absolute" },
    ". You can join late, and it changes no daily points or streaks.",
  );
}

export function challengeList({ challengeIds }: Contest, catalog: Catalog): Block {
  return lines(
    challengeIds.map((id, place): Span[] => {
      const challenge = catalog.get(id);
      const facts = challenge
        ? ` · ${challenge.title} · ${challenge.difficulty}`
        : " · missing from the catalogue";
      return [bold(letterOf(place)), " · ", code(id), facts];
    }),
  );
}

export function readButtons({ challengeIds }: Contest): Button[] {
  return challengeIds.map((id, place) => challengeButton(`Read ${letterOf(place)}`, "challenge show", id));
}

export function announcementView(field: Field, phase: Phase): View {
  const { contest } = field;
  if (!takesEntries(phase)) return { blocks: outline(contest, phase) };
  return {
    blocks: [
      // The same words hold after the start, when this message is no longer edited.
      ...outline(contest, "coming"),
      text(field.entrants.length === 0 ? "Nobody has signed up yet." : `Signed up: ${fieldSize(field)}.`),
      rules(contest),
    ],
    buttons: [joinButton(contest.id), contestButton("Leave", "leave", contest.id)],
  };
}

export function startView(contest: Contest, phase: Phase, catalog: Catalog): View {
  const isOn = takesEntries(phase);
  return {
    blocks: [
      ...outline(contest, phase),
      challengeList(contest, catalog),
      isOn ? rules(contest) : note("The challenges are open for practice."),
    ],
    buttons: [...(isOn ? [joinButton(contest.id)] : []), ...readButtons(contest)],
  };
}
