import type { Platform } from "../../game/platform.js";
import type { RaceKind } from "../../game/race.js";
import type { Client, Database } from "../database/database.js";
import { enqueueErrand, gapAfter } from "../outbox/enqueue.js";
import type { Errand } from "../outbox/errand.js";
import type { Address } from "../outbox/message.js";

/** One of a race's messages, such as a contest's board. */
export interface RacePart {
  kind: RaceKind;
  id: number;
  part: string;
  channelId: number;
}

/** `messageId` is null once the message has been deleted from its channel. */
export interface Posted {
  messageId: string | null;
  key: string;
}

export function partOf({ kind, subject, channelId = 0 }: Errand): RacePart {
  const [id, part = ""] = subject.split(" ");
  return { kind: kind as RaceKind, id: Number(id), part, channelId };
}

const nameOf = ({ kind, id, part }: RacePart): string => `${kind} ${id} ${part}`;

export class RaceMessages {
  constructor(private readonly database: Database) {}

  /** Where it goes, and what is there already. */
  find(part: RacePart): Promise<{ to: Address; posted?: Posted }> {
    return this.database.read(async (client) => {
      const channel = await client.channel.findUniqueOrThrow({
        where: { id: part.channelId },
        select: { externalId: true, community: { select: { externalId: true } } },
      });
      const posted = await client.raceMessage.findUnique({ where: { name: nameOf(part) } });
      const to = { communityId: channel.community.externalId, channelId: channel.externalId };
      return { to, posted: posted ?? undefined };
    });
  }

  /** With `doubtful`, the message may show what an earlier try drew, and is drawn once more. */
  drawn(
    part: RacePart,
    { messageId, key }: Posted,
    { platform, at, doubtful }: { platform: Platform; at: Date; doubtful: boolean },
  ): Promise<void> {
    const [name, data] = [nameOf(part), { messageId, key, drawnAt: at }];
    return this.database.write(async (client) => {
      const create = { ...data, name, channelId: part.channelId };
      await client.raceMessage.upsert({ where: { name }, create, update: data });
      if (doubtful) await enqueueDrawing(client, part, { platform, at });
    });
  }
}

/**
 * Owes the channel this message as things then stand: a post the first time, and later an edit. `at` may lie ahead.
 * Edits keep their distance, unless one is `urgent`, as a result is.
 */
export async function enqueueDrawing(
  client: Client,
  part: RacePart,
  { platform, at, urgent = false }: { platform: Platform; at: Date; urgent?: boolean },
): Promise<void> {
  const { kind, id, channelId } = part;
  const subject = `${id} ${part.part}`;
  const owed = await client.delivery.updateMany({
    where: { kind, subject },
    data: { stale: true, ...(urgent && { urgent }) },
  });
  if (owed.count > 0) {
    const waiting = { kind, subject, tries: 0, dueAt: { gt: at } };
    if (urgent) await client.delivery.updateMany({ where: waiting, data: { dueAt: at } });
    return;
  }
  const posted = urgent ? null : await client.raceMessage.findUnique({ where: { name: nameOf(part) } });
  const dueAt = new Date(Math.max(+at, posted ? +posted.drawnAt + gapAfter(kind) : 0));
  // Each race has a lane, so that a long statement or a slow picture holds up no other.
  await enqueueErrand(client, { kind, subject, channelId }, { platform, lane: `${kind}:${id}`, at: dueAt });
}

export async function isPosted(client: Client, part: RacePart): Promise<boolean> {
  return (await client.raceMessage.count({ where: { name: nameOf(part) } })) > 0;
}
