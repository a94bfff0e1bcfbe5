import { atEach, moments, pick, random, sleepUntil, waitFor } from "../support/chance.js";
import { writeSums } from "../support/standings.js";
import { HEAD_START } from "./roles.js";
import { schedule } from "./schedules.js";
import { storedSubmissions, submit } from "./submissions.js";
import { insist, lackingIn } from "./world.js";

const KINDS = { daily: "daily", posted: "posted by an organiser", requested: "opened by `/challenge today`" };
/** Of each kind that a command opens, on each platform. */
const OPENED = 2;
const POINTS = { easy: 100, medium: 200 };
const SHOWN = /^(\S+) · Python · /m;

/** Rounds of each kind open in the storm, and are played. Their players also race, which must add nothing to their points. */
export async function rounds(world) {
  const { chats, scheduled, size } = world;
  const all = scheduled.map(({ chat, channel }) => ({ kind: "daily", chat, channel, asked: 1 }));
  for (let n = 0; n < OPENED; n++) {
    const [named] = writeSums(world.dataDir, [`posted-${n}`]);
    for (const chat of chats) {
      const channel = chat.newChannel();
      // Where there are schedules, `/challenge today` opens a round only for an organiser, ahead of the first post.
      await schedule(world, { chat, channel, minutesAhead: 600 });
      all.push({ kind: "requested", chat, channel, asked: 1 });
      all.push({ kind: "posted", chat, channel: chat.newChannel(), asked: 0, named });
    }
  }

  /** Gives the challenge, as a player learns of it. */
  async function open(round, n, until) {
    const { kind, chat, channel, named } = round;
    const type = (words, options = {}) => chat.type(chat.admin, channel, words, options, random() < 0.5);
    // The first on each platform open at once.
    if (kind !== "daily" && n >= scheduled.length + 2 * chats.length)
      await sleepUntil(moments(1, Date.now(), until)[0]);
    if (kind === "requested")
      return SHOWN.exec((await insist(chat, () => type("challenge today"), SHOWN)) ?? "")?.[1];
    if (kind === "posted")
      await insist(chat, () => (round.asked++, type("challenge-admin post", { challenge: named })), /Opened/);
    return waitFor(() => SHOWN.exec(chat.posts(channel)[0]?.text ?? "")?.[1], until - Date.now() + 20_000);
  }

  async function play() {
    const [from, to] = world.span();
    const opening = all.map(async (round, n) => (round.challenge = await open(round, n, to - 20_000)));
    const playable = () => all.filter(({ challenge }) => challenge);
    await waitFor(() => playable().length > 0, to - from);
    await atEach(moments(size.submissions, from, to), async () => {
      const kind = pick([...new Set(playable().map((round) => round.kind))]);
      const round = pick(playable().filter((one) => one.kind === kind));
      const verdict = random() < 0.6 ? "accepted" : "wrong_answer";
      await round?.chat.reachable();
      if (round) submit(world, { ...round, as: pick(round.chat.players), verdict }).kind = kind;
    });
    await Promise.all(opening);
  }

  async function check() {
    const stored = await storedSubmissions(world);
    const rows = await world.read((client) => client.round.findMany({ include: { channel: true } }));
    const results = all.map(({ kind, chat, channel, asked }) => {
      const own = rows.filter((row) => row.channel.externalId === channel);
      const texts = chat.posts(channel).map(({ text }) => text);
      const posts = texts.filter((text) => SHOWN.test(text)).length;
      return {
        evidence: { platform: chat.platform, kind, asked, rounds: own, texts },
        // An organiser who got no answer and asks again may open a second round.
        openedOnce: own.length >= 1 && own.length <= asked && own.every((row) => row.kind === kind),
        // One that closes before its post is out gets none. One that is not posted gets a message with its count of solvers.
        postedOnce: (kind === "requested" ? posts === 0 : posts >= 1) && texts.length <= own.length,
      };
    });
    const lacking = lackingIn(results);
    const solves = stored.filter(({ kind, verdict }) => kind && verdict === "accepted");
    const tries = (kind) => stored.filter((one) => one.kind === kind).length;
    return {
      totals: {
        ...Object.fromEntries(
          Object.entries(KINDS).flatMap(([kind, words]) => [
            [`rounds: ${words}`, all.filter((round) => round.kind === kind).length],
            [`tries in rounds: ${words}`, tries(kind)],
          ]),
        ),
        solvers: new Set(solves.map(({ as }) => as.id)).size,
      },
      broken: {
        "kinds of round that had no try": Object.keys(KINDS).filter((kind) => tries(kind) === 0).length,
        "rounds missing or opened twice": lacking("openedOnce"),
        "rounds with a post missing or doubled": lacking("postedOnce"),
        "people whose points are not those of their solves": await countMisscored(world, solves),
      },
    };
  }
  return { play, check };
}

async function countMisscored({ read, discord, rotation }, solves) {
  const players = await read((client) =>
    client.player.findMany({ include: { awards: true, scores: { where: { period: "all" } } } }),
  );
  return players.filter(({ externalId, awards, scores }) => {
    const solved = new Set(solves.filter(({ as }) => as.id === externalId).map(({ challenge }) => challenge));
    let points = discord.players.some(({ id }) => id === externalId) ? HEAD_START : 0;
    for (const challenge of solved) points += rotation.includes(challenge) ? POINTS.medium : POINTS.easy;
    return awards.length !== solved.size || (scores[0]?.points ?? 0) !== points;
  }).length;
}
