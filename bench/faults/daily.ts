import { atEach, moments, pick, random } from "../support/chance.js";
import { writeSums } from "../support/standings.js";
import { HEAD_START } from "./roles.js";
import { storedSubmissions, submit } from "./submissions.js";

/** An open round on each platform. Its players also race, which must add nothing to their points. */
export async function daily(world) {
  const { chats, store, sql, size } = world;
  const [challenge] = writeSums(world.dataDir, ["sum"]);
  const rounds = chats.map((chat) => ({ chat, channel: chat.newChannel() }));
  for (const { chat, channel } of rounds) {
    const place = await chat.enter(chat.admin, channel);
    await store.rounds.today({ place, at: new Date(), choose: () => challenge }, async () => true);
  }

  const play = () =>
    atEach(moments(size.submissions, ...world.span()), () => {
      const round = pick(rounds);
      const verdict = random() < 0.6 ? "accepted" : "wrong_answer";
      submit(world, { ...round, as: pick(round.chat.players), challenge, verdict });
    });

  async function check() {
    const accepted = (await storedSubmissions(world)).filter((one) => one.verdict === "accepted");
    const solvers = new Set(accepted.filter((one) => one.challenge === challenge).map(({ as }) => as.id));
    const ahead = new Set(world.discord.players.map(({ id }) => id));
    const players = await sql(`SELECT "externalId" AS id,
      coalesce((SELECT points FROM "Score" WHERE "playerId" = p.id AND period = 'all'), 0) AS points,
      (SELECT count(*)::int FROM "Award" WHERE "playerId" = p.id) AS awards FROM "Player" p`);
    const misscored = players.filter(({ id, points, awards }) => {
      const solves = Number(solvers.has(id));
      return awards !== solves || points !== 100 * solves + (ahead.has(id) ? HEAD_START : 0);
    });
    return {
      totals: { solvers: solvers.size },
      broken: { "people whose points are not their daily solve's alone": misscored.length },
    };
  }
  return { play, check };
}
