import type { Difficulty } from "../../game/difficulty.js";
import { DUEL_LIMITS } from "../../game/duel.js";
import { nameKey } from "../../game/names.js";
import { shorten } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import type { Client, Database } from "../database/database.js";
import type { Prisma } from "../generated/client.js";
import type { Member } from "../people/members.js";
import { currentDuel, type Duel, endDuel, enqueuePart, findDuels, loadDuel } from "./duel.js";
import { requireChallenge, type Stock, startDuel } from "./start.js";

/** Somebody who has never used the bot has no `playerId`, and if they were not mentioned, no `userId` either. */
export interface Invitee {
  name: string;
  userId?: string;
  playerId?: number;
}

export interface Proposal {
  requestId: string;
  difficulty: Difficulty | null;
  /** Without one, the race is open. */
  invitee?: Invitee;
}

/** A member, with the platform's id for them. */
export type Guest = Member & { userId: string };

/** Duels that are gathering their players. An invitation binds its host, and leaves the invited person free. */
export class Invitations {
  constructor(private readonly database: Database) {}

  /** Once however often the request is repeated. Opening a race joins the same one, if the channel has it. */
  propose(member: Member, { requestId, difficulty, invitee }: Proposal, stock: Stock): Promise<Duel> {
    const { platform, communityId, channelId, playerId } = member;
    const { at } = stock;
    return this.database.write(async (client) => {
      const [repeated] = await findDuels(client, { where: { channelId, requestId } });
      if (repeated) return repeated;
      const where = {
        ...gathering(communityId, at),
        channelId,
        open: true,
        ...(difficulty && { difficulty }),
      };
      const [race] = invitee ? [] : await findDuels(client, { where });
      if (race) return seat(client, race, playerId, stock);

      await requireFree(client, playerId);
      if (invitee) await requireAvailable(client, member, invitee);
      await requireRestraint(client, member, at);
      const players = invitee ? [playerId, invitee.playerId] : [playerId];
      await requireChallenge(client, { communityId, difficulty }, players, stock);
      const { id } = await client.duel.create({
        data: {
          platform,
          communityId,
          channelId,
          requestId,
          difficulty,
          open: !invitee,
          inviteeId: invitee?.userId,
          inviteeName: invitee?.name,
          endsAt: new Date(+at + (invitee ? DUEL_LIMITS.invitationMs : DUEL_LIMITS.gatheringMs)),
          duellists: { create: { playerId, busy: playerId } },
        },
      });
      await enqueuePart(client, { id, platform, channelId }, "invitation", { at });
      return loadDuel(client, id);
    });
  }

  /** The invitations that wait for this person, and the open races. */
  async awaiting(guest: Guest, at: Date): Promise<Duel[]> {
    const duels = await this.database.read((client) =>
      findDuels(client, { where: gathering(guest.communityId, at), orderBy: { id: "asc" } }),
    );
    return duels.filter((duel) => duel.open || isInvited(duel, guest));
  }

  accept(guest: Guest, id: number, stock: Stock): Promise<Duel> {
    return this.database.write(async (client) => {
      const duel = await loadDuel(client, id);
      if (duel.endedAt === null && isIn(duel, guest.playerId) && (duel.open || duel.startsAt)) return duel;
      requireAnswerable(duel, guest, stock.at);
      return seat(client, duel, guest.playerId, stock);
    });
  }

  decline(guest: Guest, id: number, at: Date): Promise<void> {
    return this.database.write(async (client) => {
      const duel = await loadDuel(client, id);
      if (duel.open) throw new Refusal("An open race needs no answer; /duel resign leaves one.");
      requireAnswerable(duel, guest, at);
      await endDuel(client, duel, "declined", at);
    });
  }
}

function gathering(communityId: number, at: Date): Prisma.DuelWhereInput {
  return { communityId, endedAt: null, startsAt: null, endsAt: { gt: at } };
}

function isIn({ racers }: Duel, playerId: number): boolean {
  return racers.some((racer) => racer.playerId === playerId && racer.busy !== null);
}

function isInvited(duel: Duel, { userId, playerId, name = "" }: Guest): boolean {
  if (duel.inviteeId !== null) return duel.inviteeId === userId;
  if (duel.inviteeName === null || isIn(duel, playerId)) return false;
  return [name, userId].map(nameKey).includes(nameKey(duel.inviteeName));
}

function requireAnswerable(duel: Duel, guest: Guest, at: Date): void {
  const { open, startsAt, outcome, endsAt, inviteeName } = duel;
  if (startsAt)
    throw new Refusal(`That duel has ${outcome ? "ended" : "started"}; /duel open begins another.`);
  if (outcome !== null || endsAt <= at) {
    const fate = outcome === "declined" || outcome === "withdrawn" ? `was ${outcome}` : "has lapsed";
    throw new Refusal(`That invitation ${fate}; /duel invite makes a new one.`);
  }
  if (open || isInvited(duel, guest)) return;
  const cure = isIn(duel, guest.playerId)
    ? "/duel resign withdraws it"
    : "/duel open starts a race for anybody";
  throw new Refusal(`Only ${shorten(inviteeName ?? "")} can answer that invitation; ${cure}.`);
}

async function seat(client: Client, duel: Duel, playerId: number, stock: Stock): Promise<Duel> {
  if (isIn(duel, playerId)) return duel;
  const { id, open, racers } = duel;
  await requireFree(client, playerId);
  await requireChallenge(client, duel, [...racers.map((racer) => racer.playerId), playerId], stock);
  const place = (racers.at(-1)?.seat ?? 0) + 1;
  await client.duellist.create({ data: { duelId: id, playerId, busy: playerId, seat: place } });
  if (open && racers.length + 1 < DUEL_LIMITS.players)
    await enqueuePart(client, duel, "invitation", { at: stock.at });
  else await startDuel(client, await loadDuel(client, id), stock);
  return loadDuel(client, id);
}

async function requireFree(client: Client, playerId: number): Promise<void> {
  const duel = await currentDuel(client, playerId);
  if (!duel) return;
  if (duel.startsAt)
    throw new Refusal("You are already in a duel; finish it, or give it up with /duel resign.");
  throw new Refusal(
    duel.open
      ? "You are already in a duel that is about to start; /duel resign leaves it."
      : `You have already invited ${shorten(duel.inviteeName ?? "")} to a duel; /duel resign withdraws that.`,
  );
}

async function requireAvailable(client: Client, host: Member, { playerId, name }: Invitee): Promise<void> {
  const duel = playerId === undefined ? undefined : await currentDuel(client, playerId);
  if (!duel) return;
  const { externalId } = await client.player.findUniqueOrThrow({ where: { id: host.playerId } });
  throw new Refusal(
    isInvited(duel, { ...host, userId: externalId })
      ? `${shorten(name)} has already invited you; /duel accept starts the duel.`
      : `${shorten(name)} is already in a duel, or waiting for one; try again when it is over.`,
  );
}

async function requireRestraint(client: Client, { communityId, playerId }: Member, at: Date): Promise<void> {
  const { unanswered, unansweredMs } = DUEL_LIMITS;
  const endedAt = { gt: new Date(+at - unansweredMs) };
  const where = { communityId, startsAt: null, endedAt, duellists: { some: { playerId } } };
  if ((await client.duel.count({ where })) < unanswered) return;
  throw new Refusal(
    `${unanswered} of your invitations have come to nothing in ${unansweredMs / 60_000} minutes; give it a few minutes.`,
  );
}
