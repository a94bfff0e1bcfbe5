import { createHash } from "node:crypto";
import type { Services } from "../../jobs/services.js";
import { partOf } from "../../store/races/messages.js";
import type { DoErrand } from "../errands/errand.js";
import type { Messenger } from "../messenger.js";
import type { View } from "../view.js";

const REMEMBERED = 200;

/** What this bot last sent to each message, and the store's record of it just after. */
const lastSent = new WeakMap<Services["store"], Map<string, { digest: string; record: string }>>();

/**
 * Leaves out an edit that would change nothing. The record holds the time of the last drawing, so it differs if
 * another bot has drawn since. A second try is always sent, since nobody knows how far the first came.
 */
export function sparingEdits(doErrand: DoErrand): DoErrand {
  return async (errand, services, messenger) => {
    const { store } = services;
    const sent = lastSent.get(store) ?? new Map<string, { digest: string; record: string }>();
    lastSent.set(store, sent);
    const readRecord = async (): Promise<string> =>
      JSON.stringify(await store.raceMessages.find(partOf(errand)));
    const isFirstTry = errand.triedAt === undefined;
    const last = isFirstTry ? sent.get(errand.subject) : undefined;
    sent.delete(errand.subject);

    let digest: string | undefined;
    const sparing: Messenger = {
      ...messenger,
      post(post) {
        if (isFirstTry) digest = digestOf(post.view);
        return messenger.post(post);
      },
      async edit(edit) {
        digest = digestOf(edit.view);
        if (last?.digest !== digest || last.record !== (await readRecord())) await messenger.edit(edit);
      },
    };
    await doErrand(errand, services, sparing);
    if (digest) sent.set(errand.subject, { digest, record: await readRecord() });
    for (const oldest of [...sent.keys()].slice(0, -REMEMBERED)) sent.delete(oldest);
  };
}

function digestOf({ blocks, ...rest }: View): string {
  const hash = createHash("sha256").update(JSON.stringify(rest));
  for (const block of blocks) hash.update(block.kind === "image" ? block.png : JSON.stringify(block));
  return hash.digest("hex");
}
