import type { Post } from "../../chat/messenger.js";
import { deliveryError } from "./failures.js";
import { shareFile } from "./files.js";
import { drawView } from "./message.js";
import { callAgainIfLost, callOnce, errorCode, type WebClient } from "./web-api.js";

const EVENT_TYPE = "whetstone_post";
/** How far our clock may be ahead of Slack's. */
const CLOCK_SKEW_S = 300;

interface Sent {
  /** Message ids by part number. */
  parts: Map<number, string>;
  fileNames: Set<string>;
}

/** Slack has no idempotency key, so each part carries the post's key and its number as metadata. */
export async function sendPost(client: WebClient, post: Post): Promise<string> {
  const { channelId: channel, key, view } = post;
  const messages = drawView(view);
  try {
    const sent = await asMember(client, channel, () => findSent(client, post));
    let lastId = "";
    for (const [part, message] of messages.entries()) {
      const metadata = { event_type: EVENT_TYPE, event_payload: { key, part } };
      const send = async (): Promise<string> =>
        (await callOnce(() => client.chat.postMessage({ ...message, channel, metadata }))).ts ?? "";
      lastId = sent.parts.get(part) ?? (await asMember(client, channel, send));
    }
    for (const file of view.files ?? []) {
      if (!sent.fileNames.has(file.name))
        await asMember(client, channel, () => shareFile(client, channel, file));
    }
    return lastId;
  } catch (error) {
    throw deliveryError(error);
  }
}

async function findSent(client: WebClient, { channelId: channel, key, triedAt }: Post): Promise<Sent> {
  const sent: Sent = { parts: new Map(), fileNames: new Set() };
  if (triedAt === undefined) return sent;
  const oldest = String(Math.floor(triedAt.getTime() / 1000) - CLOCK_SKEW_S);
  const history = [];
  let cursor: string | undefined;
  do {
    const query = { channel, oldest, include_all_metadata: true, limit: 200, ...(cursor ? { cursor } : {}) };
    const page = await callAgainIfLost(() => client.conversations.history(query));
    history.push(...(page.messages ?? []));
    cursor = page.response_metadata?.next_cursor;
  } while (cursor);

  let author: string | undefined;
  for (const { ts, user, metadata, files } of history.toSorted((a, b) => Number(a.ts) - Number(b.ts))) {
    const payload: Record<string, unknown> = { ...metadata?.event_payload };
    if (metadata?.event_type === EVENT_TYPE && payload.key === key) {
      sent.parts.set(Number(payload.part), ts ?? "");
      author = user;
    } else if (sent.parts.size > 0 && user === author) {
      // A shared file takes no metadata; ours are those that we sent after the text.
      for (const file of files ?? []) sent.fileNames.add(file.title ?? file.name ?? "");
    }
  }
  return sent;
}

async function asMember<T>(client: WebClient, channel: string, call: () => Promise<T>): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (errorCode(error) !== "not_in_channel") throw error;
    await callAgainIfLost(() => client.conversations.join({ channel }));
    return call();
  }
}
