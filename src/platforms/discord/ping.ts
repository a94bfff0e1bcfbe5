import {
  type APIRole,
  type Client,
  ComponentType,
  MessageFlags,
  PermissionFlagsBits,
  roleMention,
  Routes,
} from "discord.js";
import type { ChannelAddress, PingTarget, Post } from "../../chat/messenger.js";
import { isElsewhere, type Shards } from "../../game/shards.js";
import { markId } from "./marks.js";
import { marked, type Part } from "./message.js";
import { readMarks, sendOnce, withoutHistory } from "./post.js";

/** From what the gateway has told the client. The role whose id is the server's is @everyone. */
export function findPingTargets({ guilds }: Client, address: ChannelAddress): PingTarget[] | undefined {
  const guild = guilds.cache.get(address.communityId);
  if (!guild?.roles.cache.has(guild.id)) return undefined;
  const { me } = guild.members;
  const granted = me && guild.channels.cache.get(address.channelId)?.permissionsFor(me);
  const mentionsAny = granted?.has(PermissionFlagsBits.MentionEveryone) ?? false;
  return guild.roles.cache
    .filter(({ id }) => id !== guild.id)
    .map(({ id, name, mentionable }) => ({ id, name, mentionable: mentionable || mentionsAny }));
}

/** The gateway tells nothing of a server on another bot's shard. Where Discord does not say either, the role stays. */
async function findRoles(client: Client, post: Post, shards?: Shards): Promise<{ id: string }[] | undefined> {
  if (!isElsewhere(shards, "discord", post.communityId)) return findPingTargets(client, post);
  return (await client.rest.get(Routes.guildRoles(post.communityId)).catch(() => undefined)) as
    | APIRole[]
    | undefined;
}

/** In a line of its own below the post, so that no edit of the post holds the mention, or any author's text. */
export async function pingOnce(client: Client, post: Post, shards?: Shards): Promise<void> {
  const { ping, channelId, triedAt } = post;
  if (ping === undefined || ping === post.communityId) return;
  if ((await findRoles(client, post, shards))?.some(({ id }) => id === ping) === false) return;
  const mark = `${post.key} ping`;
  const found = triedAt && (await readMarks(client, channelId, triedAt).catch(withoutHistory));
  if (found?.has(markId(mark))) return;
  const part: Part = {
    body: {
      flags: MessageFlags.IsComponentsV2,
      components: [{ type: ComponentType.TextDisplay, content: `${roleMention(ping)} A new round is open.` }],
      attachments: [],
      allowed_mentions: { parse: [], roles: [ping] },
    },
    files: [],
  };
  await sendOnce(client.rest, channelId, marked(part, mark), mark);
}
