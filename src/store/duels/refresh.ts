import { type Decision, decide, isDecided } from "../../game/duel.js";
import type { Client } from "../database/database.js";
import { type Duel, endDuel, enqueuePart, findDuels, inBatches, loadDuel, triesOf } from "./duel.js";
import { rateFrom } from "./ratings.js";

/** Decides the duel if it can be, corrects a result that no longer holds, and owes the edit. A void duel stays so. */
export async function refreshDuel(client: Client, id: number, at: Date): Promise<void> {
  const duel = await loadDuel(client, id);
  if (duel.startsAt === null || duel.sealed) return;
  if (await settle(client, duel, at)) await enqueuePart(client, duel, "post", { at });
}

/** False where the post should stay as it is. */
export async function settle(client: Client, duel: Duel, at: Date): Promise<boolean> {
  const { id, outcome, endsAt } = duel;
  if (outcome !== null && !isDecided(outcome)) return false;
  const tries = await triesOf(client, id);
  // Half of a rejudge would show a result that never stood.
  if (outcome !== null && tries.some(({ state }) => state === "waiting" || state === "stalled")) return false;
  const decision = decide({ ...duel, tries }, outcome === null ? at : endsAt);
  if (!decision) return true;
  if (outcome === decision.outcome && isUnchanged(duel, decision)) {
    // An early resignation is worth less to somebody who solved nothing, which a rejudge can change.
    if (duel.racers.some(({ resignedAt }) => resignedAt)) await rerate(client, duel, at);
    return true;
  }
  const placings = "placings" in decision ? decision.placings : [];
  for (const { playerId } of duel.racers) {
    const { rank = null, result = null } = placings.find((one) => one.playerId === playerId) ?? {};
    const data = { rank, result, muChange: 0, sigmaChange: 0 };
    await client.duellist.updateMany({ where: { duelId: id, playerId }, data });
  }
  await endDuel(client, duel, decision.outcome, at);
  await rerate(client, duel, at);
  return false;
}

async function rerate(client: Client, duel: Duel, at: Date): Promise<void> {
  const moved = await rateFrom(client, { ...duel, endedAt: duel.endedAt ?? at });
  for (const [index, later] of moved.filter((one) => one.id !== duel.id).entries())
    await enqueuePart(client, later, "post", inBatches(at, index));
}

function isUnchanged({ racers }: Duel, decision: Decision): boolean {
  return "placings" in decision && decision.placings.every(({ rank }, seat) => rank === racers[seat]?.rank);
}

/** Call before a player is deleted. It ends what cannot go on without them, and gives the duels that named them. */
export async function duelsLosing(client: Client, playerId: number, at: Date): Promise<number[]> {
  const { communityId, externalId, name } = await client.player.findUniqueOrThrow({
    where: { id: playerId },
  });
  const invited = [{ inviteeId: externalId }, { inviteeId: null, inviteeName: name }];
  const duels = await findDuels(client, {
    where: { communityId, OR: [{ duellists: { some: { playerId } } }, ...invited] },
    orderBy: { id: "desc" },
  });
  for (const [index, duel] of duels.entries()) {
    const { id, open, racers, startsAt, endedAt } = duel;
    const goesOn = open && startsAt === null && racers.length > 1;
    if (endedAt === null && !goesOn) await endDuel(client, duel, startsAt ? "forgotten" : "withdrawn", at);
    const when = inBatches(at, index);
    await enqueuePart(client, duel, "invitation", when);
    if (startsAt === null) continue;
    await enqueuePart(client, duel, "post", when);
    await client.duel.updateMany({ where: { id }, data: { sealed: true } });
  }
  return duels.map(({ id }) => id);
}
