import { contestClaims, restsFrom } from "../../game/contest.js";
import type { Race, RaceKind } from "../../game/race.js";
import { toContest } from "../contests/contest.js";
import type { Client, Database } from "../database/database.js";
import type { Member } from "../people/members.js";

interface Row extends Omit<Race, "challengeIds" | "playing" | "endsAt"> {
  challengeIds: string;
  endsAt: Date | string;
  playing: number;
}

/** What duels and contests mean for the rest of the game. */
export class Races {
  constructor(private readonly database: Database) {}

  /** The community's contests and the member's own duel. One statement, because every acknowledgement waits for it. */
  async runningAt({ communityId, playerId }: Member, at: Date): Promise<Race[]> {
    const rows = await this.database.readOne(
      (client) => client.rows<Row>`
        SELECT 'contest' AS kind, id, name, "challengeIds", "endsAt",
          (SELECT COUNT(*) FROM "Contestant"
            WHERE "contestId" = id AND "playerId" = ${playerId} AND NOT withdrawn) AS playing
        FROM "Contest"
        WHERE "communityId" = ${communityId} AND "endsAt" > ${at} AND "startsAt" <= ${at} AND "cancelledAt" IS NULL
        UNION ALL
        SELECT 'duel', id, '', "challengeId", "endsAt", CASE WHEN "resignedAt" IS NULL THEN 1 ELSE 0 END
        FROM "Duel" JOIN "Duellist" ON "duelId" = id AND "playerId" = ${playerId}
        WHERE "communityId" = ${communityId} AND "endsAt" > ${at} AND "startsAt" <= ${at}
          AND ("endedAt" IS NULL OR "endedAt" > ${at})
        ORDER BY 1, 2`,
    );
    return rows.map((row) => ({
      ...row,
      challengeIds: row.challengeIds.split(" "),
      endsAt: new Date(row.endsAt),
      playing: row.playing > 0,
    }));
  }
}

/** What races mean for the choice of a challenge at this moment. */
export async function claimsAt(
  client: Client,
  communityId: number,
  at: Date,
): Promise<{ withheld: Map<string, RaceKind>; resting: string[] }> {
  const duels = await client.duel.findMany({
    where: { communityId, endedAt: null },
    select: { challengeId: true },
  });
  const contests = await client.contest.findMany({ where: { communityId, endsAt: { gt: restsFrom(at) } } });
  const { withheld, resting } = contestClaims(contests.map(toContest), at);
  const duelled = duels.flatMap(({ challengeId }) =>
    challengeId === null ? [] : [[challengeId, "duel"] as const],
  );
  return { withheld: new Map([...duelled, ...withheld]), resting };
}
