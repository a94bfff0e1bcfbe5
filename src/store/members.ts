import type { Platform } from "../game/platform.js";
import type { Client, Database } from "./database.js";

/** Who spoke and where, in the platform's own ids. */
export interface Visitor {
  platform: Platform;
  communityId: string;
  channelId: string;
  userId: string;
  userName: string;
}

/** A channel, in the store's ids. */
export interface Place {
  platform: Platform;
  communityId: number;
  channelId: number;
  /** The community's. */
  zone: string;
}

export interface Member extends Place {
  playerId: number;
}

export class Members {
  constructor(private readonly database: Database) {}

  /** Records a community, channel or player on first sight, and keeps the player's name up to date. */
  async enter(visitor: Visitor): Promise<Member> {
    const known = await this.database.read((client) => recognise(client, visitor));
    return known ?? this.database.write((client) => register(client, visitor));
  }
}

async function recognise(client: Client, visitor: Visitor): Promise<Member | undefined> {
  const { platform } = visitor;
  const community = await client.community.findUnique({
    where: { platform_externalId: { platform, externalId: visitor.communityId } },
    include: {
      channels: { where: { externalId: visitor.channelId } },
      players: { where: { externalId: visitor.userId, name: visitor.userName } },
    },
  });
  const channel = community?.channels[0];
  const player = community?.players[0];
  if (!community || !channel || !player) return undefined;
  return {
    platform,
    communityId: community.id,
    zone: community.zone,
    channelId: channel.id,
    playerId: player.id,
  };
}

async function register(client: Client, visitor: Visitor): Promise<Member> {
  const { platform, userName: name } = visitor;
  const community = { platform, externalId: visitor.communityId };
  const { id: communityId, zone } = await client.community.upsert({
    where: { platform_externalId: community },
    create: community,
    update: community,
  });
  const channel = { communityId, externalId: visitor.channelId };
  const { id: channelId } = await client.channel.upsert({
    where: { communityId_externalId: channel },
    create: channel,
    update: channel,
  });
  const player = { communityId, externalId: visitor.userId };
  const { id: playerId } = await client.player.upsert({
    where: { communityId_externalId: player },
    create: { ...player, name },
    update: { name },
  });
  return { platform, communityId, zone, channelId, playerId };
}
