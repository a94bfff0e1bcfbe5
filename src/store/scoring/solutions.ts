import { periodKeys } from "../../game/calendar.js";
import type { Language } from "../../game/language.js";
import { stillHolds } from "../../game/looks.js";
import type { ChallengeProgress } from "../../game/solution-access.js";
import { revealedAt } from "../contests/contest.js";
import type { Client, Database } from "../database/database.js";
import { withLanguage } from "../database/stored-language.js";
import type { Member } from "../people/members.js";
import { roundsOf } from "./history.js";

export interface SharedSolution {
  author: string;
  language: Language;
  source: string;
}

/** One author's solution in one language, whichever version of it is the latest. */
export interface LikedSolution {
  /** That of its first accepted submission, so a newer version keeps it. */
  id: number;
  latestId: number;
  authorId: number;
  language: Language;
  votes: number;
}

export interface SizedSolution {
  /** The submission's. */
  id: number;
  authorId: number;
  author: string;
  language: Language;
  bytes: number;
}

const ACCEPTED = { verdict: "accepted" } as const;
/** A contest's solutions would give its frozen board away while the last verdicts are awaited. */
const DISCLOSED = {
  OR: [
    { contestId: null },
    { contest: { finalAt: { not: null } } },
    { contest: { cancelledAt: { not: null } } },
  ],
};

/** Accepted submissions, as their author and the rest of the community see them. */
export class Solutions {
  constructor(private readonly database: Database) {}

  async solvedBy({ playerId }: Member): Promise<Set<string>> {
    const rows = await this.database.read((client) =>
      client.submission.groupBy({ by: ["challengeId"], where: { playerId, ...ACCEPTED } }),
    );
    return new Set(rows.map(({ challengeId }) => challengeId));
  }

  /** The ids of those of the rounds that the player has solved. */
  async solvedRounds({ playerId }: Member, rounds: { id: number }[]): Promise<Set<number>> {
    const where = { playerId, roundId: { in: rounds.map(({ id }) => id) } };
    const rows = await this.database.read((client) => client.solve.findMany({ where }));
    return new Set(rows.map(({ roundId }) => roundId));
  }

  progress(member: Member, challengeId: string, at: Date): Promise<ChallengeProgress & { shares: boolean }> {
    const { playerId, communityId } = member;
    return this.database.read(async (client) => ({
      solved: (await client.submission.count({ where: { playerId, challengeId, ...ACCEPTED } })) > 0,
      looked: await hasLooked(client, member, challengeId, at),
      posted:
        (await client.round.count({ where: { communityId, challengeId } })) > 0 ||
        (await revealedAt(client, communityId, at)).has(challengeId),
      shares: (await client.player.count({ where: { id: playerId, shares: true } })) > 0,
    }));
  }

  /** The solutions that the community shares, the member's own among them, best liked first. */
  liked({ communityId }: Member, challengeId: string): Promise<LikedSolution[]> {
    return this.database.read(async (client) => {
      const solutions = await client.submission.groupBy({
        by: ["playerId", "language"],
        where: { challengeId, ...ACCEPTED, ...DISCLOSED, player: { communityId, shares: true } },
        _min: { id: true },
        _max: { id: true },
      });
      const tallies = await client.vote.groupBy({
        by: ["authorId", "language"],
        where: { challengeId, author: { communityId } },
        _count: true,
      });
      const votes = new Map(tallies.map((row) => [`${row.authorId} ${row.language}`, row._count]));
      return solutions
        .map(withLanguage)
        .map(({ playerId, language, _min, _max }) => ({
          id: _min.id ?? 0,
          latestId: _max.id ?? 0,
          authorId: playerId,
          language,
          votes: votes.get(`${playerId} ${language}`) ?? 0,
        }))
        .toSorted((a, b) => b.votes - a.votes || a.authorId - b.authorId || a.id - b.id);
    });
  }

  /** Each sharing member's shortest solution in each language, shortest first, and then the earlier. */
  shortest({ communityId }: Member, challengeId: string): Promise<SizedSolution[]> {
    // In SQL, because a player who shaves bytes sends many solutions, and only one is wanted.
    return this.database.read(
      (client) => client.rows<SizedSolution>`
        SELECT id, "authorId", author, language, bytes FROM (
          SELECT sent.id, player.id AS "authorId", player.name AS author, language, bytes, "arrivedAt",
            ROW_NUMBER() OVER (PARTITION BY player.id, language ORDER BY bytes, "arrivedAt", sent.id) AS place
          FROM "Submission" sent JOIN "Player" player ON player.id = sent."playerId"
          WHERE "challengeId" = ${challengeId} AND verdict = 'accepted'
            AND player."communityId" = ${communityId} AND player.shares
            AND NOT EXISTS (SELECT 1 FROM "Contest" contest
              WHERE contest.id = sent."contestId" AND "finalAt" IS NULL AND "cancelledAt" IS NULL)
        ) AS sized WHERE place = 1 ORDER BY bytes, "arrivedAt", id`,
    );
  }

  /** Undefined if it has been hidden, overturned or deleted since it was listed. */
  async read({ communityId }: Member, submissionId: number): Promise<SharedSolution | undefined> {
    const row = await this.database.read((client) =>
      client.submission.findFirst({
        where: { id: submissionId, ...ACCEPTED, ...DISCLOSED, player: { communityId, shares: true } },
        select: { language: true, source: true, player: { select: { name: true } } },
      }),
    );
    return row
      ? withLanguage({ language: row.language, source: row.source, author: row.player.name })
      : undefined;
  }

  async hasVoted({ playerId }: Member, challengeId: string, solution: LikedSolution): Promise<boolean> {
    const where = { playerId, challengeId, authorId: solution.authorId, language: solution.language };
    return (await this.database.read((client) => client.vote.count({ where }))) > 0;
  }

  /** Gives the member's vote, or takes it back. */
  toggleVote(
    { playerId }: Member,
    challengeId: string,
    { authorId, language }: LikedSolution,
  ): Promise<void> {
    const vote = { playerId, challengeId, authorId, language };
    return this.database.write(async (client) => {
      const taken = await client.vote.deleteMany({ where: vote });
      // Either of the two may have been forgotten meanwhile.
      if (
        taken.count === 0 &&
        (await client.player.count({ where: { id: { in: [playerId, authorId] } } })) === 2
      )
        await client.vote.create({ data: vote });
    });
  }

  /** Turning a page is no new look. */
  recordLook(member: Member, challengeId: string, at: Date): Promise<void> {
    const { playerId, zone } = member;
    return this.database.write(async (client) => {
      if (await hasLooked(client, member, challengeId, at)) return;
      const { _max } = await client.submission.aggregate({
        where: { playerId, challengeId },
        _max: { id: true },
      });
      const key = { playerId, challengeId, lookedAt: at };
      await client.look.upsert({
        where: { playerId_challengeId_lookedAt: key },
        create: { ...key, month: periodKeys(at, zone).month, lastSubmissionId: _max.id ?? 0 },
        update: key,
      });
    });
  }

  async share({ playerId }: Member, shares: boolean): Promise<void> {
    await this.database.write((client) =>
      client.player.updateMany({ where: { id: playerId }, data: { shares } }),
    );
  }
}

async function hasLooked(client: Client, member: Member, challengeId: string, at: Date): Promise<boolean> {
  const look = await client.look.findFirst({
    where: { playerId: member.playerId, challengeId },
    orderBy: { lookedAt: "desc" },
  });
  if (!look) return false;
  const rounds = await roundsOf(client, { ...member, challengeId });
  return stillHolds(look, periodKeys(at, member.zone).month, rounds);
}
