import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { EVERY_DAY } from "../../src/game/schedule.js";
import { count } from "../support/figures.js";
import { writeSums } from "../support/standings.js";

const CHANNELS_A_MINUTE = 3;
const LISTENERS = 10;
const TAG = "storm";

/** Challenges that the schedules draw. They are not easy, so that no duel does. */
function writeRotation(dataDir, length) {
  const ids = writeSums(
    dataDir,
    count(length).map((n) => `daily-${n}`),
  );
  for (const id of ids) {
    const file = join(dataDir, "challenges", id, "challenge.yaml");
    const manifest = parse(readFileSync(file, "utf8"));
    writeFileSync(file, stringify({ ...manifest, draft: false, difficulty: "medium", tags: [TAG] }));
  }
  return ids;
}

export async function schedule({ store }, { chat, channel, minutesAhead }) {
  const minuteOfDay = (Math.floor(Date.now() / 60_000) + minutesAhead) % 1440;
  const filters = { languages: [], difficulties: [], tags: [TAG], plan: {} };
  await store.schedules.set(
    await chat.enter(chat.admin, channel),
    { minuteOfDay, zone: "UTC", weekdays: EVERY_DAY, ...filters },
    new Date(Date.now() - 90_000),
  );
}

/** Channels whose daily posts fall due all through the run, and people who only ask to be told of each. */
export async function schedules(world) {
  const { chats, store, size, scheduled } = world;
  const channels = Math.floor(size.seconds / 60) * CHANNELS_A_MINUTE;
  world.rotation.push(...writeRotation(world.dataDir, channels + 6));
  for (const chat of chats) {
    const listeners = count(LISTENERS).map((n) => chat.person(10_000 + n));
    const lobby = chat.newChannel();
    for (const one of listeners)
      await store.reminders.choose(await chat.enter(one, lobby), { notifyPost: true });
    for (const n of count(channels)) {
      const channel = chat.newChannel();
      await schedule(world, { chat, channel, minutesAhead: Math.floor(n / CHANNELS_A_MINUTE) });
      scheduled.push({ chat, channel, listeners });
    }
  }

  function check() {
    // For each post and each listener, how many came. A fault may cost one, but never double it.
    const reminders = scheduled.map(({ chat, channel, listeners }) =>
      listeners.map(
        (one) => chat.inbox(one).filter((message) => JSON.stringify(message).includes(channel)).length,
      ),
    );
    return {
      totals: {
        "reminders due": reminders.flat().length,
        "reminders sent": reminders.flat().filter(Boolean).length,
      },
      broken: {
        "reminders sent twice": reminders.flat().filter((times) => times > 1).length,
        "posts of which nobody was reminded": reminders.filter((times) => !times.some(Boolean)).length,
      },
    };
  }
  return { check };
}
