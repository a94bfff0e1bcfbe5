import { DAY_MS } from "../../game/calendar.js";
import { DUEL_LIMITS } from "../../game/duel.js";
import { DeliveryError } from "../../jobs/delivery-error.js";
import { judgeableLanguages } from "../../jobs/rotate.js";
import { partOf } from "../../store/races/messages.js";
import type { DoErrand } from "../errands/errand.js";
import { keepMessage } from "../errands/race-message.js";
import type { View } from "../view.js";
import { duelPost, invitationView } from "./views.js";

export const drawDuel: DoErrand = async (errand, services, messenger) => {
  const { store, catalog, judge, now } = services;
  const { id, part } = partOf(errand);
  // An earlier try may have got through, and that message must then be found and kept current.
  const isRetry = errand.triedAt !== undefined;
  let isAwaited = false;

  async function drawInvitation(isPosted: boolean): Promise<View | undefined> {
    const duel = await store.duels.get(id);
    const isGathering = duel.startsAt === null && duel.endedAt === null;
    isAwaited = isGathering && !isPosted;
    return isGathering || isPosted || isRetry ? invitationView(duel) : undefined;
  }

  async function drawPost(isPosted: boolean): Promise<View | undefined> {
    isAwaited = !isPosted;
    const isLate = errand.triedAt !== undefined && +now() - +errand.triedAt > DUEL_LIMITS.outageMs;
    if (isAwaited && isLate && errand.platform !== "terminal") await store.duels.void(id, "unposted", now());
    const duel = await store.duels.get(id);
    if (isAwaited && !isRetry && +now() - +duel.endsAt > DAY_MS) return undefined;
    const challenge = catalog.get(duel.challengeId ?? "");
    return duelPost(duel, challenge, challenge ? judgeableLanguages(judge, challenge) : []);
  }

  try {
    await keepMessage(errand, { ...services, messenger }, part === "post" ? drawPost : drawInvitation);
  } catch (error) {
    const isFinal = error instanceof DeliveryError && (error.permanent || error.loss !== undefined);
    if (isAwaited && isFinal) await store.duels.void(id, "unposted", now());
    throw error;
  }
};
