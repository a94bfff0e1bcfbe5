import { freezeTime, letterOf, type Phase } from "../../game/contest.js";
import { shorten } from "../../game/quote.js";
import { type Cell, podiumOf, type ScoreRow, scoreboard } from "../../game/scoreboard.js";
import type { Field, Participant } from "../../store/contests/contestants.js";
import { contestPicture, podiumPicture } from "../pictures/pictures.js";
import { remembering } from "../pictures/remembered.js";
import type { Block, Span, View } from "../view.js";
import { bold, code, heading, lines, moment, note, text } from "../views/blocks.js";
import { contestButton } from "../views/race.js";
import { count } from "../views/wording.js";
import { fieldSize } from "./views.js";

export const BOARD_ROWS = 10;
/** Characters for the rows of a message that is edited, which must stay one message on every platform. */
const ROW_ROOM = 2400;
const MOST_ON_PODIUM = 15;

const drawGrid = remembering(contestPicture);
const drawPodium = remembering(podiumPicture);

export type Row = ScoreRow<Participant>;

export interface Sight {
  phase: Phase;
  /** Whether the freeze is lifted, as for organisers. */
  seesAll: boolean;
}

function isHidden({ phase, seesAll }: Sight): boolean {
  return !seesAll && (phase === "frozen" || phase === "judging");
}

export function rowsOf(field: Field, sight: Sight): Row[] {
  const { contest, entrants, tries } = field;
  const hiddenFrom = isHidden(sight) ? freezeTime(contest) : undefined;
  return scoreboard({ ...contest, hiddenFrom }, entrants, tries);
}

/** What a board holds. */
export interface Showing {
  shown: Row[];
  /** The reader's row. */
  own?: Row;
}

/** `rows` are all of the board's, which tell where some are left out between those shown. */
export function gridPicture(
  field: Field,
  sight: Sight,
  rows: Row[],
  { shown, own }: Showing,
): Promise<Block | undefined> {
  const { contest } = field;
  const hidden = isHidden(sight);
  const isSecret = !hidden && isHidden({ ...sight, seesAll: false });
  const states: Partial<Record<Phase, string>> = { final: "Final standings", cancelled: "Cancelled" };
  const state = states[sight.phase] ?? "Scoreboard";
  const places = shown.map((row) => rows.indexOf(row));
  return drawGrid({
    title: contest.name,
    subtitle: `${isSecret ? "True board, for organisers" : state} · ${fieldSize(field)}`,
    challenges: contest.challengeIds.length,
    frozenFrom: hidden ? Math.floor((+freezeTime(contest) - +contest.startsAt) / 60_000) : undefined,
    rows: shown.map((row, index) => ({
      ...placeOf(row),
      cells: row.cells,
      own: row === own,
      apart: index > 0 && places[index - 1] !== rows.indexOf(row) - 1,
    })),
  });
}

function placeOf({
  rank,
  entrant,
  solved,
  penalty,
}: Row): Pick<Row, "rank" | "solved" | "penalty"> & { name: string } {
  return { rank, name: entrant.name, solved, penalty };
}

/** The message that the channel keeps. Its picture has all of the first page, even where its text has no room. */
export async function boardView(field: Field, sight: Sight, rows: Row[]): Promise<View> {
  const { id } = field.contest;
  const picture = await gridPicture(field, sight, rows, { shown: rows.slice(0, BOARD_ROWS) });
  return {
    blocks: boardBlocks(field, sight, { shown: leadingRows(rows) }, picture),
    buttons: [contestButton("Where am I?", "board", id), contestButton("Challenges", "show", id)],
  };
}

export function boardBlocks(field: Field, sight: Sight, { shown, own }: Showing, picture?: Block): Block[] {
  const { contest } = field;
  const legend = contest.challengeIds.flatMap((id, place): Span[] => [
    `${letterOf(place)} `,
    code(id),
    " · ",
  ]);
  return [
    heading(`${sight.phase === "final" ? "Final standings" : "Scoreboard"}: ${contest.name}`),
    text(`${fieldSize(field)} · `, ...stateOf(field, sight)),
    ...(picture ? [picture] : []),
    shown.length > 0 ? lines(shown.map((row) => rowLine(row, row === own))) : text("Nobody has joined."),
    note(...legend, "✓ solved in that minute · ✗ wrong tries · ? tries whose verdict is not shown yet"),
  ];
}

/** The first page, less any rows that one message has no room for. */
function leadingRows(rows: Row[]): Row[] {
  let used = 0;
  return rows.slice(0, BOARD_ROWS).filter((row) => {
    // Escaping may double a name.
    used += 2 * shorten(row.entrant.name).length + 40 + cellsText(row.cells).length;
    return used <= ROW_ROOM;
  });
}

function stateOf({ contest }: Field, { phase, seesAll }: Sight): Span[] {
  const ends = ["It ends ", ...moment(contest.endsAt), "."];
  const frozen = seesAll ? "This is the true board, which only organisers see." : "The board is frozen.";
  const states: Record<Phase, Span[]> = {
    coming: ["It starts ", ...moment(contest.startsAt), "."],
    running: ends,
    frozen: [bold(frozen), " ", ...ends],
    judging: [bold(frozen), " The time is up, and the last verdicts are coming."],
    final: ["The contest has ended."],
    cancelled: [bold("The contest was cancelled.")],
  };
  return states[phase];
}

function rowLine({ rank, entrant, solved, penalty, cells }: Row, isOwn: boolean): Span[] {
  const totals = ` · ${solved} solved · ${count(penalty, "minute")}`;
  return [`${rank}. `, bold(shorten(entrant.name)), `${isOwn ? " (you)" : ""}${totals}${cellsText(cells)}`];
}

function cellsText(cells: Cell[]): string {
  return cells
    .map(({ solve, wrong, pending }, place) => {
      const marks = [
        solve && `✓${solve.minute}`,
        wrong > 0 && `✗${wrong}`,
        pending > 0 && `?${pending}`,
      ].filter(Boolean);
      return marks.length > 0 ? ` · ${letterOf(place)} ${marks.join(" ")}` : "";
    })
    .join("");
}

export function podiumBlocks(rows: Row[]): Block[] {
  const places = podiumOf(rows);
  if (places.length === 0) return [text("Nobody solved a challenge.")];
  const more = places.length - MOST_ON_PODIUM;
  const named = places.slice(0, MOST_ON_PODIUM).map((row) => rowLine({ ...row, cells: [] }, false));
  return [lines(more > 0 ? [...named, [`and ${more} more with the same result`]] : named)];
}

export async function podiumView(field: Field, rows: Row[]): Promise<View> {
  const { id, name } = field.contest;
  const places = podiumOf(rows).map(placeOf);
  const picture = places.length > 0 ? await drawPodium({ title: name, places }) : undefined;
  return {
    blocks: [
      heading(`Podium: ${name}`),
      ...(picture ? [picture] : []),
      ...podiumBlocks(rows),
      note(`${fieldSize(field)} took part. The challenges are open for practice, with their editorials.`),
    ],
    buttons: [contestButton("Final standings", "board", id), contestButton("Challenges", "show", id)],
  };
}
