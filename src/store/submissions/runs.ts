import { MINUTE_MS } from "../../game/calendar.js";
import type { Language } from "../../game/language.js";
import { RUN_LIMITS } from "../../game/limits.js";
import { nextTurn, roomFor } from "../../game/queue.js";
import type { Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Run as Row } from "../generated/client.js";
import type { Member } from "../people/members.js";
import type { Rejection } from "./new-submission.js";
import { UNNAMED } from "./unnamed.js";

/** Code that a player tries out. */
export interface Run {
  id: number;
  /** A run that is `UNNAMED` only holds the code, and is never queued. */
  challengeId: string;
  /** Absent where the player was asked for it. Nor is such a run queued. */
  language?: Language;
  source: string;
  /** Absent for a run on the visible tests. */
  input?: string;
  repairNote?: string | null;
  flattened?: boolean;
  arrivedAt: Date;
}

export interface NewRun extends Omit<Run, "id"> {
  requestId: string;
  replyTo: string;
}

export class Runs {
  constructor(private readonly database: Database) {}

  /** Stores and queues a run, once however often its request is repeated. */
  add(
    { platform, communityId, playerId, channelId }: Member,
    run: NewRun,
    perMinute = Infinity,
  ): Promise<{ kind: "stored"; id: number } | Rejection> {
    const { requestId, arrivedAt } = run;
    return this.database.write(async (client) => {
      if ((await client.run.count({ where: { playerId, requestId } })) > 0) return { kind: "repeat" };
      const recent = await client.run.findMany({
        where: { playerId, arrivedAt: { gt: new Date(arrivedAt.getTime() - MINUTE_MS) } },
        orderBy: { arrivedAt: "desc" },
        select: { arrivedAt: true },
      });
      const blockingAt = recent[perMinute - 1]?.arrivedAt;
      if (blockingAt)
        return { kind: "too_fast", waitMs: blockingAt.getTime() + MINUTE_MS - arrivedAt.getTime() };
      const line = { _count: true, _min: { turn: true }, _max: { turn: true } } as const;
      const all = await client.run.aggregate({ where: { queued: true }, ...line });
      const own = await client.run.aggregate({ where: { queued: true, player: { communityId } }, ...line });
      const room = roomFor({ total: all._count, community: own._count }, RUN_LIMITS.queueLength);
      if (room !== "room") return { kind: room };
      const turn = nextTurn({ front: all._min.turn, communityLast: own._max.turn });
      const queued = run.language !== undefined && run.challengeId !== UNNAMED;
      const { id } = await client.run.create({
        data: { ...run, platform, playerId, channelId, turn, queued },
        select: { id: true },
      });
      await this.database.shared?.announce(client);
      return { kind: "stored", id };
    });
  }

  /** The player's newest run that fits, and never another player's. */
  async latest(
    { playerId }: Member,
    where: { id: number } | { challengeId: string },
  ): Promise<Run | undefined> {
    const row = await this.database.read((client) =>
      client.run.findFirst({ where: { ...where, playerId }, orderBy: { id: "desc" } }),
    );
    return row ? toRun(row) : undefined;
  }
}

export function toRun(row: Row): Run {
  const { id, challengeId, language, source, input, repairNote, flattened, arrivedAt } = row;
  const optional = {
    language: language ? withLanguage({ language }).language : undefined,
    input: input ?? undefined,
  };
  return { id, challengeId, source, repairNote, flattened, arrivedAt, ...optional };
}
