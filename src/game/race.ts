/** The kinds of round in which speed counts. Neither has a part in the daily game's points or streaks. */
export type RaceKind = "duel" | "contest";

/** A duel or a contest that is running, as one person stands to it. */
export interface Race {
  kind: RaceKind;
  id: number;
  /** A contest's. */
  name: string;
  challengeIds: string[];
  endsAt: Date;
  /** False for somebody who has not joined the contest, or who has resigned the duel. */
  playing: boolean;
}

/** How a submission is tied to a race. */
export interface RaceEntry {
  duelId?: number | null;
  contestId?: number | null;
  /** Its author was not in the contest when it arrived. */
  guest?: boolean;
}

/** The race that a command without a challenge is about. A duel goes first, being the shorter. */
export function ownRace(races: readonly Race[]): Race | undefined {
  const own = races.filter(({ playing }) => playing);
  return own.find(({ kind }) => kind === "duel") ?? own[0];
}

/** The race that keeps a challenge's hints, solutions and editorial from this person. */
export function raceOn(races: readonly Race[], challengeId: string): Race | undefined {
  return races.find(({ challengeIds }) => challengeIds.includes(challengeId));
}

/** A guest's tries are tied to the contest too, or they could find the answer for free and then join. */
export function entryFor(race: Race | undefined): RaceEntry {
  if (race?.kind === "contest") return { contestId: race.id, guest: !race.playing };
  return race?.playing ? { duelId: race.id } : {};
}
