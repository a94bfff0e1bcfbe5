import type { MessageEdit } from "../../chat/messenger.js";
import { deliveryError } from "./failures.js";
import { callAgainIfLost, type WebClient } from "./web-api.js";

export const EVENT_TYPE = "whetstone_post";

/** The files that belong to one message. */
export interface Holding {
  /** File ids, by the hash of their picture. */
  shown: Map<string, string>;
  /** Those that its last edit replaced, which a crash may have left undeleted. */
  stale: string[];
}

interface Mark {
  event_type: string;
  event_payload: Record<string, string | number>;
}

/** A message's metadata, which may not nest. */
export function markOf(key: string, part: number, holding?: Holding): Mark {
  const shown = [...(holding?.shown ?? [])].map((pair) => pair.join(":")).join(" ");
  const stale = holding?.stale.join(" ");
  return {
    event_type: EVENT_TYPE,
    event_payload: { key, part, ...(shown && { shown }), ...(stale && { stale }) },
  };
}

/** Nothing if the message is gone, or the bot may not read it. */
export async function readHolding(
  client: WebClient,
  { channelId: channel, messageId: ts }: MessageEdit,
): Promise<Holding | undefined> {
  const query = { channel, latest: ts, inclusive: true, limit: 1, include_all_metadata: true };
  const page = await callAgainIfLost(() => client.conversations.history(query)).catch((error: unknown) => {
    if (!deliveryError(error).permanent) throw error;
  });
  const message = page?.messages?.find((one) => one.ts === ts);
  if (!message) return undefined;
  const { shown, stale }: Record<string, unknown> = { ...message.metadata?.event_payload };
  const words = (field: unknown): string[] => (typeof field === "string" ? field.split(" ") : []);
  return {
    shown: new Map(words(shown).map((pair) => pair.split(":") as [string, string])),
    stale: words(stale),
  };
}
