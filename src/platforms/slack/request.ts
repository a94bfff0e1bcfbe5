import { createHash } from "node:crypto";
import type { Invocation, Origin, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { deliveryError } from "./failures.js";
import { uploadOf } from "./files.js";
import type { Parts } from "./parts.js";
import type { Incoming } from "./payloads.js";
import type { ReplyTo } from "./reply-address.js";
import { callAgainIfLost, type WebClient } from "./web-api.js";

/** A repeat may come in a new envelope, but its payload is the same; the trigger id makes each payload unique. */
export function requestId(body: unknown, incoming: Incoming, envelopeId: string): string {
  const source = incoming.triggerId === undefined ? envelopeId : JSON.stringify(body);
  return `slack-${createHash("sha256").update(source).digest("hex").slice(0, 32)}`;
}

export async function originOf(
  { communityId, userId, handle }: Pick<Incoming, "communityId" | "userId" | "handle">,
  { client, names }: Parts,
): Promise<Omit<Origin, "channelId">> {
  const isAdmin = (): Promise<boolean> => managesWorkspace(client, userId, communityId);
  return { platform: "slack", communityId, userId, userName: await names.of(userId, handle), isAdmin };
}

export async function toRequest(
  incoming: Incoming & { id: string },
  invocation: Invocation,
  parts: Parts,
): Promise<Request> {
  const { id, via, channelId, response, file } = incoming;
  return {
    ...invocation,
    id,
    via,
    origin: { ...(await originOf(incoming, parts)), channelId },
    ...(file === undefined ? {} : { file: uploadOf(file, parts.tokens) }),
    replyTo: JSON.stringify({ requestId: id, response } satisfies ReplyTo),
  };
}

async function managesWorkspace(client: WebClient, userId: string, communityId: string): Promise<boolean> {
  const { user } = await callAgainIfLost(() => client.users.info({ user: userId })).catch(
    (error: unknown) => {
      throw new Refusal(`Your rights could not be checked: ${deliveryError(error).message}`, {
        cause: error,
      });
    },
  );
  // In a channel shared with another company, its admins are not ours.
  const isOutsider = user?.enterprise_user === undefined && (user?.team_id ?? communityId) !== communityId;
  return !isOutsider && [user, user?.enterprise_user].some((roles) => roles?.is_admin || roles?.is_owner);
}
