import { CONSEQUENCES, type Loss } from "../../game/loss.js";
import type { Platform } from "../../game/platform.js";
import type { Client, Database } from "../database/database.js";
import { dropCheckpoints } from "../scoring/checkpoints.js";
import { keepSeason } from "../scoring/seasons.js";
import { unclosed } from "./round.js";

/** In the platform's own ids. */
export interface LossReport {
  platform: Platform;
  communityId: string;
  /** Not needed for a removal from the whole community. */
  channelId?: string;
  loss: Loss;
}

/** Channels that the bot can no longer reach, whose rounds must not go on scoring unseen. */
export class Losses {
  constructor(private readonly database: Database) {}

  /** Safe to repeat. `failure` is the error of the delivery that found it out, where no event told of it. */
  async record(report: LossReport, at: Date, failure?: string): Promise<void> {
    const { platform, communityId, channelId = "", loss } = report;
    // A platform tells of every channel and thread, and few of them were ever played in.
    const channels = await this.database.read((client) =>
      client.channel.findMany({
        where: {
          community: { platform, externalId: communityId },
          ...(loss !== "removed_from_community" && { externalId: channelId }),
          OR: [{ schedule: { isNot: null } }, { rounds: { some: unclosed(at) } }],
        },
      }),
    );
    if (channels.length === 0) return;
    await this.database.write(async (client) => {
      for (const { id, communityId: community } of channels) {
        await stop(client, id, { loss, at, failure });
        await keepSeason(client, community, at);
      }
    });
  }
}

export function noticeOf(loss: Loss, failure = ""): string {
  const { notice } = CONSEQUENCES[loss];
  return loss === "unreachable" ? `${failure} ${notice}`.trim() : notice;
}

async function stop(
  client: Client,
  channelId: number,
  { loss, at, failure }: { loss: Loss; at: Date; failure?: string },
): Promise<void> {
  // Commands work where the bot cannot post, so a round that people asked for there is not unseen.
  const open = await client.round.findMany({
    where: { channelId, ...unclosed(at), ...(loss === "unreachable" && { kind: { not: "requested" } }) },
  });
  for (const { id, communityId, opensAt, posted } of open) {
    await client.round.update({ where: { id }, data: { closesAt: at, disrupted: true } });
    if (failure === undefined || posted) continue;
    // Its post is the first sign of the loss, which may have come at any time in the round before.
    await client.round.updateMany({ where: { channelId, closesAt: opensAt }, data: { disrupted: true } });
    await dropCheckpoints(client, { communityId });
  }
  const { schedule } = CONSEQUENCES[loss];
  if (schedule === "keep" && open.length === 0) return;
  if (schedule === "end") await client.schedule.deleteMany({ where: { channelId } });
  if (schedule === "pause")
    await client.schedule.updateMany({ where: { channelId }, data: { paused: true } });
  await client.channel.update({ where: { id: channelId }, data: { problem: noticeOf(loss, failure) } });
}
