import { createHash, randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { pino } from "pino";
import { expect, onTestFinished } from "vitest";
import { createBot } from "../../src/chat/create-bot.js";
import type { View } from "../../src/chat/view.js";
import { gate, judge, plain } from "./game-table.js";
import { league } from "./league.js";
import { connect, scratchStore } from "./scratch-database.js";

export const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
export const ORGANISER = "olga";

/** `SEEDS=100-199` plays those in place of the usual ones. */
export function seedsOr(usual: number[]) {
  if (!process.env.SEEDS) return usual;
  const [first, last = first] = process.env.SEEDS.split("-").map(Number);
  return Array.from({ length: last! - first! + 1 }, (_, index) => first! + index);
}

/** What the code returns, or how it fails. */
export type Answer = number | "crash" | "garbled";

export interface Code {
  tag: string;
  source: string;
  user: string;
  answer: Answer;
}

export interface Message {
  first: string;
  text: string;
  view: View;
  /** When it was posted, and then edited. */
  times: number[];
}

/**
 * A community in which the seed decides when each verdict comes: the real judge's verdicts wait until they are
 * released. Odd seeds have two bots on the database.
 */
export async function arena(seed: number, start: number, files: Record<string, string> = {}) {
  const dice = fc.sample(fc.noBias(fc.nat(99_999)), { seed, numRuns: 5000 });
  const roll = (sides: number) => dice.pop()! % sides;
  const pick = <Item>(items: readonly Item[]) => items[roll(Math.max(1, items.length))];
  const { table, catalog, mend } = await league(new Date(start).toISOString(), {}, files);
  await table.bot.stop();
  const database = await connect(table.url);
  let now = start;

  const tagOf = (source: string) => /# (code \d+)/.exec(source)![1]!;
  const waiting = new Set<{ tag: string; open: () => void }>();
  /** The judge fails on these. */
  const broken = new Set<string>();
  /** Submissions between their claim and their stored verdict, less those that wait. */
  let busy = 0;
  const heldJudge = {
    ...judge,
    problem: (language) => judge.problem(language),
    run: (solution, input, signal) => judge.run(solution, input, signal),
    async judge(solution, signal) {
      const tag = tagOf(solution.source);
      if (broken.has(tag)) throw new Error("The sandbox is down");
      const judgement = await judge.judge(solution, signal);
      const { open, opened } = gate();
      const waiter = {
        tag,
        open() {
          if (waiting.delete(waiter)) busy++;
          open();
        },
      };
      waiting.add(waiter);
      busy--;
      signal.addEventListener("abort", waiter.open);
      if (signal.aborted) waiter.open();
      await opened;
      signal.removeEventListener("abort", waiter.open);
      signal.throwIfAborted();
      if (broken.has(tag)) throw new Error("The sandbox is down");
      return judgement;
    },
  };

  const messages: Message[] = [];
  const replies: { user: string; text: string }[] = [];
  const messenger = {
    postingProblems: async () => [],
    post: async ({ view }) =>
      String(messages.push({ first: plain(view), text: plain(view), view, times: [now] })),
    async edit({ messageId, view }) {
      const message = messages[Number(messageId) - 1]!;
      Object.assign(message, { text: plain(view), view }).times.push(now);
    },
    reply: async ({ userId, view }) => void replies.push({ user: userId, text: plain(view) }),
  };

  const errors: string[] = [];
  function write(line: string) {
    if (!/The judge (threw|failed)/.test(line)) errors.push(line);
  }
  const options = {
    catalog,
    now: () => new Date(now),
    judge: heldJudge,
    messengers: { slack: messenger },
    concurrency: 10,
    submissionsPerMinute: 1000,
    log: pino({ level: "error" }, { write }),
  };
  async function startBot() {
    const store = await scratchStore(table.url);
    const { queue } = store;
    for (const name of ["claim", "take"]) {
      const claim = queue[name].bind(queue);
      queue[name] = (...given) => claim(...given).then((claimed) => (claimed && busy++, claimed));
    }
    for (const name of ["finish", "postpone", "release"]) {
      const end = queue[name].bind(queue);
      queue[name] = (...given) => end(...given).finally(() => busy--);
    }
    const bot = createBot({ ...options, store });
    onTestFinished(() => bot.stop());
    await bot.start();
    return bot;
  }
  const bots = [await startBot()];
  if (seed % 2) bots.push(await startBot());
  const stop = () => Promise.all(bots.map((bot) => bot.stop()));

  /** The tables only say when to look. Whatever is compared comes from messages. */
  async function isQuiet() {
    if (busy > 0) return false;
    const due = { dueAt: { lte: new Date(now) } };
    const held = new Set([...waiting].map(({ tag }) => tag));
    return database.read(async (client) => {
      const entries = await client.queueEntry.findMany({ where: due, include: { submission: true } });
      const blocked = entries.filter((one) => one.runningFor && held.has(tagOf(one.submission.source)));
      if (!entries.every(({ playerId }) => blocked.some((one) => one.playerId === playerId))) return false;
      return (await client.delivery.count({ where: { OR: [due, { tries: { gt: 0 } }] } })) + busy === 0;
    });
  }

  async function settle() {
    // Twice, because a delivery may store its successor between two reads.
    for (let calm = 0, pause = 4; calm < 2; pause = Math.min(pause + 2, 20)) {
      calm = (await isQuiet()) ? calm + 1 : 0;
      if (calm === 0) await sleep(pause);
    }
    expect(errors).toEqual([]);
  }

  async function tick() {
    // PostgreSQL's jobs keep real time, so a retry must be told that its wait is over.
    const where = { faults: { gt: 0 }, runningFor: null, dueAt: { lte: new Date(now) } };
    if (database.shared)
      await database.write(async (client) => {
        const ids = (await client.queueEntry.findMany({ where })).map(({ submissionId }) => submissionId);
        await database.shared!.dispatch(client, new Date(now), ids);
      });
    await Promise.all(bots.map((bot) => bot.tick()));
    await settle();
  }

  let requests = 0;
  function originOf(user: string) {
    const place = { platform: "slack", communityId: "T1", channelId: "general" } as const;
    return { ...place, userId: user, userName: user, isAdmin: async () => user === ORGANISER };
  }
  /** The bots take requests in turn. */
  function ask(user: string, command: string, given: Record<string, string> = {}, more = {}) {
    const request = { id: randomUUID(), command, options: given, origin: originOf(user), replyTo: "none" };
    return bots[requests++ % bots.length]!.handle({ ...request, via: "command", ...more });
  }
  async function view(...call: Parameters<typeof ask>) {
    const reply = await ask(...call);
    if (reply.kind !== "view") throw new Error(`/${call[1]} answered with a form`);
    return reply.view;
  }
  const say = async (...call: Parameters<typeof ask>) => plain(await view(...call));
  function press(user: string, { buttons = [] }: View, label: string) {
    const button = buttons.find((one) => one.label.startsWith(label));
    if (!button) throw new Error(`No button ${label}`);
    return view(user, button.invocation.command, button.invocation.options, { via: "button" });
  }

  let codes = 0;
  function code(user: string, answer: Answer): Code {
    const tag = `code ${++codes}`;
    const body = { crash: "raise ValueError()", garbled: "return (" }[answer] ?? `return ${answer}`;
    return { tag, user, answer, source: `def answer():\n    ${body}\n# ${tag}\n` };
  }

  const held = () => new Set([...waiting].map(({ tag }) => tag));
  async function release(...tags: string[]) {
    for (const waiter of [...waiting].filter(({ tag }) => tags.includes(tag))) waiter.open();
    await settle();
  }

  return {
    now: () => now,
    roll,
    pick,
    mend,
    messages,
    replies,
    broken,
    settle,
    stop,
    view,
    say,
    press,
    code,
    held,
    release,
    async goTo(time: number) {
      now = time;
      await tick();
    },
    /** With a time, every bot is down until then. Without, one is replaced. */
    async restart(until?: number) {
      const down = bots.splice(0, until === undefined ? 1 : bots.length);
      await Promise.all(down.map((bot) => bot.stop()));
      now = until ?? now;
      for (const _ of down) bots.push(await startBot());
      await tick();
    },
    async submit({ user, source }: Code, challenge?: string) {
      const reply = await view(user, "submit", { code: source, ...(challenge && { challenge }) });
      await settle();
      return reply;
    },
    async forget(person: string) {
      const question = await view(ORGANISER, "challenge-admin forget", { person });
      expect(plain(await press(ORGANISER, question, "Forget"))).toContain("Forgot");
    },
    /** All that a member can read about these challenges and this person, by command. Pictures are hashed. */
    async pry(user: string, challenges: string[], person: string) {
      const seen: Record<string, string> = {};
      const acts = /^team (create|join|leave)|^contest (join|leave)|^duel (?!board|code)|notify/;
      const commands = bots[0]!.slashCommands.flatMap((group) => group.commands);
      for (const { name, options: known } of commands.filter((one) => !acts.test(one.name))) {
        const takes = (option: string) => known.some((one) => one.name === option);
        const variants = takes("challenge") ? challenges.map((challenge) => ({ challenge })) : [{}];
        for (const variant of variants) {
          const reply = await ask(user, name, { ...variant, ...(takes("person") && { person }) });
          seen[[name, ...Object.values(variant)].join(" ")] = JSON.stringify(reply, function (key, value) {
            return key === "png" ? createHash("sha1").update(this.png).digest("hex") : value;
          });
        }
      }
      const completion = { origin: originOf(user), command: "submit", option: "challenge", typed: "" };
      seen.suggestions = JSON.stringify(await bots[0]!.suggest(completion));
      seen.home = JSON.stringify(await bots[0]!.home(originOf(user)));
      return seen;
    },
    /** The daily game, as these people see it. */
    async daily(users: string[]) {
      const records: string[] = [];
      for (const user of users) records.push(await say(user, "challenge stats"));
      return records.map((record) => record.match(/^(Level|Streak|All time): .*/gm));
    },
  };
}

/** How the verdict's message begins, while the tests want this answer. */
export function headingFor(answer: Answer, wanted: number) {
  if (answer === wanted) return "Accepted";
  return { crash: "Runtime error", garbled: "Compile error" }[answer] ?? "Wrong answer";
}
