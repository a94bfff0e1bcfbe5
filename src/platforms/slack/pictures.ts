import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type pino from "pino";
import type { View } from "../../chat/view.js";
import { storeFile } from "./files.js";
import type { FileIds, SlackMessage } from "./message.js";
import { errorCode, type WebClient } from "./web-api.js";

const PAUSES_MS = [250, 350, 900, 1500, 3000, 6000];
const REMEMBERED = 200;

export interface Pictures {
  /** The view's pictures that Slack can show, once it has them all. Never rejects. */
  upload(view: View): Promise<FileIds>;
  /** Never waits: `ready` is what Slack holds already, and `late` is there if more has to be uploaded. */
  prepare(view: View): { ready: FileIds; late?: Promise<FileIds> };
  /** Shows the pictures once they are there, unless none arrives. Nobody waits for it but `settled`. */
  addLater(late: Promise<FileIds>, show: (fileIds: FileIds) => Promise<unknown>): void;
  /** The same for work that uploads its own. */
  inBackground(adding: Promise<unknown>): void;
  settled(): Promise<unknown>;
}

interface Upload {
  done: Promise<void>;
  /** Once Slack can show it. */
  fileId?: string;
}

/** Slack shows only a picture that was uploaded first, and takes a while to process it. Private answers share uploads. */
export function createPictures(client: WebClient, log: pino.Logger): Pictures {
  const uploads = new Map<string, Upload>();
  const adding = new Set<Promise<unknown>>();

  function uploadOf(name: string, bytes: Uint8Array): Upload {
    const hash = createHash("sha256").update(bytes).digest("hex");
    const upload: Upload = uploads.get(hash) ?? {
      done: storePicture(client, name, bytes)
        .then((id) => {
          upload.fileId = id;
        })
        .catch((error: unknown) => {
          log.warn({ err: error }, "A picture did not reach Slack");
          uploads.delete(hash);
        }),
    };
    uploads.set(hash, upload);
    for (const oldest of [...uploads.keys()].slice(0, -REMEMBERED)) uploads.delete(oldest);
    return upload;
  }

  function prepare({ blocks }: View): ReturnType<Pictures["prepare"]> {
    const images = blocks.filter((block) => block.kind === "image");
    const all = images.map(({ name, png }) => ({ png, upload: uploadOf(name, png) }));
    const held = (): FileIds =>
      new Map(all.flatMap(({ png, upload: { fileId } }) => (fileId ? [[png, fileId] as const] : [])));
    if (all.every(({ upload }) => upload.fileId)) return { ready: held() };
    return { ready: held(), late: Promise.all(all.map(({ upload }) => upload.done)).then(held) };
  }

  function inBackground(showing: Promise<unknown>): void {
    const work: Promise<unknown> = showing
      .catch((error: unknown) => log.warn({ err: error }, "A Slack message went without its picture"))
      .finally(() => adding.delete(work));
    adding.add(work);
  }

  return {
    prepare,
    async upload(view) {
      const { ready, late } = prepare(view);
      return late ?? ready;
    },
    addLater: (late, show) => inBackground(late.then((fileIds) => fileIds.size > 0 && show(fileIds))),
    inBackground,
    settled: () => Promise.all(adding),
  };
}

/** Until Slack has worked out a file's type, it refuses a whole message that shows the file. */
export async function storePicture(client: WebClient, name: string, bytes: Uint8Array): Promise<string> {
  const id = await storeFile(client, { name, bytes });
  for (const pause of PAUSES_MS) {
    const info = await client.files.info({ file: id }).catch(() => undefined);
    if (info?.file === undefined || info.file.mimetype) break;
    await sleep(pause, undefined, { ref: false });
  }
  return id;
}

type Blocks = Pick<SlackMessage, "blocks">;

/** Nothing, if there is no picture to leave out. */
export function withoutPictures<T extends Blocks>(message: T): T | undefined {
  const blocks = message.blocks.filter(({ type }) => type !== "image");
  return blocks.length < message.blocks.length && blocks.length > 0 ? { ...message, blocks } : undefined;
}

/** Sends the text alone if Slack refuses it with its pictures. */
export async function evenWithoutPictures<T extends Blocks, R>(
  message: T,
  send: (message: T) => Promise<R>,
): Promise<R> {
  try {
    return await send(message);
  } catch (error) {
    const plain = withoutPictures(message);
    const refused = ["invalid_blocks", "invalid_arguments"].includes(errorCode(error) ?? "");
    if (plain === undefined || !refused) throw error;
    return send(plain);
  }
}
