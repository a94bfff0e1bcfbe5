import { setImmediate } from "node:timers/promises";
import * as z from "zod";
import { PERIODS, type Period, periodEnd } from "../../game/calendar.js";
import { isServed } from "../../game/communities.js";
import type { Platform } from "../../game/platform.js";
import type { Client, Database } from "../database/database.js";
import type { LiveBoard as Row } from "../generated/client.js";
import { BOARD_GAP_MS, enqueueErrand } from "../outbox/enqueue.js";
import type { Errand } from "../outbox/errand.js";
import type { Address } from "../outbox/message.js";
import type { Place } from "../people/members.js";
import { BOARDS, type BoardName } from "./boards.js";

/** Boards in one transaction: few enough that no verdict waits long behind it. */
const BATCH = 50;
const RETIRE = "retire";

const storedChoice = z.object({ board: z.enum(BOARDS), period: z.enum(PERIODS) });

export interface BoardChoice {
  board: BoardName;
  period: Period;
}

/** A board's message, and the key that it was posted under. */
export interface BoardMessage {
  messageId: string;
  key: string;
}

export interface LiveBoard extends BoardChoice, Place {
  id: number;
  message?: BoardMessage;
}

export type BoardWork = { to: Address } & (
  | { kind: "draw"; live: LiveBoard }
  | { kind: "retire"; message: BoardMessage }
);

type Channel = Pick<Place, "platform" | "channelId">;

export class LiveBoards {
  constructor(private readonly database: Database) {}

  /** Owes the channel a new board. True if that retires one of the same kind. */
  start(place: Place, choice: BoardChoice, at: Date): Promise<boolean> {
    const { platform, channelId, zone } = place;
    return this.database.write(async (client) => {
      const retired = await retire(client, place, choice, at);
      const turnsAt = periodEnd(choice.period, at, zone);
      const row = await client.liveBoard.create({ data: { ...choice, channelId, turnsAt } });
      await enqueueDrawing(client, row, platform, at);
      return retired > 0;
    });
  }

  /** Retires those of the channel's boards that fit, and gives how many did. */
  stop(place: Place, choice: Partial<BoardChoice>, at: Date): Promise<number> {
    return this.database.write((client) => retire(client, place, choice, at));
  }

  /** For a board whose message is gone. */
  async drop({ id }: LiveBoard): Promise<void> {
    await this.database.write((client) => client.liveBoard.deleteMany({ where: { id } }));
  }

  /** Undefined for a board that has ended since. */
  work({ subject, channelId: id }: Errand): Promise<BoardWork | undefined> {
    return this.database.read(async (client) => {
      const channel = await client.channel.findFirst({
        where: { id },
        include: { community: true, liveBoards: true },
      });
      if (!channel) return undefined;
      const { id: communityId, platform, zone, externalId } = channel.community;
      const to = { communityId: externalId, channelId: channel.externalId };
      const [what, messageId = "", key = ""] = subject.split(" ");
      if (what === RETIRE) return { kind: "retire", to, message: { messageId, key } };
      const row = channel.liveBoards.find((board) => String(board.id) === what);
      if (!row) return undefined;
      const place = { platform, communityId, channelId: channel.id, zone };
      return {
        kind: "draw",
        to,
        live: { ...place, ...storedChoice.parse(row), id: row.id, message: messageOf(row) },
      };
    });
  }

  /** With `doubtful`, the message may show an earlier try's rows, and is drawn once more. */
  drawn(
    live: LiveBoard,
    message: BoardMessage,
    { at, doubtful }: { at: Date; doubtful: boolean },
  ): Promise<void> {
    const data = { messageId: message.messageId, messageKey: message.key, drawnAt: at };
    return this.database.write(async (client) => {
      const { count } = await client.liveBoard.updateMany({ where: { id: live.id }, data });
      // It was stopped while the message was on its way.
      if (count === 0) await enqueueRetirement(client, live, message, at);
      else if (doubtful) await enqueueDrawing(client, { ...live, ...data }, live.platform, at);
    });
  }

  /** For each tick: draws the boards whose period has turned. */
  async enqueueDue(platforms: Platform[], at: Date, served?: string[]): Promise<void> {
    const where = { turnsAt: { lte: at }, channel: { community: { platform: { in: platforms } } } };
    while (
      await this.database.read((client) => client.liveBoard.findFirst({ where, select: { id: true } }))
    ) {
      await this.database.write(async (client) => {
        const include = { channel: { select: { community: true } } };
        for (const row of await client.liveBoard.findMany({ where, include, take: BATCH })) {
          const { platform, zone, externalId } = row.channel.community;
          const turnsAt = periodEnd(storedChoice.parse(row).period, at, zone) ?? null;
          await client.liveBoard.update({ where: { id: row.id }, data: { turnsAt } });
          if (isServed(served, platform, externalId)) await enqueueDrawing(client, row, platform, at);
        }
      });
      await setImmediate();
    }
  }
}

/** Call in the transaction that changes what a community's boards show, or only those of one kind. */
export async function enqueueBoards(
  client: Client,
  { platform, communityId, at }: { platform: Platform; communityId: number; at: Date },
  board?: BoardName,
): Promise<void> {
  const rows = await client.liveBoard.findMany({
    where: { board, channel: { communityId } },
    orderBy: { id: "asc" },
  });
  for (const row of rows) await enqueueDrawing(client, row, platform, at);
}

function messageOf({ messageId, messageKey: key }: Row): BoardMessage | undefined {
  return messageId !== null && key !== null ? { messageId, key } : undefined;
}

async function retire(
  client: Client,
  channel: Channel,
  choice: Partial<BoardChoice>,
  at: Date,
): Promise<number> {
  const where = { ...choice, channelId: channel.channelId };
  const rows = await client.liveBoard.findMany({ where, orderBy: { id: "asc" } });
  for (const message of rows.map(messageOf))
    if (message) await enqueueRetirement(client, channel, message, at);
  return (await client.liveBoard.deleteMany({ where })).count;
}

function enqueueDrawing(
  client: Client,
  { id, channelId, drawnAt }: Pick<Row, "id" | "channelId" | "drawnAt">,
  platform: Platform,
  at: Date,
): Promise<void> {
  const dueAt = new Date(Math.max(+at, (drawnAt?.getTime() ?? 0) + BOARD_GAP_MS));
  return enqueue(client, { platform, channelId }, String(id), dueAt);
}

/** The board's row is gone by then, so the errand itself names the message. */
function enqueueRetirement(
  client: Client,
  channel: Channel,
  { messageId, key }: BoardMessage,
  at: Date,
): Promise<void> {
  return enqueue(client, channel, `${RETIRE} ${messageId} ${key}`, at);
}

function enqueue(client: Client, { platform, channelId }: Channel, subject: string, at: Date): Promise<void> {
  // In a lane of their own, so that a slow edit holds up no daily post.
  return enqueueErrand(
    client,
    { kind: "board", subject, channelId },
    { platform, lane: `boards:${channelId}`, at },
  );
}
