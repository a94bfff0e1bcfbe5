import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { createBot } from "../../src/chat/create-bot.js";
import type { Messenger } from "../../src/chat/messenger.js";
import type { Request } from "../../src/chat/request.js";
import type { View } from "../../src/chat/view.js";
import type { Judge } from "../../src/judge/judge.js";
import { openStore } from "../../src/store/store.js";
import { scratch } from "../support/scratch.js";
import type { ChatDriverFactory, Person } from "../fakes/chat-driver.js";
import { createDiscordDriver } from "../fakes/discord/driver.js";
import { createSlackDriver } from "../fakes/slack/driver.js";
import { createTerminalDriver } from "../fakes/terminal/driver.js";
import { catalog, realJudge } from "../support/judge.js";
import { challenge, fenced, RIGHT } from "./samples.js";

export const SERVICES: [string, ChatDriverFactory][] = [
  ["Discord", createDiscordDriver],
  ["Slack", createSlackDriver],
];
export const PLATFORMS: typeof SERVICES = [...SERVICES, ["the terminal", createTerminalDriver]];

/** The reply address of a player who only fills a board, and whom no driver plays. */
const OFFSTAGE = "offstage";

/**
 * A running bot, with the real store and judge, and the people of one community on one platform. Whatever
 * a test does, it fails if the service rejected a call, somebody was pinged, or the bot logged an error.
 */
export async function openCommunity(createDriver: ChatDriverFactory) {
  const databaseUrl = `file:${join(scratch(), "whetstone.db")}`;
  const chat = await createDriver();
  const real = await realJudge();
  // As the executable does before it connects. Left to the first command, it would hold up the acknowledgement.
  catalog.all();
  const errors: string[] = [];
  const log = pino({ level: "error" }, { write: (line) => void errors.push(line) });
  const clock = { now: new Date("2027-03-10T08:00:00Z") };
  /** The source of every submission that reached the judge. */
  const judged: string[] = [];
  let stalled = false;
  let latest: Request;

  const judge: Judge = {
    problem: (language) => real.problem(language),
    close: async () => {},
    async judge(solution, signal) {
      if (stalled && signal && !signal.aborted) await once(signal, "abort");
      signal?.throwIfAborted();
      judged.push(solution.source);
      return real.judge(solution, signal);
    },
    async run(solution, input, signal) {
      if (stalled && signal && !signal.aborted) await once(signal, "abort");
      signal?.throwIfAborted();
      return real.run(solution, input, signal);
    },
  };

  async function start() {
    const store = await openStore(databaseUrl);
    const connection = chat.connect();
    const messenger: Messenger = {
      ...connection.messenger,
      reply: async (reply) => (reply.replyTo === OFFSTAGE ? undefined : connection.messenger.reply(reply)),
    };
    const messengers = { [chat.platform]: messenger };
    const bot = createBot({ store, catalog, judge, now: () => clock.now, log, messengers });
    await connection.start({ ...bot, handle: (request) => bot.handle((latest = request)) });
    await bot.start();
    const stop = async () => {
      await bot.stop();
      await connection.stop();
      await store.close();
    };
    return { bot, messenger, stop };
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
    /** Sends the right answer, and gives the verdict once all that follows from it is out. */
    async solve(as: Person) {
      await chat.run("submit", { as, options: { code: fenced(RIGHT) } });
      const verdict = await chat.nextVerdict(as);
      await running.bot.idle();
      return verdict;
    },
    /** Runs a command straight on the bot, as one more member of the channel. */
    async runOffstage(userName: string, command: string, options: Record<string, string>) {
      const origin = { ...latest.origin, userId: userName, userName };
      await running.bot.handle({
        id: randomUUID(),
        origin,
        command,
        options,
        via: "command",
        replyTo: OFFSTAGE,
      });
    },
    /** What the bot suggests to whoever sent the latest request. */
    suggest: (command: string, option: string, typed: string) =>
      running.bot.suggest({ origin: latest.origin, command, option, typed }),
    /** Follows up the latest request with a view, as a verdict does. */
    followUp: (view: View) => running.messenger.reply({ ...latest.origin, replyTo: latest.replyTo, view }),
    /** Submissions and runs get no result until the next restart. */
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

/** A community in which an admin has posted the challenge. */
export async function openRound(createDriver: ChatDriverFactory, id = challenge.id) {
  const community = await openCommunity(createDriver);
  await community.chat.run("challenge-admin post", { as: "ada", options: { challenge: id } });
  const post = await community.chat.nextPost();
  await community.idle();
  return { ...community, post };
}
