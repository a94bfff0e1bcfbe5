import { EVERY_DAY } from "../../src/game/schedule.js";
import { count } from "../support/figures.js";

const CHANNELS_A_MINUTE = 3;
const LISTENERS = 10;

/** Channels whose daily posts fall due all through the run, and people who only ask to be told of each. */
export async function schedules({ chats, store, size }) {
  const scheduled = [];
  for (const chat of chats) {
    const listeners = count(LISTENERS).map((n) => chat.person(10_000 + n));
    const lobby = chat.newChannel();
    for (const one of listeners)
      await store.reminders.choose(await chat.enter(one, lobby), { notifyPost: true });
    for (const n of count(Math.floor(size.seconds / 60) * CHANNELS_A_MINUTE)) {
      const channel = chat.newChannel();
      const minuteOfDay = (Math.floor(Date.now() / 60_000) + 1 + Math.floor(n / CHANNELS_A_MINUTE)) % 1440;
      const filters = { languages: [], difficulties: [], tags: [], plan: {} };
      const schedule = { minuteOfDay, zone: "UTC", weekdays: EVERY_DAY, ...filters };
      await store.schedules.set(
        await chat.enter(chat.admin, channel),
        schedule,
        new Date(Date.now() - 30_000),
      );
      scheduled.push({ chat, channel, listeners });
    }
  }

  function check() {
    const posts = scheduled.map(({ chat, channel }) => chat.posts(channel).length);
    // For each post and each listener, how many came. A fault may cost one, but never double it.
    const reminders = scheduled.map(({ chat, channel, listeners }) =>
      listeners.map(
        (one) => chat.inbox(one).filter((message) => JSON.stringify(message).includes(channel)).length,
      ),
    );
    return {
      totals: {
        "daily posts due": scheduled.length,
        "reminders due": reminders.flat().length,
        "reminders sent": reminders.flat().filter(Boolean).length,
      },
      broken: {
        "days posted twice": posts.filter((times) => times > 1).length,
        "days missed": posts.filter((times) => times === 0).length,
        "reminders sent twice": reminders.flat().filter((times) => times > 1).length,
        "posts of which nobody was reminded": reminders.filter((times) => !times.some(Boolean)).length,
      },
    };
  }
  return { check };
}
