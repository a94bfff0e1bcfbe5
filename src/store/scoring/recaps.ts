import { setImmediate } from "node:timers/promises";
import { isServed } from "../../game/communities.js";
import { HOLD_MS } from "../../game/limits.js";
import type { Platform } from "../../game/platform.js";
import { nextRecapTime, recapTime, type Week, weekFrom, weekToRecap } from "../../game/recap.js";
import type { Client, Database } from "../database/database.js";
import type { Community } from "../generated/client.js";
import { enqueueErrand } from "../outbox/enqueue.js";
import type { Errand } from "../outbox/errand.js";
import type { Address } from "../outbox/message.js";
import type { Place } from "../people/members.js";
import { toRounds, unclosed } from "../rounds/round.js";
import { roundsIn, type WeekSolver, weekSolvers } from "./week-solvers.js";

/** Communities in one transaction: few enough that no verdict waits long behind it. */
const BATCH = 25;

export interface Recap {
  to: Address;
  communityId: number;
  week: Week;
  solvers: WeekSolver[];
}

export class Recaps {
  constructor(private readonly database: Database) {}

  async isOn({ communityId: id }: Place): Promise<boolean> {
    return (await this.database.read((client) => client.community.findUniqueOrThrow({ where: { id } })))
      .recaps;
  }

  async turn({ communityId: id }: Place, recaps: boolean): Promise<void> {
    await this.database.write((client) => client.community.update({ where: { id }, data: { recaps } }));
  }

  /** For each tick: stores what has fallen due. The clock runs on while recaps are off, so none is made up later. */
  async enqueueDue(platforms: Platform[], at: Date, served?: string[]): Promise<void> {
    await this.begin(platforms, at);
    const where = { platform: { in: platforms }, recapDueAt: { lte: at } };
    while (
      await this.database.read((client) => client.community.findFirst({ where, select: { id: true } }))
    ) {
      await this.database.write(async (client) => {
        for (const community of await client.community.findMany({ where, take: BATCH })) {
          const wanted = community.recaps && isServed(served, community.platform, community.externalId);
          const later = wanted ? await enqueueRecap(client, community, at) : undefined;
          const recapDueAt = later ?? nextRecapTime(at, community.zone);
          await client.community.update({ where: { id: community.id }, data: { recapDueAt } });
        }
      });
      await setImmediate();
    }
  }

  /** Undefined when events have overtaken it. */
  async load({ subject, channelId }: Errand, at: Date): Promise<Recap | undefined> {
    const week = weekFrom(subject.replace(/ .*/, ""));
    const channel = await this.database.read((client) =>
      client.channel.findFirst({
        where: { id: channelId, schedule: { paused: false }, community: { recaps: true } },
        include: { community: true },
      }),
    );
    if (!channel || weekToRecap(at, channel.community.zone)?.monday !== week.monday) return undefined;
    const { communityId, community, externalId } = channel;
    const solvers = await weekSolvers(this.database, { communityId, week, at });
    const to = { communityId: community.externalId, channelId: externalId };
    return solvers.length > 0 ? { to, communityId, week, solvers } : undefined;
  }

  /** A new or upgraded community begins with the coming Monday. */
  private async begin(platforms: Platform[], at: Date): Promise<void> {
    const where = { platform: { in: platforms }, recapDueAt: null };
    for (const { zone } of await this.database.read((client) =>
      client.community.groupBy({ by: ["zone"], where }),
    )) {
      const data = { recapDueAt: nextRecapTime(at, zone) };
      await this.database.write((client) => client.community.updateMany({ where: { ...where, zone }, data }));
    }
  }
}

/** Gives the time to come back at, if the recap has to wait. */
async function enqueueRecap(client: Client, community: Community, at: Date): Promise<Date | undefined> {
  const { id: communityId, platform, zone } = community;
  const week = weekToRecap(at, zone);
  if (!week) return undefined;
  const round = roundsIn(communityId, week);
  const late = await client.round.findMany({ where: { ...round, ...unclosed(new Date(+at - HOLD_MS)) } });
  const closings = (await toRounds(client, late)).map(({ closesAt }) => closesAt);
  const dueAt = recapTime(at, zone, closings);
  if (dueAt > at) return dueAt;
  if (!(await client.solve.findFirst({ where: { round } }))) return undefined;
  const running = await client.schedule.findMany({
    where: { paused: false, channel: { communityId } },
    orderBy: { id: "asc" },
  });
  for (const { channelId } of running) {
    const errand = { kind: "recap", subject: `${week.monday} ${channelId}`, channelId } as const;
    await enqueueErrand(client, errand, { platform, lane: `recap:${communityId}`, at });
  }
  return undefined;
}
