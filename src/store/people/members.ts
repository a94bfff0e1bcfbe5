import type { Platform } from "../../game/platform.js";
import type { Client, Database } from "../database/database.js";

/** Who spoke and where, in the platform's own ids. */
export interface Visitor {
  platform: Platform;
  communityId: string;
  channelId: string;
  userId: string;
  userName: string;
  /** Such a name is stored only for somebody who has none. */
  nameIsStandIn?: boolean;
  /** Stored only for somebody who wants streak warnings and has named no zone. */
  zone?: string;
  /** Several communities can share the channel under one id. */
  sharesChannels?: boolean;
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
  /** As stored, which is not the stand-in that a failed look-up gives. */
  name?: string;
}

/** An id that no row has. */
const NONE = 0;

export class Members {
  constructor(private readonly database: Database) {}

  /** Records a community, channel or player on first sight, and keeps the player's name up to date. */
  async enter(arrival: Visitor): Promise<Member> {
    const { platform, userName: name, nameIsStandIn } = arrival;
    const visitor = arrival.sharesChannels
      ? { ...arrival, communityId: await this.database.readOne((client) => hostOf(client, arrival)) }
      : arrival;
    const known = await this.database.readOne((client) => recognise(client, visitor));
    const place = known?.channelId
      ? { platform, communityId: known.communityId, zone: known.zone, channelId: known.channelId }
      : await this.database.write((client) => registerPlace(client, visitor));
    const { zone } = visitor;
    if (zone && known?.playerId && known.followedZone !== null && known.followedZone !== zone) {
      const where = { id: known.playerId, zoneChosen: false };
      await this.database.writeOne((client) => client.player.updateMany({ where, data: { zone } }));
    }
    if (known?.playerId && (nameIsStandIn || known.name === name))
      return { ...place, playerId: known.playerId, name: known.name ?? name };
    const [{ id }] = (await this.database.writeOne(
      (client) => client.rows`
        INSERT INTO "Player" AS player ("communityId", "externalId", name) VALUES (${place.communityId}, ${visitor.userId}, ${name})
        ON CONFLICT ("communityId", "externalId") DO UPDATE SET name = COALESCE(${nameIsStandIn ? null : name}, player.name)
        RETURNING id`,
    )) as [{ id: number }];
    return { ...place, playerId: id, name };
  }

  /**
   * Somebody who only looks, from no channel, as on Slack's Home tab. Nothing is stored, so a forgotten person stays
   * forgotten. The result is for reading only: the channel, and whatever else is unknown, matches no row.
   */
  async visit({ platform, communityId, userId }: Omit<Visitor, "channelId" | "userName">): Promise<Member> {
    const community = await this.database.read((client) =>
      client.community.findUnique({
        where: { platform_externalId: { platform, externalId: communityId } },
        select: { id: true, zone: true, players: { where: { externalId: userId }, select: { id: true } } },
      }),
    );
    return {
      platform,
      communityId: community?.id ?? NONE,
      zone: community?.zone ?? "UTC",
      channelId: NONE,
      playerId: community?.players[0]?.id ?? NONE,
    };
  }
}

interface Known {
  communityId: number;
  zone: string;
  channelId: number | null;
  playerId: number | null;
  name: string | null;
  /** The player's zone, perhaps empty, if it follows the platform's. */
  followedZone: string | null;
}

async function recognise(client: Client, visitor: Visitor): Promise<Known | undefined> {
  const [known] = await client.rows<Known>`
    SELECT community.id AS "communityId", community.zone, channel.id AS "channelId", player.id AS "playerId", name,
      CASE WHEN "notifyStreak" AND NOT player."zoneChosen" THEN COALESCE(player.zone, '') END AS "followedZone"
    FROM "Community" community
    LEFT JOIN "Channel" channel ON channel."communityId" = community.id AND channel."externalId" = ${visitor.channelId}
    LEFT JOIN "Player" player ON player."communityId" = community.id AND player."externalId" = ${visitor.userId}
    WHERE platform = ${visitor.platform} AND community."externalId" = ${visitor.communityId}`;
  return known;
}

/**
 * A shared channel stays with the community that has its schedule, or else its rounds, so that everybody in it plays
 * the same game and keeps their scores. Where several have, the visitor's own goes first.
 */
async function hostOf(client: Client, { platform, communityId, channelId }: Visitor): Promise<string> {
  const [host] = await client.rows<{ externalId: string }>`
    SELECT community."externalId"
    FROM "Community" community
    JOIN "Channel" channel ON channel."communityId" = community.id AND channel."externalId" = ${channelId}
    LEFT JOIN "Schedule" schedule ON schedule."channelId" = channel.id
    WHERE community.platform = ${platform}
      AND (schedule."channelId" IS NOT NULL OR EXISTS (SELECT 1 FROM "Round" WHERE "Round"."channelId" = channel.id))
    ORDER BY schedule."channelId" IS NULL, community."externalId" <> ${communityId}, community.id
    LIMIT 1`;
  return host?.externalId ?? communityId;
}

async function registerPlace(client: Client, visitor: Visitor): Promise<Place> {
  const { platform } = visitor;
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
  return { platform, communityId, zone, channelId };
}
