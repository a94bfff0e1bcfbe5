import { phaseAt } from "../../game/contest.js";
import type { Client } from "../database/database.js";
import { enqueueDrawing, isPosted } from "../races/messages.js";
import { awaitsVerdicts, type Contest, loadContest } from "./contest.js";

/** `freeze` and `end` are no messages: they wait in the outbox until their time, and then refresh the contest. */
export type ContestPart = "announcement" | "start" | "board" | "podium" | "freeze" | "end";

export function enqueuePart(
  client: Client,
  { id, platform, channelId }: Contest,
  part: ContestPart,
  when: { at: Date; urgent?: boolean },
): Promise<void> {
  return enqueueDrawing(client, { kind: "contest", id, part, channelId }, { ...when, platform });
}

/**
 * Owes the messages that a change calls for, and makes the result final once the time is up and every verdict is in.
 * `roster` says that people have come or gone.
 */
export async function refreshContest(
  client: Client,
  id: number,
  at: Date,
  { roster = false, urgent = false } = {},
): Promise<void> {
  const contest = await loadContest(client, id);
  const phase = phaseAt(contest, at);
  if (phase === "cancelled") return;
  if (phase === "coming") return roster ? enqueuePart(client, contest, "announcement", { at }) : undefined;
  const complete = (phase === "judging" || phase === "final") && !(await awaitsVerdicts(client, id));
  // Half of a rejudge would show a result that never stood.
  if (phase === "final" && !complete && !roster) return dropWaitingEdits(client, contest);
  const concludes = complete && phase === "judging";
  if (concludes) await client.contest.update({ where: { id }, data: { finalAt: at } });
  await enqueuePart(client, contest, "board", { at, urgent: urgent || concludes });
  if (concludes || phase === "final") await enqueuePart(client, contest, "podium", { at });
}

/** They are owed again when the rejudge is complete. A first post still goes out. */
async function dropWaitingEdits(client: Client, { id, channelId }: Contest): Promise<void> {
  for (const part of ["board", "podium"])
    if (await isPosted(client, { kind: "contest", id, part, channelId }))
      await client.delivery.deleteMany({ where: { kind: "contest", subject: `${id} ${part}`, tries: 0 } });
}

/** The contests whose boards show a player or a team. */
export async function contestsShowing(
  client: Client,
  where: { playerId: number } | { teamId: number },
): Promise<number[]> {
  const rows = await client.contestant.groupBy({ by: ["contestId"], where });
  return rows.map(({ contestId }) => contestId);
}

/** For a team that is renamed or deleted. */
export async function refreshContestsOf(client: Client, teamId: number, at: Date): Promise<void> {
  for (const id of await contestsShowing(client, { teamId }))
    await refreshContest(client, id, at, { roster: true });
}
