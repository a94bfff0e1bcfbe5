import type { Difficulty } from "../../game/difficulty.js";
import type { DuelOutcome, DuelTry } from "../../game/duel.js";
import type { Verdict } from "../../game/verdict.js";
import type { Client } from "../database/database.js";
import type { Duellist, Prisma, Duel as Row } from "../generated/client.js";
import { COUNT_GAP_MS } from "../outbox/enqueue.js";
import { enqueueDrawing } from "../races/messages.js";

export interface Duel extends Omit<Row, "difficulty" | "outcome"> {
  difficulty: Difficulty | null;
  outcome: DuelOutcome | null;
  /** In the order in which they joined. The invited person is among them only once they accept. */
  racers: (Duellist & { name: string; userId: string })[];
}

/** `post` is the message that has the statement, and below it the progress and the result. */
export type DuelPart = "invitation" | "post";

export async function findDuels(
  client: Client,
  query: Pick<Prisma.DuelFindManyArgs, "where" | "orderBy" | "take">,
): Promise<Duel[]> {
  const player = { select: { name: true, externalId: true } };
  const rows = await client.duel.findMany({
    ...query,
    include: { duellists: { orderBy: { seat: "asc" }, include: { player } } },
  });
  return rows.map(({ duellists, difficulty, outcome, ...row }) => ({
    ...row,
    difficulty: difficulty as Difficulty | null,
    outcome: outcome as DuelOutcome | null,
    racers: duellists.map(({ player: { name, externalId }, ...own }) => ({
      ...own,
      name,
      userId: externalId,
    })),
  }));
}

export async function loadDuel(client: Client, id: number): Promise<Duel> {
  const [duel] = await findDuels(client, { where: { id } });
  if (!duel) throw new Error(`There is no duel ${id}`);
  return duel;
}

/** The duel that a player is in or waits for, unless they have resigned it. */
export async function currentDuel(client: Client, playerId: number): Promise<Duel | undefined> {
  const row = await client.duellist.findUnique({ where: { busy: playerId } });
  return row ? loadDuel(client, row.duelId) : undefined;
}

/** While a rejudge is held up, the verdict that stood still stands. */
export async function triesOf(client: Client, duelId: number): Promise<DuelTry[]> {
  const queueEntry = { select: { stalled: true } };
  const rows = await client.submission.findMany({
    where: { duelId },
    select: { id: true, playerId: true, arrivedAt: true, verdict: true, queueEntry },
  });
  return rows.map(({ verdict, queueEntry: entry, ...row }) => ({
    ...row,
    state: entry && !entry.stalled ? "waiting" : ((verdict as Verdict | null) ?? "stalled"),
  }));
}

export function enqueuePart(
  client: Client,
  { id, platform, channelId }: Pick<Duel, "id" | "platform" | "channelId">,
  part: DuelPart,
  when: { at: Date; urgent?: boolean },
): Promise<void> {
  return enqueueDrawing(client, { kind: "duel", id, part, channelId }, { ...when, platform });
}

/** When to edit the `index`th of many duels: two at a time, which stays within the platforms' limits. */
export function inBatches(at: Date, index: number): { at: Date } {
  return { at: new Date(+at + Math.floor(index / 2) * COUNT_GAP_MS) };
}

/** Frees its players, and owes the news. */
export async function endDuel(client: Client, duel: Duel, outcome: DuelOutcome, at: Date): Promise<void> {
  const { id, endedAt, startsAt } = duel;
  const data = { outcome, endedAt: endedAt ?? at, inviteeId: null, inviteeName: null };
  await client.duel.updateMany({ where: { id }, data });
  await client.duellist.updateMany({ where: { duelId: id }, data: { busy: null } });
  await enqueuePart(client, duel, startsAt ? "post" : "invitation", { at, urgent: true });
}
