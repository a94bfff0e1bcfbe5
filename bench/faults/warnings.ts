import { DAY_MS } from "../../src/game/calendar.js";
import { moments, sleepUntil, waitFor } from "../support/chance.js";
import { count } from "../support/figures.js";
import { writeSums } from "../support/standings.js";
import { submit } from "./submissions.js";
import { insist } from "./world.js";

const PEOPLE = 10;
const HOUR_MS = DAY_MS / 24;

/** People who begin a streak in the storm, and are then owed a warning, for the next day's round is about to close. */
export async function warnings(world) {
  const { chats, store, read, write } = world;
  const [solved, missed] = writeSums(world.dataDir, ["two-days-ago", "yesterday"]);
  const now = Date.now();
  // Nobody is warned at night, and there it is noon.
  const offset = new Date(now).getUTCHours() - 12;
  const zone = `Etc/GMT${offset < 0 ? "" : "+"}${offset}`;
  const all = [];
  for (const chat of chats) {
    for (const [n, challengeId] of [solved, missed].entries()) {
      const channel = chat.newChannel();
      const { communityId, channelId } = await chat.enter(chat.admin, channel);
      const opensAt = new Date(now - (2 - n) * DAY_MS);
      const times = {
        day: opensAt.toISOString().slice(0, 10),
        opensAt,
        closesAt: new Date(now + 2 * HOUR_MS),
      };
      await write((client) =>
        client.round.create({ data: { communityId, channelId, challengeId, kind: "requested", ...times } }),
      );
      if (challengeId !== solved) continue;
      for (const as of count(PEOPLE).map((place) => chat.person(20_000 + place)))
        all.push({ chat, channel, as, member: await chat.enter(as, channel) });
    }
  }

  async function beginStreak({ chat, channel, as, member }, time) {
    const { playerId } = member;
    await sleepUntil(time);
    const send = () =>
      Object.assign(submit(world, { chat, channel, as, challenge: solved, verdict: "accepted" }), {
        kind: "old",
      });
    await insist(chat, send, /Judging your|already been received/);
    await waitFor(() => read((client) => client.solve.count({ where: { playerId } })), 120_000);
    await store.reminders.choose(member, { notifyStreak: true, zone });
    await waitFor(
      () => read((client) => client.player.count({ where: { id: playerId, warnedDay: { not: null } } })),
      120_000,
    );
  }

  function play() {
    const [from, to] = world.span();
    const times = moments(all.length, from, Math.max(from + 10_000, to - 90_000));
    return Promise.all(all.map((one, n) => beginStreak(one, times[n % 2 ? n : all.length - 2 - n])));
  }

  function check() {
    const warned = all.map(
      ({ chat, as }) =>
        chat.inbox(as).filter((message) => JSON.stringify(message).includes("Your streak of")).length,
    );
    const reached = (chat) => all.some((one, n) => one.chat === chat && warned[n] > 0);
    return {
      totals: { "streak warnings due": all.length, "streak warnings sent": warned.filter(Boolean).length },
      broken: {
        "streak warnings sent twice": warned.filter((times) => times > 1).length,
        "platforms on which nobody was warned": chats.filter((chat) => !reached(chat)).length,
      },
    };
  }
  return { play, check };
}
