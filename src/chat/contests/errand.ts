import { hasStarted, phaseAt } from "../../game/contest.js";
import type { Services } from "../../jobs/services.js";
import type { ContestPart } from "../../store/contests/refresh.js";
import { partOf } from "../../store/races/messages.js";
import type { DoErrand } from "../errands/errand.js";
import { keepMessage } from "../errands/race-message.js";
import type { View } from "../view.js";
import { bold, text } from "../views/blocks.js";
import { boardView, podiumView, rowsOf } from "./board.js";
import { sparingEdits } from "./unchanged.js";
import { announcementView, startView } from "./views.js";

export const drawContest: DoErrand = sparingEdits((errand, services, messenger) => {
  const { id, part } = partOf(errand);
  if (part === "freeze" || part === "end") return services.store.contests.turn(id, services.now());
  return keepMessage(errand, { ...services, messenger }, (isPosted) =>
    draw({ id, part: part as ContestPart, isPosted }, services),
  );
});

async function draw(
  { id, part, isPosted }: { id: number; part: ContestPart; isPosted: boolean },
  { store, catalog, now }: Services,
): Promise<View | undefined> {
  const at = now();
  const field = await store.contestants.field(id, at);
  const { contest } = field;
  const sight = { phase: phaseAt(contest, at), seesAll: false };
  const { phase } = sight;
  if (part === "podium" && phase === "cancelled")
    return { tone: "bad", blocks: [text("The contest ", bold(contest.name), " was cancelled.")] };
  if (phase === "cancelled" && !isPosted) return undefined;
  if (part === "announcement") return announcementView(field, phase);
  if (!hasStarted(contest, at)) return undefined;
  if (part === "start") return startView(contest, phase, catalog);
  const rows = rowsOf(field, sight);
  if (part === "podium") return podiumView(field, rows);
  return boardView(field, sight, rows);
}
