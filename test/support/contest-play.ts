import { expect } from "vitest";
import { type Answer, arena, type Code, headingFor, MINUTE, ORGANISER, SECOND } from "./arena.js";
import { contestReferee, type Try } from "./contest-referee.js";
import { plain } from "./game-table.js";

export const START = Date.parse("2027-01-04T10:00Z");
export const END = START + 60 * MINUTE;
export const USERS = ["ada", "bo", "cy", "di", "ed", "flo"];
export const TEAMS = ["Crabs", "Gophers", "Pythons"];
export const LETTERS = ["A", "B", "C"];
const IDS = { A: "easy-2", B: "medium-1", C: "hard-1" };
const SPY = "spy";
const EDIT_GAP = 15 * SECOND;
const OUTCOMES = { Accepted: "right", "Compile error": "free", "Judge error": "free" };

/** A is an organiser's draft. */
const FILES = {
  "easy-2/challenge.yaml":
    "title: Unveiled\ndraft: true\ndifficulty: easy\nlanguages: { python: {} }\nhints: [Even.]\n",
  "easy-2/statement.md": "Unveiled: return the answer.",
  ...Object.fromEntries(Object.values(IDS).map((id) => [`${id}/editorial.md`, "The trick is 42."])),
};

interface Sent extends Code {
  letter: string;
  /** Missing outside the contest's time. */
  counted?: Try;
  heading?: string;
  queued: boolean;
}

const rowsIn = (text: string) => text.split("\n").filter((line) => /^\d+\. /.test(line));
const withoutUnknown = (rows: string[]) => rows.map((row) => row.replace(/( · [A-C])? \?\d+/g, "")).sort();

function rowText({ rank, side, solved, minutes, cells }, own?: string) {
  const marks = cells.map(({ letter, solve, minute, wrong, unknown }) => {
    const words = [solve && `✓${minute}`, wrong && `✗${wrong}`, unknown && `?${unknown}`].filter(Boolean);
    return words.length > 0 ? ` · ${letter} ${words.join(" ")}` : "";
  });
  const totals = `${solved} solved · ${minutes} minute${minutes === 1 ? "" : "s"}`;
  return `${rank}. ${side}${side === own ? " (you)" : ""} · ${totals}${marks.join("")}`;
}

