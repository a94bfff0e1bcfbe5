import { CONTEST_LIMITS, phaseAt, takesEntries } from "../../game/contest.js";
import { Refusal } from "../../game/refusal.js";
import type { Entrant, Try } from "../../game/scoreboard.js";
import type { Client, Database } from "../database/database.js";
import type { Member } from "../people/members.js";
import { awaitsVerdicts, type Contest, loadContest } from "./contest.js";
import { refreshContest } from "./refresh.js";

export interface Participant extends Entrant {
  /** In the order in which the bot first saw them. Those who have left a team are among them. */
  members: { playerId: number; userId: string; name: string; withdrawn: boolean }[];
}

/** All that a contest's board is counted from. */
export interface Field {
  /** With `finalAt` set as soon as it is due. */
  contest: Contest;
  entrants: Participant[];
  tries: Try[];
}

export interface Joining {
  /** They were in it already. */
  again: boolean;
  team?: string;
  /** Whether they sent code to its challenges from outside it. */
  wasGuest: boolean;
}

export class Contestants {
  constructor(private readonly database: Database) {}

  /** In a contest of teams, a player's team is the one that they joined it with, and cannot change after the start. */
  join({ playerId }: Member, contestId: number, at: Date): Promise<Joining> {
    const key = { contestId, playerId };
    return this.database.write(async (client) => {
      const contest = await openContest(client, contestId, at);
      const known = await client.contestant.findUnique({ where: { contestId_playerId: key } });
      if (!known && (await client.contestant.count({ where: { contestId } })) >= CONTEST_LIMITS.participants)
        throw new Refusal(`That contest is full, at ${CONTEST_LIMITS.participants} people.`);
      const teamId =
        known && at >= contest.startsAt ? known.teamId : await teamFor(client, contest, playerId);
      const again = known?.withdrawn === false && known.teamId === teamId;
      if (!again) {
        const data = { teamId, withdrawn: false };
        await client.contestant.upsert({
          where: { contestId_playerId: key },
          create: { ...key, ...data },
          update: data,
        });
        await refreshContest(client, contestId, at, { roster: true });
      }
      const team = teamId === null ? null : await client.team.findUnique({ where: { id: teamId } });
      const wasGuest =
        at >= contest.startsAt && (await client.submission.count({ where: { ...key, guest: true } })) > 0;
      return { again, team: team?.name, wasGuest };
    });
  }

  /** False for somebody who was not in it. */
  leave({ playerId }: Member, contestId: number, at: Date): Promise<boolean> {
    const where = { contestId, playerId, withdrawn: false };
    return this.database.write(async (client) => {
      const { startsAt } = await openContest(client, contestId, at);
      const { count } = await (at < startsAt
        ? client.contestant.deleteMany({ where })
        : client.contestant.updateMany({ where, data: { withdrawn: true } }));
      if (count > 0) await refreshContest(client, contestId, at, { roster: true });
      return count > 0;
    });
  }

  /** The ids of the contests that the member is in. */
  async contestsOf({ playerId }: Member): Promise<Set<number>> {
    const where = { playerId, withdrawn: false };
    const rows = await this.database.read((client) => client.contestant.findMany({ where }));
    return new Set(rows.map(({ contestId }) => contestId));
  }

  /** The member's solves in contests that have no final board yet. */
  async undisclosed({ playerId }: Member): Promise<number[]> {
    const where = { playerId, verdict: "accepted", contest: { finalAt: null, cancelledAt: null } };
    const rows = await this.database.read((client) =>
      client.submission.findMany({ where, select: { id: true } }),
    );
    return rows.map(({ id }) => id);
  }

  /** With `around`, a submission, only its author's entrant. */
  field(contestId: number, at: Date, around?: number): Promise<Field> {
    return this.database.read(async (client) => {
      const stored = await loadContest(client, contestId);
      const isDue = phaseAt(stored, at) === "judging" && !(await awaitsVerdicts(client, contestId));
      const playerIds = around === undefined ? undefined : await sideOf(client, contestId, around);
      const tries = await client.submission.findMany({
        where: { contestId, playerId: playerIds && { in: playerIds } },
        select: { id: true, playerId: true, challengeId: true, arrivedAt: true, verdict: true, guest: true },
      });
      return {
        contest: isDue ? { ...stored, finalAt: at } : stored,
        entrants: await entrantsOf(client, contestId, playerIds),
        tries: tries as Try[],
      };
    });
  }
}

async function openContest(client: Client, id: number, at: Date): Promise<Contest> {
  const contest = await loadContest(client, id);
  const phase = phaseAt(contest, at);
  if (takesEntries(phase)) return contest;
  throw new Refusal(`That contest ${phase === "cancelled" ? "was cancelled" : "has ended"}.`);
}

async function teamFor(client: Client, { teams }: Contest, id: number): Promise<number | null> {
  if (!teams) return null;
  const { teamId } = await client.player.findUniqueOrThrow({ where: { id } });
  if (teamId !== null) return teamId;
  throw new Refusal("That contest is for teams; first use /team join, or /team create for one of your own.");
}

async function sideOf(client: Client, contestId: number, id: number): Promise<number[]> {
  const author = await client.submission.findUnique({ where: { id }, select: { playerId: true } });
  if (!author) return [];
  const own = await client.contestant.findFirst({ where: { contestId, ...author } });
  if (!own?.teamId) return [author.playerId];
  const team = await client.contestant.findMany({ where: { contestId, teamId: own.teamId } });
  return team.map(({ playerId }) => playerId);
}

/** A team stays while any member does, and keeps the tries of those who left. The members of a deleted one stand alone. */
async function entrantsOf(client: Client, contestId: number, playerIds?: number[]): Promise<Participant[]> {
  const rows = await client.contestant.findMany({
    where: { contestId, playerId: playerIds && { in: playerIds } },
    select: {
      playerId: true,
      withdrawn: true,
      team: { select: { id: true, name: true } },
      player: { select: { name: true, externalId: true } },
    },
    orderBy: { playerId: "asc" },
  });
  const entrants = new Map<string, Participant>();
  for (const { playerId, withdrawn, team, player } of rows) {
    const key = team ? `team ${team.id}` : `player ${playerId}`;
    const entrant = entrants.get(key) ?? { name: (team ?? player).name, playerIds: [], members: [] };
    entrant.playerIds.push(playerId);
    entrant.members.push({ playerId, userId: player.externalId, name: player.name, withdrawn });
    entrants.set(key, entrant);
  }
  return [...entrants.values()].filter(({ members }) => members.some(({ withdrawn }) => !withdrawn));
}
