import { letterOf, phaseAt, takesEntries } from "../../game/contest.js";
import { isWrongTry, PENALTY_MINUTES, penaltyOf, scoreboard } from "../../game/scoreboard.js";
import type { Verdict } from "../../game/verdict.js";
import type { Services } from "../../jobs/services.js";
import type { Field } from "../../store/contests/contestants.js";
import { bold, text } from "../views/blocks.js";
import { contestButton, joinButton } from "../views/race.js";
import type { RaceNews } from "../views/verdict.js";
import { count } from "../views/wording.js";

interface Judged {
  submissionId: number;
  verdict: Verdict;
}

/** What a verdict means in its contest. It tells nothing of anybody else, so the freeze holds. */
export async function contestLine(id: number, judged: Judged, { store, now }: Services): Promise<RaceNews> {
  const field = await store.contestants.field(id, now(), judged.submissionId);
  const { contest } = field;
  const phase = phaseAt(contest, now());
  const isOutside = field.entrants.length === 0;
  const words = phase === "cancelled" ? "it was cancelled, so this was practice." : meaning(field, judged);
  return {
    blocks: [text("Contest ", bold(contest.name), `: ${words}`)],
    buttons: [
      ...(isOutside && takesEntries(phase) ? [joinButton(id)] : []),
      contestButton("Scoreboard", "board", id),
      contestButton("Challenges", "show", id),
    ],
  };
}

function meaning({ contest, entrants, tries }: Field, { submissionId, verdict }: Judged): string {
  const sent = tries.find(({ id }) => id === submissionId);
  const place = contest.challengeIds.indexOf(sent?.challengeId ?? "");
  const cell = scoreboard(contest, entrants, tries)[0]?.cells[place];
  if (!sent || !cell || (sent.guest && verdict === "accepted")) {
    const cost = isWrongTry(verdict) ? " If you join, it counts as a wrong try." : "";
    const cure = verdict === "accepted" ? " For it to count, send it again as a participant." : "";
    return `you were not in it, so this was practice.${cost}${cure}`;
  }
  const { solve, wrong } = cell;
  if (solve?.submissionId === submissionId) {
    const tried = wrong > 0 ? ` after ${wrong === 1 ? "1 wrong try" : `${wrong} wrong tries`}` : "";
    const total = wrong > 0 ? `, so it counts as ${count(penaltyOf(cell), "minute")}` : "";
    return `${letterOf(place)} is solved, in minute ${solve.minute}${tried}${total}.`;
  }
  if (solve && (+solve.arrivedAt - +sent.arrivedAt || solve.submissionId - submissionId) < 0)
    return `${letterOf(place)} was solved already, so this changes nothing.`;
  return isWrongTry(verdict)
    ? `this try adds ${PENALTY_MINUTES} minutes if you solve ${letterOf(place)}.`
    : "this try is free.";
}
