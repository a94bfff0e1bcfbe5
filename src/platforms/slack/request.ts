import { createHash } from "node:crypto";
import type { Invocation, Origin, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { deliveryError } from "./failures.js";
import { uploadOf } from "./files.js";
import type { Parts } from "./parts.js";
import type { Incoming } from "./payloads.js";
import type { ReplyTo } from "./reply-address.js";
import { callAgainIfLost } from "./web-api.js";

/** A repeat may come in a new envelope, but its payload is the same; the trigger id makes each payload unique. */
export function requestId(body: unknown, incoming: Incoming, envelopeId: string): string {
  const source = incoming.triggerId === undefined ? envelopeId : JSON.stringify(body);
  return `slack-${createHash("sha256").update(source).digest("hex").slice(0, 32)}`;
}

export async function originOf(
  { communityId: teamId, userId, handle }: Pick<Incoming, "communityId" | "userId" | "handle">,
  parts: Parts,
  { isUrgent = false } = {},
): Promise<Omit<Origin, "channelId">> {
  const communityId = parts.workspace.communityOf(teamId);
  return {
    platform: "slack",
    communityId,
    sharesChannels: parts.workspace.organisationId() !== undefined,
    userId,
    ...(isUrgent ? parts.names.atOnce(userId, handle) : await parts.names.of(userId, handle)),
    isAdmin: () => managesWorkspace(parts, userId, communityId),
  };
}

export async function toRequest(
  incoming: Incoming & { id: string },
  invocation: Invocation,
  parts: Parts,
): Promise<Request> {
  const { id, via, channelId, response, file } = incoming;
  // Code counts from its arrival, and its receipt shows no name.
  const origin = await originOf(incoming, parts, { isUrgent: invocation.command === "submit" });
  return {
    ...invocation,
    id,
    via,
    origin: { ...origin, channelId, isDirect: isDirect(incoming) },
    ...(file === undefined ? {} : { file: uploadOf(file, parts.tokens, via) }),
    mentioned: (userId) => parts.names.mentioned(userId),
    replyTo: JSON.stringify({ requestId: id, response } satisfies ReplyTo),
  };
}

/** A group's id looks like a channel's, and the bot has no scope to ask, so the name has to tell. */
function isDirect({ channelId, channelName = "", userId }: Incoming): boolean {
  return channelId === userId || channelId.startsWith("D") || /^mpdm-.+--.+-\d+$/.test(channelName);
}

async function managesWorkspace(
  { client, workspace }: Parts,
  userId: string,
  communityId: string,
): Promise<boolean> {
  const { user } = await callAgainIfLost(() => client.users.info({ user: userId })).catch(
    (error: unknown) => {
      throw new Refusal(`Your rights could not be checked: ${deliveryError(error).message}`, {
        cause: error,
      });
    },
  );
  // In a channel shared with another company, its admins are not ours.
  const isOutsider = user?.enterprise_user
    ? user.enterprise_user.enterprise_id !== workspace.organisationId()
    : (user?.team_id ?? communityId) !== communityId;
  return !isOutsider && [user, user?.enterprise_user].some((roles) => roles?.is_admin || roles?.is_owner);
}
