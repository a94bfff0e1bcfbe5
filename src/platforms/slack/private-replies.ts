import { isUtf8 } from "node:buffer";
import type { Attachment, Block, View } from "../../chat/view.js";
import { languageOfFile } from "../../game/language.js";
import { deliveryError } from "./failures.js";
import { shareFile } from "./files.js";
import { drawView, type Message } from "./message.js";
import type { ResponseUrl } from "./reply-address.js";
import { createResponder } from "./response-urls.js";
import { callOnce, type WebClient } from "./web-api.js";

const LONGEST_INLINE_SOURCE = 9000;

export interface Recipient {
  channelId: string;
  userId: string;
  response?: ResponseUrl | undefined;
}

/** Shows a view to one person by the first way that works. A failure is a `DeliveryError`. */
export type SendPrivately = (recipient: Recipient, view: View) => Promise<void>;

export function createPrivateReplies(client: WebClient): SendPrivately {
  const respond = createResponder();

  async function send({ channelId, userId, response }: Recipient, message: Message): Promise<void> {
    const outcome = response === undefined ? "unusable" : await respond(response, message);
    if (outcome === "sent") return;
    const ephemeral = (): Promise<unknown> =>
      callOnce(() => client.chat.postEphemeral({ ...message, channel: channelId, user: userId }));
    const direct = (): Promise<unknown> =>
      callOnce(() => client.chat.postMessage({ ...message, channel: userId }));
    // An ephemeral message reaches only somebody who is there, and after half an hour they may well not be.
    await (outcome === "expired" ? direct().catch(ephemeral) : ephemeral().catch(direct));
  }

  async function sendFiles(userId: string, files: Attachment[]): Promise<void> {
    // Sharing needs the conversation's id, which posting to the person gives without a further scope.
    const [intro] = drawView({ blocks: [{ kind: "text", spans: [`You asked for ${namesOf(files)}.`] }] });
    if (intro === undefined) return;
    const { channel } = await callOnce(() => client.chat.postMessage({ ...intro, channel: userId }));
    for (const file of files) await shareFile(client, channel ?? userId, file);
  }

  return async (recipient, view) => {
    // An ephemeral message cannot hold a file: short source is shown in place, the rest goes by direct message.
    const files = (view.files ?? []).filter((file) => !isShortSource(file));
    const blocks = [...view.blocks, ...(view.files ?? []).filter(isShortSource).flatMap(inPlace(view))];
    if (files.length > 0) {
      const note = await sendFiles(recipient.userId, files).then(
        () => `Look for ${namesOf(files)} in your direct messages.`,
        (error: unknown) => `Sending ${namesOf(files)} failed. ${deliveryError(error).message}`,
      );
      blocks.push({ kind: "note", spans: [note] });
    }
    try {
      for (const message of drawView({ ...view, blocks })) await send(recipient, message);
    } catch (error) {
      throw deliveryError(error);
    }
  };
}

function isShortSource({ name, bytes }: Attachment): boolean {
  return languageOfFile(name) !== undefined && bytes.length <= LONGEST_INLINE_SOURCE && isUtf8(bytes);
}

function inPlace(view: View): (file: Attachment) => Block[] {
  return ({ name, bytes }) => {
    const text = new TextDecoder().decode(bytes);
    if (view.blocks.some((block) => block.kind === "code" && block.text.trim() === text.trim())) return [];
    return [
      { kind: "note", spans: [name] },
      { kind: "code", text },
    ];
  };
}

function namesOf(files: Attachment[]): string {
  return files.map(({ name }) => name).join(", ");
}
