import { randomInt } from "node:crypto";
import { duelChallenges, LANGUAGE_SAMPLE, type Needs, usualLanguage } from "../../game/duel-challenge.js";
import { DUEL_LIMITS } from "../../game/duel.js";
import { reservedAfter } from "../../game/forecast.js";
import { LANGUAGE_FACTS, type Language, parseLanguage } from "../../game/language.js";
import { allOf } from "../../game/lists.js";
import { Refusal } from "../../game/refusal.js";
import type { Candidate } from "../../game/rotation.js";
import type { Client } from "../database/database.js";
import { claimsAt } from "../races/races.js";
import { unclosed } from "../rounds/round.js";
import { schedulesOf } from "../rounds/schedules.js";
import { type Duel, endDuel, enqueuePart } from "./duel.js";

/** What a duel may be had on, and when. */
export interface Stock {
  candidates: readonly Candidate[];
  at: Date;
}

type Wish = Pick<Duel, "communityId" | "difficulty">;

/** Chooses the challenge and starts the clock, or calls the duel off if no challenge is left. */
export async function startDuel(client: Client, duel: Duel, { candidates, at }: Stock): Promise<void> {
  const playerIds = duel.racers.map(({ playerId }) => playerId);
  const fitting = duelChallenges(candidates, await needsOf(client, duel, playerIds, at));
  if (fitting.length === 0) return endDuel(client, duel, "unfit", at);
  await client.duel.updateMany({
    where: { id: duel.id },
    data: {
      challengeId: fitting[randomInt(fitting.length)],
      startsAt: at,
      aliveAt: at,
      endsAt: new Date(+at + DUEL_LIMITS.lengthMs),
      inviteeId: null,
      inviteeName: null,
    },
  });
  await enqueuePart(client, duel, "post", { at });
  await enqueuePart(client, duel, "invitation", { at, urgent: true });
}

export async function requireChallenge(
  client: Client,
  wish: Wish,
  playerIds: (number | undefined)[],
  { candidates, at }: Stock,
): Promise<void> {
  const needs = await needsOf(client, wish, playerIds, at);
  if (duelChallenges(candidates, needs).length > 0) return;
  const names = needs.languages.flatMap((language) => (language ? LANGUAGE_FACTS[language].label : []));
  const languages = needs.languages.includes(undefined)
    ? "every language (somebody has sent no code yet)"
    : allOf(new Set(names));
  const hasOthers = duelChallenges(candidates, { ...needs, difficulty: null }).length > 0;
  throw new Refusal(
    `No ${wish.difficulty ? `${wish.difficulty} ` : ""}challenge is left that takes ${languages}, is new to every player ` +
      `and is not kept for another round. ${hasOthers ? "Try another difficulty." : "An organiser can add more."}`,
  );
}

/** An undefined player is somebody who has never used the bot. */
async function needsOf(
  client: Client,
  { communityId, difficulty }: Wish,
  playerIds: (number | undefined)[],
  at: Date,
): Promise<Needs> {
  const where = { playerId: { in: playerIds.filter((id) => id !== undefined) } };
  const select = { challengeId: true };
  const rows = [
    ...(await client.submission.groupBy({ by: ["challengeId"], where })),
    ...(await client.run.findMany({ where, select })),
    ...(await client.hint.findMany({ where, select })),
    ...(await client.look.findMany({ where, select })),
    ...(await client.heldCode.findMany({ where, select })),
    ...(await client.duel.findMany({ where: { communityId, duellists: { some: where } }, select })),
    ...(await client.round.findMany({ where: unclosed(at, { communityId }), select })),
  ];
  const taken = new Set([
    ...rows.flatMap(({ challengeId }) => challengeId ?? []),
    ...(await claimsAt(client, communityId, at)).withheld.keys(),
    ...reservedAfter(await schedulesOf(client, communityId), at),
  ]);
  const languages: (Language | undefined)[] = [];
  for (const id of playerIds) languages.push(id === undefined ? undefined : await languageOf(client, id));
  return { difficulty, languages, taken };
}

async function languageOf(client: Client, playerId: number): Promise<Language | undefined> {
  const latest = { where: { playerId }, orderBy: { id: "desc" }, take: LANGUAGE_SAMPLE } as const;
  const sent = await client.submission.findMany({ ...latest, select: { language: true } });
  const rows = sent.length > 0 ? sent : await client.run.findMany({ ...latest, select: { language: true } });
  return usualLanguage(rows.flatMap(({ language }) => parseLanguage(language ?? "") ?? []));
}
