import { hasStarted, phaseAt, takesEntries } from "../../../game/contest.js";
import type { Contest } from "../../../store/contests/contest.js";
import type { Command } from "../../command.js";
import { CONTEST_OPTION, findContest, SUGGEST_CONTEST } from "../../contests/find.js";
import { challengeList, fieldSize, outline, PHASE_WORDS, readButtons, rules } from "../../contests/views.js";
import type { Block, Span } from "../../view.js";
import { bold, code, lines, note, show, text } from "../../views/blocks.js";
import { contestButton, joinButton } from "../../views/race.js";

const OTHERS_LISTED = 10;

export const contestShow: Command = {
  name: "contest show",
  description: "See a contest's time, rules and challenges",
  options: [CONTEST_OPTION],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, catalog, member, request, options, at } = call;
    const joined = await store.contestants.contestsOf(member);
    const field = await store.contestants.field((await findContest(call)).id, at);
    const { contest } = field;
    const { id } = contest;
    const phase = phaseAt(contest, at);
    const [isOn, isKnown, isIn] = [takesEntries(phase), hasStarted(contest, at), joined.has(id)];
    const secret = (await (isKnown || request.origin.isAdmin()))
      ? [
          challengeList(contest, catalog),
          ...(isKnown ? [] : [note("Only organisers see these before the start.")]),
        ]
      : [text(isOn ? "Its challenges are secret until the start." : "It never started.")];
    const others = options.contest === undefined ? await store.contests.list(member, at) : [];
    return show({
      blocks: [
        ...outline(contest, phase),
        ...secret,
        text(`${fieldSize(field)}${isIn ? ", with you" : ""}.`),
        ...(isOn ? [rules(contest)] : []),
        ...(phase === "final" ? [note("The challenges are open for practice, with their editorials.")] : []),
        ...otherContests(
          others.filter((other) => other.id !== id),
          at,
        ),
      ],
      buttons: [
        ...(isOn ? [isIn ? contestButton("Leave", "leave", id) : joinButton(id)] : []),
        contestButton("Scoreboard", "board", id),
        ...(isKnown ? readButtons(contest) : []),
      ],
    });
  },
};

function otherContests(others: Contest[], at: Date): Block[] {
  const rows = others
    .slice(0, OTHERS_LISTED)
    .map((other): Span[] => [
      code(`#${other.id}`),
      " ",
      bold(other.name),
      ` · ${PHASE_WORDS[phaseAt(other, at)]} · `,
      { kind: "time", at: other.startsAt, style: "absolute" },
    ]);
  return rows.length > 0 ? [lines([["Other contests:"], ...rows])] : [];
}
