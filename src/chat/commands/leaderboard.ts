import { PERIODS, type Period, periodKeys } from "../../game/calendar.js";
import { BOARDS, type BoardName } from "../../store/scoring/boards.js";
import type { Call, Command } from "../command.js";
import { PAGE_OPTION, pageButtons, readPage } from "../paging.js";
import { boardPicture } from "../pictures/pictures.js";
import { unlessSwamped } from "../pictures/unless-swamped.js";
import {
  BOARD_OPTIONS,
  type BoardPage,
  loadPage,
  oneOf,
  periodTitle,
  type Row,
  ROWS,
  rowLine,
  WORDS,
} from "../standings.js";
import type { Block, Button, Span } from "../view.js";
import { heading, lines, note, show, text } from "../views/blocks.js";
import { count, pageNote, PERIOD_LABELS } from "../views/wording.js";

export const leaderboard: Command = {
  name: "leaderboard",
  description: "See who leads",
  options: [...BOARD_OPTIONS, PAGE_OPTION],
  async run(call) {
    const { member, options, at } = call;
    const period = oneOf("period", PERIODS, options.period ?? "month");
    const board = oneOf("board", BOARDS, options.board ?? "people");
    const asked = readPage(options.page, Infinity);
    const boardPage = await loadPage(call, board, periodKeys(at, member.zone)[period], asked);
    const pages = Math.ceil(boardPage.entrants / ROWS);
    const page = Math.min(asked, pages);
    const when = periodTitle(period, at, member.zone);
    const footer = `${count(boardPage.entrants, WORDS[board].entrant)}${pageNote(page, pages)}`;
    const body =
      pages === 0
        ? [text(WORDS[board].empty)]
        : await pageBlocks(call, boardPage, { board, when, footer, page });
    return show({
      blocks: [heading(`${WORDS[board].title}: ${when}`), ...body],
      buttons: [
        ...pageButtons({ command: "leaderboard", options: { period, board } }, page, pages),
        ...PERIODS.filter((other) => other !== period).map((other) =>
          boardButton(PERIOD_LABELS[other], other, board),
        ),
        ...BOARDS.filter((other) => other !== board).map((other) =>
          boardButton(WORDS[other].label, period, other),
        ),
      ],
    });
  },
};

async function pageBlocks(
  call: Call,
  { rows, own }: BoardPage,
  { board, when, footer, page }: { board: BoardName; when: string; footer: string; page: number },
): Promise<Block[]> {
  const words = WORDS[board];
  const line = (row: Row): Span[] => rowLine(row, board);
  const apart = own && !rows.some((row) => row.own) ? [own] : [];
  const picture = await unlessSwamped(call, () =>
    boardPicture({
      title: words.title,
      subtitle: `${when} · ${footer}`,
      rows: [...rows, ...apart],
    }),
  );
  const ownLines = apart.map(line);
  const above = page > 1 && own !== undefined && own.rank <= (rows[0]?.rank ?? 0);
  const groups = above ? [ownLines, rows.map(line)] : [rows.map(line), ownLines];
  const entries = groups
    .filter((group) => group.length > 0)
    .flatMap((group, index) => (index ? [["…"], ...group] : group));
  return [...(picture ? [picture] : []), lines(entries), note(own ? footer : `${footer} · ${words.absent}`)];
}

function boardButton(label: string, period: Period, board: BoardName): Button {
  return { label, invocation: { command: "leaderboard", options: { period, board } } };
}
