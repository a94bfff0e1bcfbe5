import type { MessageEdit, Post } from "../../chat/messenger.js";
import { deliveryError } from "./failures.js";
import { storeFile } from "./files.js";
import { drawView, type SlackMessage } from "./message.js";
import type { Parts } from "./parts.js";
import { withoutPictures } from "./pictures.js";
import { EVENT_TYPE, markOf } from "./post-mark.js";
import { prefixText } from "./prefix.js";
import { callAgainIfLost, callOnceAllowed, errorCode, type WebClient } from "./web-api.js";

/** How far our clock may be ahead of Slack's. */
const CLOCK_SKEW_S = 300;

interface Sent {
  /** Message ids by part number. */
  parts: Map<number, string>;
  fileNames: Set<string>;
  /** The ids of the parts that have replies. */
  threads: Set<string>;
}

/** Slack has no idempotency key, so each part carries the post's key and its number as metadata. */
export async function sendPost(parts: Parts, post: Post): Promise<string> {
  const { client, pictures, redraw } = parts;
  const { channelId: channel, key, view } = post;
  try {
    const sent = await asMember(client, channel, () => findSent(client, post));
    const ids: string[] = [];
    for (const [part, message] of drawView(view).entries()) {
      const send = async (body: SlackMessage): Promise<string> =>
        (
          await callOnceAllowed(() =>
            client.chat.postMessage({ ...body, channel, metadata: markOf(key, part) }),
          )
        ).ts ?? "";
      ids.push(sent.parts.get(part) ?? (await asMember(client, channel, () => send(message))));
    }
    for (const file of view.files ?? []) {
      if (!sent.fileNames.has(file.name))
        await asMember(client, channel, () => storeFile(client, file, channel));
    }
    const lastId = ids.at(-1) ?? "";
    if (!sent.threads.has(lastId)) await openThread(parts, post, lastId);
    const images = view.blocks.flatMap((block) =>
      block.kind === "image" ? [[block.png, block.name] as const] : [],
    );
    for (const [part, message] of images.length > 0 ? drawView(view, new Map(images)).entries() : []) {
      if (withoutPictures(message))
        pictures.inBackground(
          redraw({ ...post, messageId: ids[part] ?? "", part, bare: !sent.parts.has(part) }),
        );
    }
    return lastId;
  } catch (error) {
    throw deliveryError(error);
  }
}

export async function editPost({ redraw }: Parts, edit: MessageEdit): Promise<void> {
  const { liveBlocks, blocks } = edit.view;
  // A statement with live blocks keeps its other blocks, so it has lost no picture.
  const bare = Boolean(liveBlocks) && !blocks.some(({ kind }) => kind === "image");
  try {
    await redraw({ ...edit, bare });
  } catch (error) {
    throw deliveryError(error);
  }
}

/** On Slack a thread begins with its first reply. */
async function openThread({ client, prefix, log }: Parts, post: Post, parent: string): Promise<void> {
  if (post.thread === undefined) return;
  const advice = prefixText(
    "\nTalk it over here, without spoilers. Send solutions with /submit in the channel.",
    prefix,
  );
  const [message] = drawView({
    blocks: [{ kind: "text", spans: [{ kind: "bold", text: post.thread }, advice] }],
  });
  if (message === undefined) return;
  await callOnceAllowed(() =>
    client.chat.postMessage({ ...message, channel: post.channelId, thread_ts: parent }),
  ).catch((error: unknown) => log.warn({ err: error }, "A Slack thread was not opened"));
}

async function findSent(client: WebClient, { channelId: channel, key, triedAt }: Post): Promise<Sent> {
  const sent: Sent = { parts: new Map(), fileNames: new Set(), threads: new Set() };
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
  for (const { ts, user, metadata, files, reply_count } of history.toSorted(
    (a, b) => Number(a.ts) - Number(b.ts),
  )) {
    const payload: Record<string, unknown> = { ...metadata?.event_payload };
    if (metadata?.event_type === EVENT_TYPE && payload.key === key) {
      sent.parts.set(Number(payload.part), ts ?? "");
      if (reply_count) sent.threads.add(ts ?? "");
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
