import type { Verdict } from "../../game/verdict.js";
import type { Services } from "../../jobs/services.js";
import { moment, text } from "../views/blocks.js";
import type { RaceNews } from "../views/verdict.js";
import { afterButtons, headline, ratingChange } from "./views.js";

/** What a verdict means in its duel. */
export async function duelLine(
  id: number,
  { submissionId, verdict }: { submissionId: number; verdict: Verdict },
  { store, now }: Services,
): Promise<RaceNews> {
  const duel = await store.duels.get(id);
  const playerId = duel.tries.find((one) => one.id === submissionId)?.playerId;
  const own = duel.racers.find((racer) => racer.playerId === playerId);
  if (duel.outcome !== null) {
    const rating = own?.rank ? ` For you: ${ratingChange(own.muChange)}.` : "";
    const opening = own?.result === "win" ? ["You win the duel!"] : ["The duel is over. ", ...headline(duel)];
    return { blocks: [text(...opening, rating)], buttons: afterButtons(id) };
  }
  const isSettling = now() >= duel.endsAt || duel.tries.some(({ state }) => state === "accepted");
  const line =
    verdict === "accepted" || isSettling
      ? text("The duel's result waits for the verdict on code that arrived earlier.")
      : text("A wrong try costs nothing in a duel. Time is up ", ...moment(duel.endsAt), ".");
  return { blocks: [line], buttons: [] };
}
