import { createHash } from "node:crypto";
import type { Invocation, Request } from "../../chat/request.js";
import { Refusal } from "../../game/refusal.js";
import { deliveryError } from "./failures.js";
import { uploadOf } from "./files.js";
import type { Incoming } from "./payloads.js";
import type { ReplyTo } from "./reply-address.js";
import type { SlackTokens } from "./tokens.js";
import { callAgainIfLost, type WebClient } from "./web-api.js";

/** A repeat may come in a new envelope, but its payload is the same; the trigger id makes each payload unique. */
export function requestId(body: unknown, incoming: Incoming, envelopeId: string): string {
  const source = incoming.triggerId === undefined ? envelopeId : JSON.stringify(body);
  return `slack-${createHash("sha256").update(source).digest("hex").slice(0, 32)}`;
}

export function toRequest(
  incoming: Incoming & { id: string },
  invocation: Invocation,
  { client, tokens }: { client: WebClient; tokens: SlackTokens },
): Request {
  const { id, via, communityId, channelId, userId, userName, response, file } = incoming;
  const isAdmin = (): Promise<boolean> => managesWorkspace(client, userId, communityId);
  return {
    ...invocation,
    id,
    via,
    origin: { platform: "slack", communityId, channelId, userId, userName, isAdmin },
    ...(file === undefined ? {} : { file: uploadOf(file, tokens) }),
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
