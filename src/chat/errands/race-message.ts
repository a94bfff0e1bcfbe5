import type { Services } from "../../jobs/services.js";
import { partOf } from "../../store/races/messages.js";
import type { Messenger } from "../messenger.js";
import type { View } from "../view.js";
import { type DoErrand, isGone } from "./errand.js";

/**
 * Posts one of a race's messages, or edits it if it is there. One that was deleted stays so. `draw` may give nothing,
 * where the message has lost its purpose.
 */
export async function keepMessage(
  errand: Parameters<DoErrand>[0],
  { store, now, messenger }: Services & { messenger: Messenger },
  draw: (isPosted: boolean) => Promise<View | undefined>,
): Promise<void> {
  const { platform, key, triedAt } = errand;
  const part = partOf(errand);
  const { to, posted } = await store.raceMessages.find(part);
  if (posted?.messageId === null) return;
  const view = await draw(posted !== undefined);
  if (!view) return;
  let message = posted;
  try {
    if (message?.messageId)
      await messenger.edit({ ...to, messageId: message.messageId, key: message.key, view });
    else message = { key, messageId: await messenger.post({ ...to, view, key, triedAt }) };
  } catch (error) {
    if (!message || !isGone(error)) throw error;
    message = { ...message, messageId: null };
  }
  const doubtful = !posted && triedAt !== undefined;
  await store.raceMessages.drawn(part, message, { platform, at: now(), doubtful });
}
