import { REST_MS } from "../../game/contest.js";
import type { Race, RaceKind } from "../../game/race.js";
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
    const rows = await this.database.read(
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

/** The challenges that no other round may have: those of running duels, and of contests that are coming or running. */
export async function withheldAt(
  client: Client,
  communityId: number,
  at: Date,
): Promise<Map<string, RaceKind>> {
  const duels = await client.duel.findMany({
    where: { communityId, endedAt: null },
    select: { challengeId: true },
  });
  const withheld = new Map<string, RaceKind>();
  for (const { challengeId } of duels) if (challengeId !== null) withheld.set(challengeId, "duel");
  for (const id of await contestedSince(client, communityId, at)) withheld.set(id, "contest");
  return withheld;
}

export function recentlyContested(client: Client, communityId: number, at: Date): Promise<string[]> {
  return contestedSince(client, communityId, new Date(+at - REST_MS));
}

export async function contestedSince(client: Client, communityId: number, since: Date): Promise<string[]> {
  const contests = await client.contest.findMany({
    where: { communityId, endsAt: { gt: since }, cancelledAt: null },
    select: { challengeIds: true },
  });
  return contests.flatMap(({ challengeIds }) => challengeIds.split(" "));
}
