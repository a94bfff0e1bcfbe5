import { hasStarted, phaseAt } from "../../../game/contest.js";
import type { Command } from "../../command.js";
import { BOARD_ROWS, boardBlocks, gridPicture, podiumBlocks, rowsOf } from "../../contests/board.js";
import { CONTEST_OPTION, findContest, SUGGEST_CONTEST } from "../../contests/find.js";
import { fieldSize, outline } from "../../contests/views.js";
import { PAGE_OPTION, pageButtons, readPage } from "../../paging.js";
import { unlessSwamped } from "../../pictures/unless-swamped.js";
import { bold, note, show, text } from "../../views/blocks.js";
import { contestButton } from "../../views/race.js";

export const contestBoard: Command = {
  name: "contest board",
  description: "See a contest's scoreboard, with your own row",
  options: [CONTEST_OPTION, PAGE_OPTION],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, member, request, options, at } = call;
    const { id } = await findContest(call, (one) => hasStarted(one, at) && !one.cancelledAt);
    const field = await store.contestants.field(id, at);
    const phase = phaseAt(field.contest, at);
    if (!hasStarted(field.contest, at))
      return show({
        blocks: [
          ...outline(field.contest, phase),
          text(`${fieldSize(field)}, and no board before the start.`),
        ],
      });

    // Asked only when it matters, because a platform may need a call to tell.
    const seesAll = (phase === "frozen" || phase === "judging") && (await request.origin.isAdmin());
    const sight = { phase, seesAll };
    const rows = rowsOf(field, sight);
    const pages = Math.ceil(rows.length / BOARD_ROWS);
    const page = readPage(options.page, pages);
    const own = rows.find(({ entrant }) => entrant.playerIds.includes(member.playerId));
    const shown = rows.filter((row, index) => row === own || Math.floor(index / BOARD_ROWS) === page - 1);
    const picture = await unlessSwamped(call, () => gridPicture(field, sight, rows, { shown, own }));
    return show({
      blocks: [
        ...boardBlocks(field, sight, { shown, own }, picture),
        ...(phase === "final" && page === 1 ? [text(bold("Podium")), ...podiumBlocks(rows)] : []),
        ...(pages > 1 ? [note(`Page ${page} of ${pages}`)] : []),
      ],
      buttons: [
        ...pageButtons({ command: contestBoard.name, options: { contest: `#${id}` } }, page, pages),
        contestButton("Challenges", "show", id),
      ],
    });
  },
};
