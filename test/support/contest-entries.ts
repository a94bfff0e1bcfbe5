import { randomUUID } from "node:crypto";
import { league, RIGHT } from "./league.js";
import { connect } from "./scratch-database.js";

/** A contest from 10:00 to 10:50 UTC on easy-1 and hard-3, whose judged submissions a test may store outright. */
export async function contestEntries(plan = {}, files: Record<string, string> = {}) {
  const game = await league("2027-01-04T08:00Z", {}, files);
  await game.say("contest create", {
    name: "Friday",
    start: "10:00",
    length: "50m",
    challenges: "easy-1,hard-3",
    ...plan,
  });
  const database = await connect(game.table.url);
  return {
    ...game,
    database,
    at: (time: string) => game.table.tickAt(`2027-01-04T${time}Z`),
    async join(...users: string[]) {
      for (const user of users) await game.say("contest join", {}, { user });
    },
    store: (user: string, time: string, facts = {}) =>
      database.write(async (client) => {
        const { id: playerId } = await client.player.findFirstOrThrow({ where: { externalId: user } });
        const { id: contestId, channelId } = await client.contest.findFirstOrThrow();
        const fixed = { playerId, contestId, channelId, requestId: randomUUID(), hints: 0, replyTo: "r" };
        const usual = { challengeId: "easy-1", language: "python", source: RIGHT, verdict: "accepted" };
        const arrivedAt = new Date(`2027-01-04T${time}Z`);
        return client.submission.create({ data: { ...fixed, ...usual, arrivedAt, ...facts } });
      }),
  };
}
