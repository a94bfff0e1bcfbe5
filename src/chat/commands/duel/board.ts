import { shorten } from "../../../game/quote.js";
import type { DuelRecord, RatingRow } from "../../../store/duels/boards.js";
import type { Command } from "../../command.js";
import { onTime } from "../../duels/calls.js";
import { nameSpan } from "../../duels/views.js";
import { findPerson } from "../../named-person.js";
import { PAGE_OPTION, pageButtons, readPage } from "../../paging.js";
import type { Block, Span } from "../../view.js";
import { bold, heading, lines, note, text } from "../../views/blocks.js";
import { count, pageNote } from "../../views/wording.js";

const COMMAND = "duel board";
const ROWS = 10;

export const duelBoard: Command = {
  name: COMMAND,
  description: "See the duel ratings, and head-to-head records",
  options: [
    { name: "person", description: "Whose head-to-head record; yours by default", kind: "text" },
    PAGE_OPTION,
  ],
  run: onTime(async (call) => {
    const { store, member, options } = call;
    const named = options.person === undefined ? undefined : await findPerson(call, options.person);
    const { playerId } = named ?? member;
    const rows = await store.duelBoards.ratings(member);
    const records = await store.duelBoards.headToHead(playerId);
    const pages = Math.ceil(rows.length / ROWS);
    const page = readPage(options.page, pages);
    if (rows.length === 0)
      return {
        blocks: [text("Nobody has finished a duel here yet; /duel invite or /duel open starts one.")],
      };

    const isOnPage = (_: unknown, index: number): boolean => Math.floor(index / ROWS) === page - 1;
    const shown = rows.filter((row, index) => row.playerId === playerId || isOnPage(row, index));
    const opponents = records.filter(isOnPage).map((one) => ["Against ", nameSpan(one), `: ${tally(one)}`]);
    const headToHead: Block[] =
      opponents.length > 0
        ? [
            lines([
              [bold(named ? `Head to head: ${shorten(named.name)}` : "Your head-to-head record")],
              ...opponents,
            ]),
          ]
        : [];
    if (named && !rows.some((row) => row.playerId === playerId))
      headToHead.push(text(nameSpan(named), " has finished no duel."));
    return {
      blocks: [
        heading("Duel ratings"),
        lines(shown.map(ratingLine)),
        ...headToHead,
        note(
          `${count(rows.length, "player")}${pageNote(page, pages)} · Repeated duels of one pair soon stop moving ratings.`,
        ),
      ],
      buttons: pageButtons({ command: COMMAND, options: named ? { person: named.userId } : {} }, page, pages),
    };
  }),
};

function ratingLine(row: RatingRow): Span[] {
  return [`${row.rank}. `, nameSpan(row), ` · ${row.points} · ${tally(row)}`];
}

function tally({ win, draw, loss }: DuelRecord): string {
  return `${win} won, ${draw} drawn, ${loss} lost`;
}
