import { once } from "node:events";
import { join } from "node:path";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { createBot } from "../../src/chat/create-bot.js";
import type { Judge } from "../../src/judge/judge.js";
import { openStore } from "../../src/store/store.js";
import { scratch } from "../support/scratch.js";
import type { ChatDriverFactory } from "../fakes/chat-driver.js";
import { catalog, realJudge } from "../support/judge.js";

/**
 * A running bot, with the real store and judge, and the people of one community on one platform. Whatever
 * a test does, it fails if the service rejected a call, somebody was pinged, or the bot logged an error.
 */
export async function openCommunity(createDriver: ChatDriverFactory) {
  const databaseUrl = `file:${join(scratch(), "whetstone.db")}`;
  const chat = await createDriver();
  const real = await realJudge();
  const errors: string[] = [];
  const log = pino({ level: "error" }, { write: (line) => void errors.push(line) });
  const clock = { now: new Date("2027-03-10T08:00:00Z") };
  /** The source of every submission that reached the judge. */
  const judged: string[] = [];
  let stalled = false;

  const judge: Judge = {
    problem: (language) => real.problem(language),
    close: async () => {},
    async judge(solution, signal) {
      if (stalled && signal && !signal.aborted) await once(signal, "abort");
      signal?.throwIfAborted();
      judged.push(solution.source);
      return real.judge(solution, signal);
    },
  };

  async function start() {
    const store = await openStore(databaseUrl);
    const connection = chat.connect();
    const messengers = { [chat.platform]: connection.messenger };
    const bot = createBot({ store, catalog, judge, now: () => clock.now, log, messengers });
    await connection.start(bot);
    await bot.start();
    const stop = async () => {
      await bot.stop();
      await connection.stop();
      await store.close();
    };
    return { bot, stop };
  }

  let running = await start();
  onTestFinished(async () => {
    await running.stop();
    const faults = { rejections: chat.rejections(), pings: chat.pings(), errors };
    await Promise.all([chat.close(), real.close()]);
    expect(faults).toEqual({ rejections: [], pings: [], errors: [] });
  });

  return {
    chat,
    judged,
    idle: () => running.bot.idle(),
    async tickAt(time: string) {
      clock.now = new Date(time);
      await running.bot.tick();
      await running.bot.idle();
    },
    /** Submissions get no verdict until the next restart. */
    stallJudge() {
      stalled = true;
    },
    async restart() {
      await running.stop();
      stalled = false;
      running = await start();
    },
  };
}
