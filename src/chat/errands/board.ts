import { periodKeys } from "../../game/calendar.js";
import { DeliveryError } from "../../jobs/delivery-error.js";
import type { Services } from "../../jobs/services.js";
import type { LiveBoard } from "../../store/scoring/live-boards.js";
import { boardPicture } from "../pictures/pictures.js";
import { remembering } from "../pictures/remembered.js";
import { unlessSwamped } from "../pictures/unless-swamped.js";
import { loadPage, periodTitle, rowLine, WORDS } from "../standings.js";
import type { View } from "../view.js";
import { heading, lines, note, text } from "../views/blocks.js";
import { count } from "../views/wording.js";
import { type DoErrand, isGone } from "./errand.js";

const RETIRED: View = {
  blocks: [text("This board is no longer kept current; /leaderboard shows who leads.")],
};

const drawBoard = remembering(boardPicture);

export const drawLiveBoard: DoErrand = async (errand, services, messenger) => {
  const { store, now } = services;
  const work = await store.liveBoards.work(errand);
  if (!work) return;
  if (work.kind === "retire") {
    await messenger.edit({ ...work.to, ...work.message, view: RETIRED }).catch((error: unknown) => {
      if (!isGone(error)) throw error;
    });
    return;
  }
  const { to, live } = work;
  const { key, triedAt } = errand;
  const view = await liveView(live, services);
  let { message } = live;
  try {
    if (message) await messenger.edit({ ...to, ...message, view });
    else message = { key, messageId: await messenger.post({ ...to, view, key, triedAt }) };
  } catch (error) {
    // A board that was refused must not turn up unasked once the bot is let in.
    const ended = message ? isGone(error) : error instanceof DeliveryError && error.permanent;
    if (ended) await store.liveBoards.drop(live);
    if (ended && message) return;
    throw error;
  }
  await store.liveBoards.drawn(live, message, {
    at: now(),
    doubtful: !live.message && triedAt !== undefined,
  });
};

async function liveView(live: LiveBoard, { store, now }: Services): Promise<View> {
  const { board, period, communityId, zone } = live;
  const at = now();
  const { title, entrant, empty } = WORDS[board];
  const { rows, entrants } = await loadPage(
    { store, member: { communityId } },
    board,
    periodKeys(at, zone)[period],
  );
  const when = periodTitle(period, at, zone);
  const total = count(entrants, entrant);
  const picture =
    rows.length > 0
      ? await unlessSwamped({ store, at }, () => drawBoard({ title, subtitle: `${when} · ${total}`, rows }))
      : undefined;
  return {
    blocks: [
      heading(`${title}: ${when}`),
      note(`${total} · This board keeps itself current.`),
      ...(picture ? [picture] : []),
      rows.length > 0 ? lines(rows.map((row) => rowLine(row, board))) : text(empty),
    ],
    buttons: [{ label: "Where am I?", invocation: { command: "leaderboard", options: { period, board } } }],
  };
}
