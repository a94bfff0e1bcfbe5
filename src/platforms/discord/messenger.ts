import { randomUUID } from "node:crypto";
import {
  type APIChannel,
  type Client,
  LimitedCollection,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from "discord.js";
import type { Logger } from "pino";
import type { Messenger, Post, PrivateReply } from "../../chat/messenger.js";
import type { Shards } from "../../game/shards.js";
import { sendDirect } from "./direct.js";
import { explain, hasCode, toDeliveryError } from "./failure.js";
import { markId } from "./marks.js";
import { drawView } from "./message.js";
import { findPostingProblems } from "./permissions.js";
import { findPingTargets, pingOnce } from "./ping.js";
import { editPost, openThread, postOnce, sendOnce } from "./post.js";
import { createRoleKeepers } from "./roles.js";
import { decodeWebhook, replaceAnswer, type Webhook } from "./webhook.js";

/** The token ran out, the interaction was never acknowledged, or the answer was deleted. */
const ANSWER_GONE = [
  RESTJSONErrorCodes.InvalidWebhookToken,
  RESTJSONErrorCodes.UnknownWebhook,
  RESTJSONErrorCodes.UnknownMessage,
];

const REMEMBERED_FAILURES = 1000;

async function replyInPlace(rest: REST, webhook: Webhook, reply: PrivateReply): Promise<boolean> {
  if (Date.now() >= webhook.expiresAt) return false;
  try {
    await replaceAnswer(rest, webhook, drawView(reply.view));
    return true;
  } catch (error) {
    if (hasCode(error, ...ANSWER_GONE)) return false;
    throw error;
  }
}

async function replyDirectly(rest: REST, reply: PrivateReply, name: string): Promise<void> {
  const body = { recipient_id: reply.userId };
  const channel = (await rest.post(Routes.userChannels(), { body })) as APIChannel;
  // A button needs a community to act in, and a direct message has none.
  for (const [index, part] of drawView({ ...reply.view, buttons: [] }).entries()) {
    await sendOnce(rest, channel.id, part, JSON.stringify([name, index, part.body]));
  }
}

interface Parts {
  client: Client;
  /** For the routes that belong to an interaction. */
  answering: REST;
  shards: Shards | undefined;
  log: Logger;
  /** Resolves once the first answer to that interaction is out, or has failed. */
  acknowledged: (interactionId: string) => Promise<void>;
}

export function createMessenger({ client, answering, shards, log, acknowledged }: Parts): Messenger {
  const unfinished = new LimitedCollection<number, string>({ maxSize: REMEMBERED_FAILURES });

  /** With no address to tell two like verdicts apart, each gets a name of its own, which only a retry shares. */
  async function replyUnaddressed(reply: PrivateReply): Promise<void> {
    const likeness = markId(JSON.stringify([reply.userId, reply.view.blocks]));
    const name = unfinished.get(likeness) ?? randomUUID();
    unfinished.delete(likeness);
    try {
      await replyDirectly(client.rest, reply, name);
    } catch (error) {
      unfinished.set(likeness, name);
      throw error;
    }
  }
  async function publish(post: Post): Promise<string> {
    const { channelId, thread } = post;
    const messageId = await postOnce(client, post);
    await pingOnce(client, post, shards).catch((error: unknown) =>
      log.warn({ channelId, cause: explain(error) }, "A post's role was not pinged"),
    );
    if (thread !== undefined) {
      await openThread(client.rest, { channelId, messageId }, thread).catch((error: unknown) =>
        log.warn({ channelId, cause: explain(error) }, "Discord opened no thread on a post"),
      );
    }
    return messageId;
  }
  async function deliver(reply: PrivateReply): Promise<void> {
    const webhook = decodeWebhook(reply.replyTo);
    if (!webhook) return replyUnaddressed(reply);
    await acknowledged(webhook.interactionId);
    if (!(await replyInPlace(answering, webhook, reply)))
      await replyDirectly(client.rest, reply, reply.replyTo);
  }
  const fail = (error: unknown): never => {
    throw toDeliveryError(error);
  };
  return {
    post: (post) => publish(post).catch(fail),
    direct: (message) => sendDirect(client.rest, message),
    pingTargets: (channel) => findPingTargets(client, channel),
    edit: (edit) => editPost(client.rest, edit).catch(fail),
    roles: createRoleKeepers(client.rest),
    postingProblems: (channel) => findPostingProblems(client, channel),
    channelName: async ({ communityId, channelId }) =>
      client.guilds.cache.get(communityId)?.channels.cache.get(channelId)?.name,
    reply: (reply) => deliver(reply).catch(fail),
  };
}
