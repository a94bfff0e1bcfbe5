import { createHash } from "node:crypto";
import type pino from "pino";
import type { MessageEdit } from "../../chat/messenger.js";
import { deliveryError } from "./failures.js";
import { deleteFile } from "./files.js";
import { drawView, type SlackMessage } from "./message.js";
import { evenWithoutPictures, storePicture } from "./pictures.js";
import { type Holding, markOf, readHolding } from "./post-mark.js";
import { callAgainIfLost, errorCode, type WebClient } from "./web-api.js";

const REMEMBERED = 1000;

export interface Redrawing extends MessageEdit {
  /** Which of the view's messages; the last if not given. */
  part?: number;
  /** Whether the message is known to have no files, which spares reading it. */
  bare: boolean;
}

export type Redraw = (redrawing: Redrawing) => Promise<void>;

/**
 * Slack cannot change a file, so a new picture is a new file, and the one that it replaces is deleted. Each post
 * therefore has files of its own, and names them in its metadata, where a restarted or second bot finds them.
 */
export function createRedraw(client: WebClient, log: pino.Logger): Redraw {
  const turns = new Map<string, Promise<unknown>>();
  /** Each file's message. Its metadata lacks the file if the update failed, and is gone if it was deleted. */
  const uploaded = new Map<string, string>();
  const deleted = new Set<string>();

  async function upload(name: string, png: Uint8Array, where: string): Promise<string | undefined> {
    try {
      const id = await storePicture(client, name, png);
      uploaded.set(id, where);
      for (const oldest of [...uploaded.keys()].slice(0, -REMEMBERED)) uploaded.delete(oldest);
      return id;
    } catch (error) {
      log.warn({ err: error }, "A picture did not reach Slack");
      return undefined;
    }
  }

  async function discard(ids: string[]): Promise<void> {
    for (const id of ids) {
      const refusal = await deleteFile(client, id);
      if (refusal) log.warn({ refusal }, "Slack did not let the bot delete a picture that it had replaced");
      uploaded.delete(id);
      deleted.add(id);
    }
    for (const oldest of [...deleted].slice(0, -REMEMBERED)) deleted.delete(oldest);
  }

  async function redraw({ part, bare, ...edit }: Redrawing, where: string): Promise<void> {
    const images = edit.view.blocks.filter((block) => block.kind === "image");
    const hashes = new Map(images.map(({ png }) => [png, hashOf(png)]));
    const messages = drawView(edit.view, hashes);
    const index = part ?? messages.length - 1;
    const message = messages[index];
    if (!message) return;

    const before = bare ? { shown: new Map<string, string>(), stale: [] } : await readHolding(client, edit);
    const shown = new Map<string, string>();
    // Where the message cannot be read its files could never be found again, so it gets none.
    for (const { name, png } of before ? images : []) {
      const hash = hashOf(png);
      if (shown.has(hash) || !message.blocks.some((block) => fileOf(block) === hash)) continue;
      const id = before?.shown.get(hash) ?? (await upload(name, png, where));
      if (id) shown.set(hash, id);
    }
    const ours = [...uploaded].flatMap(([id, owner]) => (owner === where ? [id] : []));
    const all = [...new Set([...(before?.stale ?? []), ...(before?.shown.values() ?? []), ...ours])];

    const update = async ({ text, blocks }: SlackMessage): Promise<Holding> => {
      const used = new Set(blocks.map(fileOf));
      const holding = {
        shown: new Map([...shown].filter(([, id]) => used.has(id))),
        stale: all.filter((id) => !used.has(id) && !deleted.has(id)),
      };
      const target = {
        channel: edit.channelId,
        ts: edit.messageId,
        metadata: markOf(edit.key, index, holding),
      };
      // Unlike posting, an update parses its text as a client would unless told not to.
      await callAgainIfLost(() => client.chat.update({ ...target, text, blocks, parse: "none" }));
      return holding;
    };
    const after = await evenWithoutPictures(withFiles(message, shown), update).catch(
      async (error: unknown) => {
        // No later edit may come to tidy up.
        const isGone = errorCode(error) === "message_not_found";
        const unused = [...shown].flatMap(([hash, id]) => (before?.shown.has(hash) ? [] : [id]));
        if (deliveryError(error).permanent) await discard(isGone ? ours : unused).catch(() => {});
        throw error;
      },
    );
    await discard(after.stale);
  }

  // In turn, or a post's late picture could put its old text back over an edit.
  return (redrawing) => {
    const where = `${redrawing.channelId} ${redrawing.messageId}`;
    const work = (turns.get(where) ?? Promise.resolve()).then(() => redraw(redrawing, where));
    const turn: Promise<unknown> = work
      .catch(() => {})
      .then(() => turns.get(where) === turn && turns.delete(where));
    turns.set(where, turn);
    return work;
  };
}

function hashOf(png: Uint8Array): string {
  return createHash("sha256").update(png).digest("hex").slice(0, 24);
}

function fileOf(block: SlackMessage["blocks"][number]): string | undefined {
  return "slack_file" in block && "id" in block.slack_file ? block.slack_file.id : undefined;
}

/** Puts each file in the place of its picture's hash, and leaves out a picture that has none. */
function withFiles(message: SlackMessage, files: Holding["shown"]): SlackMessage {
  const blocks = message.blocks.flatMap((block): SlackMessage["blocks"] => {
    if (!("slack_file" in block)) return [block];
    const id = files.get(fileOf(block) ?? "");
    return id ? [{ ...block, slack_file: { id } }] : [];
  });
  return { ...message, blocks };
}
