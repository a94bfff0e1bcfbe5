import { periodKeys } from "../../game/calendar.js";
import { reservedAfter } from "../../game/forecast.js";
import type { History, Occasion } from "../../game/rotation.js";
import { byPrecedence, closingTime, isOpen, type RoundKind } from "../../game/round.js";
import { lastPostTime, nextPostTime, plainSchedule } from "../../game/schedule.js";
import { type Today, today } from "../../game/today.js";
import type { Client, Database } from "../database/database.js";
import { enqueuePost } from "../outbox/enqueue.js";
import type { Prisma } from "../generated/client.js";
import type { Place } from "../people/members.js";
import { claimsAt } from "../races/races.js";
import { type Round, toRound, unclosed, unclosedIn } from "./round.js";
import { scheduleOf, schedulesOf } from "./schedules.js";
import { dropCheckpointsOver } from "../scoring/checkpoints.js";
import { keepSeason } from "../scoring/seasons.js";

/** Picks the challenge, inside the transaction that opens the round. If it throws, nothing changes. */
export type Choose = (occasion: Occasion) => string;

export interface Opening {
  place: Place;
  at: Date;
  choose: Choose;
}

export class Rounds {
  constructor(private readonly database: Database) {}

  /** The community's rounds that are open at a moment: this channel's first, then the newest first. */
  openAt(place: Place, at: Date): Promise<Round[]> {
    return this.database.readOne((client) => openRounds(client, place, at));
  }

  /** Answers `/challenge today`. Where the rules allow it, that opens a round, which is not posted. */
  async today(
    opening: Opening,
    isOrganiser: () => Promise<boolean>,
  ): Promise<Exclude<Today<Round>, { kind: "open_one" }>> {
    const first = await this.database.read((client) => decideToday(client, opening, true));
    if (first.kind !== "open_one") return first;
    // Asked only now, because a platform may need a call to tell.
    const organiser = await isOrganiser();
    return this.database.write(async (client) => {
      const answer = await decideToday(client, opening, organiser);
      if (answer.kind !== "open_one") return answer;
      return { kind: "round", round: await open(client, opening, { kind: "requested" }) };
    });
  }

  /** Opens and posts a round, once however often the request is repeated. */
  postNow(opening: Opening, requestId: string): Promise<Round> {
    const { channelId } = opening.place;
    return this.inChannel(channelId, async (client) => {
      const repeated = await findRound(client, { channelId, requestId });
      if (repeated) return repeated;
      const round = await open(client, opening, { kind: "posted", requestId });
      await enqueuePost(client, { platform: opening.place.platform, round, at: opening.at });
      return round;
    });
  }

  /** Opens and posts the latest round that the schedule owes, if it still owes one. Older ones lapse. */
  postDue(opening: Opening): Promise<void> {
    const { place, at } = opening;
    const { channelId } = place;
    return this.inChannel(channelId, async (client) => {
      const schedule = await scheduleOf(client, channelId);
      if (!schedule || schedule.paused || schedule.nextDueAt > at) return;
      const scheduledDay = lastPostTime(schedule, at).day;
      await client.schedule.update({
        where: { channelId },
        data: { nextDueAt: nextPostTime(schedule, at).at },
      });
      if (await findRound(client, { channelId, scheduledDay })) return;
      const round = await open(client, opening, { kind: "daily", scheduledDay });
      await enqueuePost(client, { platform: place.platform, round, at });
    });
  }

  /** Of these challenges, or of all. */
  history({ communityId }: Place, challengeIds?: string[]): Promise<History> {
    return this.database.read((client) => historyOf(client, communityId, challengeIds));
  }

  /** Keeps, for the organiser, why a channel got no round. */
  async noteProblem({ channelId }: Place, problem: string): Promise<void> {
    await this.database.write((client) =>
      client.channel.update({ where: { id: channelId }, data: { problem } }),
    );
  }

  /** A transaction that first locks the channel's row, so that its rounds open one after another. */
  private inChannel<Result>(id: number, work: (client: Client) => Promise<Result>): Promise<Result> {
    return this.database.write(async (client) => {
      await client.channel.updateMany({ where: { id }, data: { id } });
      return work(client);
    });
  }
}

async function decideToday(
  client: Client,
  { place, at }: Opening,
  isOrganiser: boolean,
): Promise<Today<Round>> {
  const { communityId, channelId, zone } = place;
  const has = async (where: Prisma.RoundWhereInput): Promise<boolean> =>
    (await client.round.findFirst({ where, select: { id: true } })) !== null;
  return today({
    channelId,
    at,
    isOrganiser,
    open: await openRounds(client, place, at, { orLater: true }),
    schedules: await schedulesOf(client, communityId),
    hasPosted: await has({ channelId, kind: "daily" }),
    hadRoundToday: await has({ communityId, day: { gte: periodKeys(at, zone).today } }),
  });
}

/** `orLater` takes in a round that another request opened while this one was on its way. */
async function openRounds(
  client: Client,
  { communityId, channelId }: Place,
  at: Date,
  { orLater = false } = {},
): Promise<Round[]> {
  const open = (await unclosedIn(client, communityId, at)).filter((row) => orLater || isOpen(row, at));
  return byPrecedence(open, channelId).map(({ round }) => round);
}

async function findRound(client: Client, where: Prisma.RoundWhereInput): Promise<Round | undefined> {
  const row = await client.round.findFirst({ where, orderBy: { id: "desc" } });
  return row ? toRound(client, row) : undefined;
}

async function open(
  client: Client,
  { place, at, choose }: Opening,
  claim: { kind: RoundKind; scheduledDay?: string; requestId?: string },
): Promise<Round> {
  const { communityId, channelId, zone } = place;
  const schedules = await schedulesOf(client, communityId);
  const schedule = schedules.find((one) => one.channelId === channelId);
  const running = schedules.filter(({ paused }) => !paused);
  const { withheld, resting } = await claimsAt(client, communityId, at);
  const challengeId = choose({
    at,
    schedule: schedule ?? plainSchedule(zone),
    day: claim.scheduledDay,
    reserved: [...reservedAfter(running, at), ...resting],
    withheld,
    history: await historyOf(client, communityId),
  });
  await client.round.updateMany({
    where: { ...unclosed(at, { communityId }), channelId },
    data: { closesAt: at },
  });
  await keepSeason(client, communityId, at);
  const row = await client.round.create({
    data: {
      ...claim,
      communityId,
      channelId,
      challengeId,
      day: periodKeys(at, zone).today,
      opensAt: at,
      closesAt: closingTime(schedule, at),
    },
  });
  // Its day may be an old one, if the clock has been put back.
  await dropCheckpointsOver(client, row.id);
  return toRound(client, row);
}

export async function historyOf(client: Client, communityId: number, ids?: string[]): Promise<History> {
  const latest = await client.round.groupBy({
    by: ["challengeId"],
    where: { communityId, challengeId: ids && { in: ids } },
    _max: { id: true, opensAt: true },
    orderBy: { _max: { id: "asc" } },
  });
  return new Map(latest.map(({ challengeId, _max }) => [challengeId, _max.opensAt ?? new Date(0)]));
}
