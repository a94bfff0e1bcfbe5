import type { RoundSpan } from "../../game/round.js";
import type { Client } from "../database/database.js";
import type { Prisma, Round as Row } from "../generated/client.js";

export interface Round {
  id: number;
  channelId: number;
  challengeId: string;
  /** In a channel with a schedule, the time of the next post. */
  closesAt: Date;
}

type Stored = Pick<Row, "id" | "channelId" | "challengeId" | "closesAt">;

/** `hasClosed` in reverse, for the index: the scope stands in both branches, so that each is one range of it. */
export function unclosed(at: Date, scope: { communityId?: number } = {}): Prisma.RoundWhereInput {
  return {
    OR: [
      { ...scope, closesAt: null },
      { ...scope, closesAt: { gt: at } },
    ],
  };
}

/** The rounds of one community that `unclosed` finds, in one statement, because every acknowledgement waits for it. */
export async function unclosedIn(
  client: Client,
  communityId: number,
  at: Date,
): Promise<(Stored & RoundSpan & { round: Round })[]> {
  const rows = await client.rows<Stored & RoundSpan & { nextDueAt: Date }>`
    SELECT round.id, round."channelId", "challengeId", "opensAt", "closesAt", "nextDueAt"
    FROM "Round" round LEFT JOIN "Schedule" schedule ON schedule."channelId" = round."channelId"
    WHERE ("communityId" = ${communityId} AND "closesAt" IS NULL) OR ("communityId" = ${communityId} AND "closesAt" > ${at})`;
  return rows.map((row) => {
    const { id, channelId, challengeId, closesAt, nextDueAt } = row;
    return { ...row, round: { id, channelId, challengeId, closesAt: closesAt ?? nextDueAt } };
  });
}

export async function toRounds(client: Client, rows: Stored[]): Promise<Round[]> {
  const rounds: Round[] = [];
  for (const row of rows) rounds.push(await toRound(client, row));
  return rounds;
}

export async function toRound(
  client: Client,
  { id, channelId, challengeId, closesAt }: Stored,
): Promise<Round> {
  const round = { id, channelId, challengeId };
  if (closesAt) return { ...round, closesAt };
  const schedule = await client.schedule.findUniqueOrThrow({
    where: { channelId },
    select: { nextDueAt: true },
  });
  return { ...round, closesAt: schedule.nextDueAt };
}
