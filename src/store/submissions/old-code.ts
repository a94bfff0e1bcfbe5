import { setImmediate } from "node:timers/promises";
import { DAY_MS } from "../../game/calendar.js";
import { SOLUTION_VERDICTS } from "../../game/verdict.js";
import type { Database } from "../database/database.js";
import { Prisma } from "../generated/client.js";

/** Commands get their turn between batches, and what one tick leaves is the next one's. */
const BATCH = 200;
const BATCHES_IN_A_TICK = 25;

/** Not `judge_error`: that code has never been judged, and may yet score. */
const FAILED = SOLUTION_VERDICTS.filter((verdict) => verdict !== "accepted");

/** The code of failed submissions, which WHETSTONE_KEEP_DAYS drops. Their rows and verdicts stay. */
export class OldCode {
  constructor(private readonly database: Database) {}

  /** The judgement goes too, since compilers and stack traces quote code. */
  async drop(keepDays: number, at: Date): Promise<void> {
    const before = new Date(Math.max(0, +at - keepDays * DAY_MS));
    const data = { source: "", repairNote: null, judgement: Prisma.DbNull, droppedAt: at };
    let batches = 0;
    // One verdict at a time, and in the index's order, so that finding nothing reads nothing on either database.
    for (const verdict of FAILED) {
      const where = { ...droppable(before, at), verdict };
      for (; batches < BATCHES_IN_A_TICK; batches++) {
        const rows = await this.database.read((client) =>
          client.submission.findMany({
            where,
            orderBy: [{ droppedAt: "asc" }, { arrivedAt: "asc" }],
            take: BATCH,
            select: { id: true },
          }),
        );
        if (rows.length === 0) break;
        // Asked again, because a rejudge may have queued some of them since.
        const still = { ...where, id: { in: rows.map(({ id }) => id) } };
        await this.database.write((client) => client.submission.updateMany({ where: still, data }));
        await setImmediate();
      }
    }
  }
}

function droppable(before: Date, at: Date): Prisma.SubmissionWhereInput {
  return {
    droppedAt: null,
    arrivedAt: { lt: before },
    queueEntry: { is: null },
    deliveries: { none: {} },
    AND: [
      // The rejudge that overturned a solve may itself need correcting.
      { OR: [{ formerVerdict: null }, { formerVerdict: { not: "accepted" } }, { judgedAt: { lt: before } }] },
      { OR: [{ roundId: null }, { round: { closesAt: { lte: at } } }] },
      { OR: [{ duelId: null }, { duel: { endedAt: { not: null } } }] },
      {
        OR: [
          { contestId: null },
          { contest: { OR: [{ finalAt: { not: null } }, { cancelledAt: { not: null } }] } },
        ],
      },
    ],
  };
}
