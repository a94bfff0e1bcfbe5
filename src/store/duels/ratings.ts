import {
  MEETINGS_MS,
  type Rated,
  ratingPoints,
  type Skill,
  skillAfter,
  skillChanges,
} from "../../game/duel-rating.js";
import type { Client } from "../database/database.js";
import type { Prisma } from "../generated/client.js";
import { type Duel, findDuels, triesOf } from "./duel.js";

const DECIDED = { outcome: { in: ["won", "drawn"] } };

interface Ended {
  id: number;
  communityId: number;
  endedAt: Date;
}

/**
 * Rates a duel that has a new result, and then each later one that rests on it. A sealed one keeps its changes. Gives
 * those whose posts now show other points.
 */
export async function rateFrom(client: Client, first: Ended): Promise<Duel[]> {
  const { id, communityId, endedAt } = first;
  const moved = new Set<number>();
  const outdated: Duel[] = [];
  const duels = await findDuels(client, {
    where: { communityId, OR: [{ id }, { ...DECIDED, endedAt: { gte: endedAt }, NOT: before(first) }] },
    orderBy: [{ endedAt: "asc" }, { id: "asc" }],
  });
  for (const duel of duels) {
    if (duel.sealed || (duel.id !== id && !duel.racers.some(({ playerId }) => moved.has(playerId)))) continue;
    for (const { playerId } of duel.racers) moved.add(playerId);
    if (duel.racers.some(({ rank }) => rank === null)) continue;
    const changes = await rate(client, { ...duel, endedAt: duel.endedAt ?? endedAt });
    const shown = duel.racers.map(({ muChange }) => ratingPoints(muChange));
    if (changes.some(({ mu }, seat) => ratingPoints(mu) !== shown[seat])) outdated.push(duel);
  }
  return outdated;
}

function before({ id, endedAt }: Ended): Prisma.DuelWhereInput {
  return { OR: [{ endedAt: { lt: endedAt } }, { endedAt, id: { lt: id } }] };
}

async function rate(client: Client, duel: Duel & Ended): Promise<Skill[]> {
  const { id, racers, startsAt, endedAt } = duel;
  const earlier = { playerId: { in: racers.map(({ playerId }) => playerId) }, rank: { not: null } };
  const sums = await client.duellist.groupBy({
    by: ["playerId"],
    where: { ...earlier, duel: before(duel) },
    _sum: { muChange: true, sigmaChange: true },
  });
  const recent = await client.duellist.findMany({
    where: { ...earlier, duel: { ...before(duel), endedAt: { gt: new Date(+endedAt - MEETINGS_MS) } } },
    select: { duelId: true, playerId: true },
  });
  const duelsOf = (playerId: number): number[] =>
    recent.filter((row) => row.playerId === playerId).map(({ duelId }) => duelId);
  const skillOf = (playerId: number): Skill => {
    const { muChange, sigmaChange } = sums.find((row) => row.playerId === playerId)?._sum ?? {};
    return skillAfter({ mu: muChange ?? 0, sigma: sigmaChange ?? 0 });
  };
  const tries = await triesOf(client, id);
  const players = racers.map(
    ({ playerId, rank, resignedAt }): Rated => ({
      playerId,
      rank: rank ?? racers.length,
      skill: skillOf(playerId),
      solved: tries.some((one) => one.playerId === playerId && one.state === "accepted"),
      resignedAfterMs: resignedAt && startsAt ? +resignedAt - +startsAt : undefined,
    }),
  );
  const changes = await skillChanges(players, (one, other) => {
    const theirs = new Set(duelsOf(other));
    return duelsOf(one).filter((duelId) => theirs.has(duelId)).length;
  });
  for (const [seat, { playerId }] of racers.entries()) {
    const data = { muChange: changes[seat]?.mu, sigmaChange: changes[seat]?.sigma };
    await client.duellist.updateMany({ where: { duelId: id, playerId }, data });
  }
  return changes;
}
