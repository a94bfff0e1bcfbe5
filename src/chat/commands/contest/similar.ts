import { hasStarted, letterOf } from "../../../game/contest.js";
import { LANGUAGE_FACTS } from "../../../game/language.js";
import { shorten } from "../../../game/quote.js";
import { raceOn } from "../../../game/race.js";
import { Refusal } from "../../../game/refusal.js";
import type { Contest } from "../../../store/contests/contest.js";
import type { Field } from "../../../store/contests/contestants.js";
import type { Call, Command } from "../../command.js";
import { rowsOf } from "../../contests/board.js";
import { CONTEST_OPTION, findContest, SUGGEST_CONTEST } from "../../contests/find.js";
import { compareSolutions, SIMILAR_LIMITS, type Solved } from "../../contests/similar.js";
import { buttonOption } from "../../definition.js";
import { PAGE_OPTION, pageButtons, readPage } from "../../paging.js";
import { codeParts } from "../../spoilers.js";
import type { Button, Span, View } from "../../view.js";
import { bold, code, heading, lines, note, show, text } from "../../views/blocks.js";
import { count } from "../../views/wording.js";

const COMMAND = "contest similar";
const PAGE_PAIRS = 5;
const ADVICE = note(
  "This is advice, and changes no score. People can write alike by chance, or from one textbook, so read both before you judge.",
);

interface Side extends Solved {
  name: string;
  minute: number;
  arrivedAt: Date;
  letter: string;
}

interface Pair {
  /** From 1. */
  number: number;
  /** How a button names it, since a rejudge may change the numbers. */
  mark: string;
  likeness: number;
  /** The earlier first. */
  sides: [Side, Side];
}

export const contestSimilar: Command = {
  name: COMMAND,
  description: "List suspiciously alike solutions, after a contest's end",
  adminOnly: true,
  options: [
    { ...CONTEST_OPTION, description: "A contest's name; the latest that has ended if left out" },
    PAGE_OPTION,
    buttonOption("pair", "The pair to read"),
  ],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, options, at } = call;
    const isOver = (one: Contest): boolean => hasStarted(one, at) && (one.endsAt <= at || !!one.cancelledAt);
    const found = await findContest(call, isOver);
    if (!isOver(found))
      throw new Refusal(
        found.cancelledAt
          ? "That contest never started."
          : "Solutions are compared once the contest has ended.",
      );
    const wanted = readPage(options.page, Infinity);
    const field = await store.contestants.field(found.id, at);
    const { contest } = field;
    const byChallenge = solvesOf(field);
    const solves = byChallenge.flatMap((ones) => ones.slice(0, SIMILAR_LIMITS.solutions));
    const { pairs: alike, total } = await compareSolutions(call, contest.id, solves);
    const sideOf = new Map(solves.map((one) => [one.id, one]));
    const pairs = alike.map(({ ids, likeness }, place): Pair => {
      const sides = ids.flatMap((id) => sideOf.get(id) ?? []).sort((a, b) => +a.arrivedAt - +b.arrivedAt);
      return { number: place + 1, mark: ids.join("-"), likeness, sides: sides as [Side, Side] };
    });
    if (options.pair !== undefined) return show(await pairView(call, contest, pairs));

    const pages = Math.ceil(pairs.length / PAGE_PAIRS);
    const page = Math.max(1, Math.min(wanted, pages));
    const shown = pairs.slice((page - 1) * PAGE_PAIRS, page * PAGE_PAIRS);
    const remarks = [
      `Compared ${count(solves.length, "accepted solution")}, leaving aside the starter, common code and what is very short.`,
      byChallenge.flat().length > solves.length &&
        `For each challenge, those are the ${SIMILAR_LIMITS.solutions} from highest on the board.`,
      total > pairs.length && `These are the ${pairs.length} most alike of ${total} pairs.`,
      !contest.finalAt && !contest.cancelledAt && "Some verdicts are still out.",
      pages > 1 && `Page ${page} of ${pages}`,
    ];
    return show({
      blocks: [
        heading(`Alike solutions: ${contest.name}`),
        shown.length > 0 ? lines(shown.map(pairLine)) : text("No two solutions are suspiciously alike."),
        ADVICE,
        note(remarks.filter(Boolean).join(" ")),
      ],
      buttons: [
        ...shown.map(({ number, mark }) => button(`Read ${number}`, contest, { pair: mark })),
        ...pageButtons({ command: COMMAND, options: { contest: `#${contest.id}` } }, page, pages),
      ],
    });
  },
};

/** For each challenge, in the order of the board. A team has one solve, so team-mates are never a pair. */
function solvesOf(field: Field): Side[][] {
  const rows = rowsOf(field, { phase: "final", seesAll: true });
  return field.contest.challengeIds.map((challengeId, place) =>
    rows.flatMap(({ entrant: { name }, cells }, owner) => {
      const solve = cells[place]?.solve;
      return solve
        ? [{ ...solve, id: solve.submissionId, owner, challengeId, name, letter: letterOf(place) }]
        : [];
    }),
  );
}

function pairLine({ number, likeness, sides: [first, second] }: Pair): Span[] {
  const who = ({ name, minute }: Side): Span[] => [bold(shorten(name)), ` (minute ${minute})`];
  const facts = `${number}. ${Math.floor(100 * likeness)}% alike · ${first.letter} `;
  return [facts, code(first.challengeId), " · ", ...who(first), " and ", ...who(second)];
}

function button(label: string, { id }: Contest, options: Record<string, string>): Button {
  return { label, invocation: { command: COMMAND, options: { contest: `#${id}`, ...options } } };
}

/** Only a listed pair can be read, so this opens nobody else's code. */
async function pairView(
  { store, member, options, at }: Call,
  contest: Contest,
  pairs: Pair[],
): Promise<View> {
  const pair = pairs.find(({ mark }) => mark === options.pair);
  const sources = await store.contestRecords.sources(contest.id, pair?.sides.map(({ id }) => id) ?? []);
  if (!pair || sources.length < 2)
    throw new Refusal("That pair is not on the list; /contest similar shows those that are.");
  if (raceOn(await store.races.runningAt(member, at), pair.sides[0].challengeId))
    throw new Refusal(
      "That challenge is in a running contest or duel, so its solutions are closed until that ends.",
    );
  const parts = pair.sides.flatMap((side) =>
    sources
      .filter(({ id }) => id === side.id)
      .map((solution): View => {
        const { blocks, files } = codeParts(`${side.challengeId}-${side.id}`, solution);
        const by = text(
          "By ",
          bold(side.name),
          `, in ${LANGUAGE_FACTS[solution.language].label} (submission ${side.id})`,
        );
        return { blocks: [by, ...blocks], files };
      }),
  );
  const next = pairs[pair.number];
  return {
    blocks: [text(...pairLine(pair)), ...parts.flatMap(({ blocks }) => blocks), ADVICE],
    files: parts.flatMap(({ files }) => files ?? []),
    buttons: [
      button("All pairs", contest, { page: String(Math.ceil(pair.number / PAGE_PAIRS)) }),
      ...(next ? [button("Next pair", contest, { pair: next.mark })] : []),
    ],
  };
}