/** One contest, in which each move is made on the bot and on the referee, and what people then see is compared. */
export async function contestPlay(seed: number, teams: boolean, reached: Set<string>) {
  const game = await arena(seed, START - 30 * MINUTE, FILES);
  const { now, say, messages, replies } = game;
  const book = contestReferee({ start: START, end: END, letters: LETTERS, teams });
  const wanted = { A: 42, B: 42, C: 42 };
  const teamOf = new Map<string, string>();
  const unnamed = new Map<string, { code: Code; at: number; question }>();
  const diary: string[] = [];
  let sent: Sent[] = [];
  function note(situation: string, holds: unknown = true) {
    if (holds) reached.add(situation);
  }
  const label = () => `seed ${seed} after ${diary.slice(-12).join("; ")}`;
  const posts = (heading: RegExp) => messages.filter(({ first }) => heading.test(first));

  function phase() {
    if (book.isFinal()) return "final";
    if (now() >= END) return "judging";
    return now() >= book.freeze ? "frozen" : now() >= START ? "running" : "coming";
  }

  // The spy has solved what can be solved ahead, and so could read others' solutions. Two have daily points.
  await say(ORGANISER, "challenge-admin post", { challenge: "easy-1" });
  for (const [user, id] of [
    [SPY, IDS.B],
    [SPY, IDS.C],
    ["ada", "easy-1"],
  ]) {
    const code = game.code(user!, 42);
    await game.submit(code, id);
    await game.release(code.tag);
  }
  const daily = await game.daily(["ada", "bo"]);
  expect(daily.map((lines) => lines!.join())).toEqual([
    expect.stringMatching(/Streak: 1 day.*100 points/),
    expect.stringMatching(/Streak: 0 days.*no points/),
  ]);
  for (const name of TEAMS) await say(`${name} coach`, "team create", { name });
  const plan = { name: "Friday", start: "10:00", length: "60m", challenges: Object.values(IDS).join() };
  await say(ORGANISER, "contest create", { ...plan, teams: teams ? "yes" : "no" });
  await game.settle();
  replies.length = 0;

  const behindSince = new Map<string, number>();
  /** A message may lag by the gap between two edits. */
  function catchesUp(part: string, shown: string[], expected: string[]) {
    if (shown.join() === expected.join()) return void behindSince.delete(part);
    if (!behindSince.has(part)) behindSince.set(part, now());
    if (now() - behindSince.get(part)! >= EDIT_GAP) expect(shown, `${part}, ${label()}`).toEqual(expected);
    note("an edit that waits");
  }

  const last = { draws: 0, phase: "coming", rows: [] as string[] };
  function checkChannel() {
    const [boards, podiums] = [posts(/^(Scoreboard|Final standings):/), posts(/^Podium:/)];
    const hasStarted = now() >= START;
    const counts = [posts(/^Contest:/), boards, podiums].map(({ length }) => length);
    expect(counts, label()).toEqual([hasStarted ? 2 : 1, Number(hasStarted), Number(book.isFinal())]);
    const [board] = boards;
    if (!board)
      return expect(JSON.stringify(messages), label()).not.toMatch(/Unveiled|easy-2|medium-1|hard-1/);

    const expected = book
      .board(now())
      .map((row) => rowText(row))
      .sort();
    const shown = rowsIn(board.text).sort();
    const hasTurned = phase() !== last.phase;
    const fresh = board.times.slice(last.draws);
    const early = fresh.filter((at, index) => at - (board.times[last.draws + index - 1] ?? 0) < EDIT_GAP);
    // The freeze, the end and the final board may each come at once, and together after an outage.
    expect(early.length, `edits too close, ${label()}`).toBeLessThanOrEqual(hasTurned ? 2 : 0);
    const isRejudging = book.isFinal() && book.isWaiting();
    if (isRejudging) note("half a rejudge kept off the final board", shown.join() !== expected.join());
    if (fresh.length > 0 || hasTurned) {
      behindSince.delete("board");
      if (isRejudging) expect(withoutUnknown(shown), label()).toEqual(withoutUnknown(last.rows));
      else expect(shown, label()).toEqual(expected);
      expect(board.text.includes("frozen"), label()).toBe(["frozen", "judging"].includes(phase()));
      expect(board.text.startsWith("Final"), label()).toBe(book.isFinal());
    }
    // Code that has only arrived is no reason for an edit.
    if (!isRejudging) catchesUp("board", withoutUnknown(shown), withoutUnknown(expected));
    else behindSince.clear();
    Object.assign(last, { draws: board.times.length, phase: phase() }, !isRejudging && { rows: expected });

    const [podium] = podiums;
    if (!podium || isRejudging) return;
    const places = book.podium().map((row) => rowText({ ...row, cells: [] }));
    if (hasTurned) expect(rowsIn(podium.text).sort(), label()).toEqual(places.toSorted());
    catchesUp("podium", rowsIn(podium.text).sort(), places.sort());
    note("a corrected podium", rowsIn(podium.first).join() !== rowsIn(podium.text).join());
  }

  async function checkCommand(user: string) {
    const rows = rowsIn((await say(user, "contest board")).split("\nPodium")[0]!);
    const board = now() < START ? [] : book.board(now(), user === ORGANISER);
    expect(rows.toSorted(), `${user}, ${label()}`).toEqual(
      board.map((row) => rowText(row, book.sideOf(user))).sort(),
    );
    const ranks = rows.map((row) => Number.parseInt(row));
    expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
    const scored = board.filter(({ solved }) => solved > 0).map(({ rank }) => rank);
    note("a tie", new Set(scored).size < scored.length);
    return rows.map((row) => row.replace(" (you)", "")).join();
  }

  /** The judge gives up in its own time, which only its message tells. */
  function readFaults() {
    for (const { user, text } of replies.splice(0)) {
      expect(text, label()).toMatch(/^Judge error/);
      if (text.includes("will be judged again")) note("a judge's fault");
      else {
        record(sent.find((one) => one.user === user && game.broken.has(one.tag))!, "Judge error");
        note("a final judge error");
      }
    }
  }

  async function check(move: string) {
    diary.push(`${move} at ${(now() - START) / SECOND}s`);
    await game.settle();
    readFaults();
    book.settle(now());
    checkChannel();
    const isLeavers = ({ user, counted, heading }: Sent) =>
      counted && !counted.guest && !heading && !book.isIn(user);
    note("a final board that does not wait for a leaver", book.isFinal() && sent.some(isLeavers));
    if (game.roll(3) > 0) return;
    const views = [await checkCommand(game.pick(USERS)!), await checkCommand(ORGANISER)];
    note("a true board unlike the frozen one", views[0] !== views[1]);
  }

  function record(one: Sent, heading: string) {
    Object.assign(one, { heading, queued: false });
    if (one.counted) Object.assign(one.counted, { outcome: OUTCOMES[heading] ?? "wrong", queued: false });
  }

  function meaning({ user, letter, counted }: Sent) {
    const side = book.sideOf(user);
    if (!book.sides().includes(side!) || (counted!.guest && counted!.outcome === "right"))
      return "you were not in it";
    const { solve, minute, wrong } = book.cell(side!, letter, false);
    if (solve === counted)
      return `${letter} is solved, in minute ${minute}${wrong ? ` after ${wrong} wrong` : "."}`;
    if (solve && book.isBefore(solve, counted!)) return "solved already";
    return counted!.outcome === "wrong" ? "adds 20 minutes" : "is free";
  }

  function enter(code: Code, letter: string, at: number) {
    const counted = book.send(code.user, letter, at);
    note("one millisecond, two tries", counted && sent.some((one) => one.counted?.at === at));
    sent.push({ ...code, letter, counted, queued: true });
    return counted;
  }

  const hasRoom = (user: string) => sent.filter((one) => one.user === user && !one.heading).length < 3;
  const held = () => sent.filter(({ tag }) => game.held().has(tag));
  const pry = async (person: string) => {
    const seen = await game.pry(SPY, Object.values(IDS), person);
    // After the end, each asking gives the next hint.
    return Object.entries(seen).filter(([command]) => now() < END || !/hint/.test(command));
  };

  return {
    game,
    book,
    wanted,
    phase,
    held,
    sent: () => sent,
    async goTo(time: number) {
      await game.goTo(time);
      await check("a tick");
    },
    async restart(until?: number) {
      const from = phase();
      await game.restart(until);
      await check("a restart");
      note(from === phase() ? `a restart while ${from}` : `an outage from ${from}`);
    },
    async changeTeam(user: string, name: string) {
      await say(user, "team join", { name });
      teamOf.set(user, name);
      await check(`${user} moves to ${name}`);
    },
    async join(user: string) {
      const before = book.sideOf(user);
      const isAllowed = book.join(user, now(), teamOf.get(user));
      expect((await say(user, "contest join")).startsWith("You are"), label()).toBe(isAllowed);
      const tries = sent.filter((one) => one.user === user && one.counted);
      if (isAllowed && now() >= START) note(before ? "a return" : "a late joiner");
      note("a guest who joins", isAllowed && tries.some(({ counted }) => counted!.guest));
      await check(`${user} joins`);
    },
    async leave(user: string) {
      if (unnamed.has(user)) return;
      const isAllowed = book.leave(user, now());
      expect((await say(user, "contest leave")).startsWith("You left"), label()).toBe(isAllowed);
      note("a leaver", isAllowed && now() >= START);
      await check(`${user} leaves`);
    },
    async forget(user: string) {
      await say(user, "challenge today");
      const tags = sent.filter((one) => one.user === user).map(({ tag }) => tag);
      note("a forgotten participant", book.isIn(user) && tags.length > 0);
      await game.forget(user);
      await game.release(...tags);
      book.forget(user);
      for (const map of [teamOf, unnamed]) map.delete(user);
      sent = sent.filter((one) => one.user !== user);
      await check(`${user} is forgotten`);
    },
    async submit(user: string, letter: string, answer: Answer) {
      if (!hasRoom(user) || (letter === "A" && now() < START)) return;
      const code = game.code(user, answer);
      const byLetter = now() >= START && now() < END && game.roll(3) === 0;
      const receipt = plain(await game.submit(code, byLetter ? letter : IDS[letter]));
      const counted = enter(code, letter, now());
      unnamed.delete(user);
      expect(receipt, label()).toContain(counted && !counted.guest ? "for the contest" : "as practice");
      await check(`${user} sends ${answer} to ${letter}`);
    },
    /** Code without a challenge waits for a button, which is pressed at this person's next such move. */
    async submitUnnamed(user: string, letter: string, answer: Answer) {
      const kept = unnamed.get(user);
      if (!hasRoom(user)) return;
      unnamed.delete(user);
      if (kept && now() - kept.at < 14 * MINUTE) {
        const receipt = await game.press(user, kept.question, letter);
        expect(plain(receipt), label()).toContain("for the contest");
        enter(kept.code, letter, kept.at);
        note("code that is named later", now() > kept.at);
        await check(`${user} names ${letter}`);
      } else if (book.isIn(user) && now() >= START && now() < END) {
        const code = game.code(user, answer);
        unnamed.set(user, { code, at: now(), question: await game.submit(code) });
      }
    },
    async run(user: string, letter: string) {
      if (now() < START) return;
      await say(user, "challenge run", { challenge: IDS[letter], code: game.code(user, 7).source });
      await expect.poll(() => replies.length, { interval: 20 }).toBe(1);
      replies.length = 0;
      note("a run", book.isIn(user) && now() < END);
      await check(`${user} runs`);
    },
    async release(one: Sent) {
      const { user, counted, heading: former } = one;
      const heading = headingFor(one.answer, wanted[one.letter]);
      const isHidden = counted && counted.at >= book.freeze && !book.isFinal() && book.isIn(user);
      const secret = `a solve kept secret while ${phase()}`;
      const before = isHidden && heading === "Accepted" && !reached.has(secret) && (await pry(user));
      await game.release(one.tag);
      record(one, heading);
      book.settle(now());
      if (before && !book.isFinal()) {
        expect(Object.fromEntries(await pry(user)), label()).toEqual(Object.fromEntries(before));
        note(secret);
      }

      const told = replies.filter(({ text }) => !text.startsWith("Judge error"));
      replies.splice(0, replies.length, ...replies.filter((reply) => !told.includes(reply)));
      const headings = told.map((reply) => `${reply.user} ${reply.text.split(":")[0]}`);
      expect(headings, label()).toEqual(heading === former ? [] : [`${user} ${heading}`]);
      for (const { text } of told)
        if (counted) expect(text, label()).toContain(meaning(one));
        else expect(text, label()).not.toContain("Contest");

      if (counted && book.isIn(user)) {
        const later = sent.filter((other) => other.counted && other.counted.at > counted.at && other.heading);
        note(heading);
        note("verdicts out of order", !former && later.length > 0);
        note("a verdict held across the freeze", !former && counted.at < book.freeze && now() >= book.freeze);
        note("a verdict held across the end", !former && now() >= END);
        note("a rejudge that gives a solve", former && former !== heading && heading === "Accepted");
        note("a rejudge that takes a solve", former === "Accepted" && heading !== former);
      }
      await check(`${heading} for ${user} on ${one.letter}`);
    },
    /** The judge fails on this code until `repair`. */
    async fail(one: Sent) {
      if (one.heading || sent.some(({ user, tag }) => user === one.user && game.broken.has(tag))) return;
      game.broken.add(one.tag);
      await game.release(one.tag);
      await check(`a fault for ${one.user}`);
    },
    repair: () => game.broken.clear(),
    async rejudge(letter: string) {
      const all = sent.filter((one) => one.letter === letter);
      if (all.length === 0) return;
      const overtaken = held().filter((one) => all.includes(one));
      wanted[letter] = 83 - wanted[letter];
      game.mend(IDS[letter], wanted[letter]);
      for (const one of all) {
        game.broken.delete(one.tag);
        one.queued = true;
        if (one.counted) one.counted.queued = true;
      }
      expect(await say(ORGANISER, "challenge-admin rejudge", { challenge: IDS[letter] })).toContain("again");
      await game.settle();
      await game.release(...overtaken.map(({ tag }) => tag));
      // The spy's practice is judged again too.
      await game.release("code 1", "code 2");
      replies.splice(0, replies.length, ...replies.filter(({ user }) => user !== SPY));
      note(`a rejudge while ${phase()}`);
      await check(`a rejudge of ${letter}`);
    },
    async checkSecrets() {
      for (const [command, answer] of await pry("ada")) {
        if (now() < START) expect(answer, command).not.toContain("Unveiled");
        if (now() < START && command.startsWith("contest"))
          expect(answer).not.toMatch(/easy-2|medium-1|hard-1/);
        if (now() >= START && !/^(submit|challenge run)/.test(command))
          expect(answer, command).not.toMatch(/Even\.|The trick|# code/);
      }
    },
    async finish() {
      for (const user of [SPY, "ada", ORGANISER]) await checkCommand(user);
      expect(await game.daily(["ada", "bo"]), label()).toEqual(daily);
      expect(await say(SPY, "challenge show", { challenge: IDS.A })).toContain("Unveiled");
      await game.stop();
    },
  };
}
