import { type ContestSpan, hasStarted } from "../../game/contest.js";
import type { Platform } from "../../game/platform.js";
import type { Client } from "../database/database.js";
import type { Contest as Row } from "../generated/client.js";

export interface Contest extends ContestSpan {
  id: number;
  platform: Platform;
  communityId: number;
  channelId: number;
  name: string;
  challengeIds: string[];
  teams: boolean;
}

export function toContest(row: Row): Contest {
  return { ...row, challengeIds: row.challengeIds.split(" ") };
}

export async function loadContest(client: Client, id: number): Promise<Contest> {
  return toContest(await client.contest.findUniqueOrThrow({ where: { id } }));
}

/** The challenges that the community's contests have made known. */
export async function revealedAt(client: Client, communityId: number, at: Date): Promise<Set<string>> {
  const rows = await client.contest.findMany({ where: { communityId, startsAt: { lte: at } } });
  return new Set(rows.filter((row) => hasStarted(row, at)).flatMap((row) => toContest(row).challengeIds));
}

/** Of those on the board, whose team may keep the tries of one who left. Rejudges included. */
export async function awaitsVerdicts(client: Client, contestId: number): Promise<boolean> {
  const staying = { contestId, withdrawn: false };
  const onBoard = { contestId, OR: [staying, { team: { contestants: { some: staying } } }] };
  const entry = await client.queueEntry.findFirst({
    where: { submission: { contestId, player: { contestants: { some: onBoard } } } },
    select: { submissionId: true },
  });
  return entry !== null;
}
