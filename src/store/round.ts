import type { Prisma } from "./generated/client.js";

export interface Round {
  id: number;
  channelId: number;
  challengeId: string;
  /** In a channel with a schedule, the time of the next post. */
  closesAt: Date;
}

export const WITH_SCHEDULE = { channel: { select: { schedule: { select: { nextDueAt: true } } } } } as const;

export function toRound(row: Prisma.RoundGetPayload<{ include: typeof WITH_SCHEDULE }>): Round {
  const { id, channelId, challengeId } = row;
  const closesAt = row.closesAt ?? row.channel.schedule?.nextDueAt;
  if (!closesAt) throw new Error(`Round ${id} has neither a closing time nor a schedule`);
  return { id, channelId, challengeId, closesAt };
}
