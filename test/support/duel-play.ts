import { expect } from "vitest";
import { type Answer, arena, type Code, headingFor, type Message, ORGANISER, SECOND } from "./arena.js";
import { duelReferee, ladder, type Move, type RefereedDuel } from "./duel-referee.js";
import { plain } from "./game-table.js";

const EDIT_GAP = 5 * SECOND;
const SPARE = Array.from({ length: 8 }, (_, index) => `spare-${index}`);
/** In an open round, in a coming contest, and a draft. */
const KEPT = ["easy-1", "medium-1", "medium-2", "hard-1"];
const FILES = Object.fromEntries([
  ["hard-1/challenge.yaml", "title: Draft\ndraft: true\ndifficulty: hard\nlanguages: { python: {} }\n"],
  ...SPARE.flatMap((id) => [
    [`${id}/challenge.yaml`, `title: ${id}\ndifficulty: easy\nlanguages: { python: {} }\nhints: [Even.]\n`],
    [`${id}/statement.md`, "Return the answer."],
    [`${id}/starter.py`, "def answer():\n    pass\n"],
    [`${id}/tests/python/visible_test.py`, ""],
  ]),
]);

export interface Played {
  book: RefereedDuel;
  challenge: string;
  wanted: number;
  post: Message;
  correctedAt?: number;
  /** At the last look. */
  seen: { draws: number; headline?: string };
}

interface Sent extends Code {
  duel: Played;
  move?: Move;
  heading?: string;
  queued: boolean;
}

const tallyText = ({ won, drawn, lost }) => `${won} won, ${drawn} drawn, ${lost} lost`;
const changeText = (points: number) =>
  points === 0 ? "rating unchanged" : `rating ${points > 0 ? "+" : "−"}${Math.abs(points)}`;

function headline({ result, start }: RefereedDuel) {
  const ending = result();
  if (!ending) return "^The first accepted code wins";
  if (ending.kind === "draw") return "^A draw";
  if (ending.kind === "void") return `^The duel is void and unrated.*${ending.cause}`;
  if (!ending.move) return `^${ending.winner} wins by resignation`;
  const seconds = Math.floor((ending.move.at - start) / SECOND);
  return `^${ending.winner} wins, in ${seconds < 60 ? "" : `${Math.floor(seconds / 60)} min `}${seconds % 60} s`;
}

/** Duels in one community. Each move is made on the bot and on the referee, and what people then see is compared. */
export async function duelPlay(seed: number, reached: Set<string>) {
  const game = await arena(seed, Date.parse("2027-01-04T06:00Z"), FILES);
  const { now, say, messages, replies } = game;
  const duels: Played[] = [];
  const diary: string[] = [];
  const forgotten: string[] = [];
  let sent: Sent[] = [];
  let invitations = 0;
  function note(situation: string, holds: unknown = true) {
    if (holds) reached.add(situation);
  }
  const label = () => `seed ${seed} after ${diary.slice(-12).join("; ")}`;
  const posts = () => messages.filter(({ first }) => first.startsWith("Duel: "));
  const offers = () => messages.filter(({ first }) => /^An open duel|^\w+ invites/.test(first));
  const ratings = () => ladder(duels.map(({ book }) => book));
  const isKnown = (user: string) => !forgotten.includes(user);

  for (const id of SPARE) game.mend(id, 42);
  await say(ORGANISER, "challenge-admin post", { challenge: "easy-1" });
  await say(ORGANISER, "contest create", { start: "in 3d", challenges: "medium-1,medium-2" });
  const solution = game.code("ada", 42);
  await game.submit(solution, "easy-1");
  await game.release(solution.tag);
  const daily = await game.daily(["ada", "bo", "cy"]);
  expect(daily[0]!.join()).toMatch(/Streak: 1 day.*100 points/);
  replies.length = 0;

  function checkPost(duel: Played) {
    const { book, post, seen } = duel;
    const result = book.result() && headline(book);
    const isNews = result !== seen.headline;
    const fresh = post.times.slice(seen.draws);
    const early = fresh.filter((at, index) => at - (post.times[seen.draws + index - 1] ?? 0) < EDIT_GAP);
    duel.seen = { draws: post.times.length, headline: result };
    if (!book.players.every(isKnown)) return;
    expect(early.length, `edits too close, ${label()}`).toBeLessThanOrEqual(Number(isNews));
    const [first, ...rows] = post.text.split("Return the answer.\n")[1]!.split("\n");
    expect(first, label()).toMatch(new RegExp(headline(book)));
    // A void duel's post is left alone, and the others' rows may wait for the next edit.
    const isSettled = !book.moves.some(({ queued }) => queued) && book.result()?.kind !== "void";
    if (!isSettled || now() - post.times.at(-1)! < EDIT_GAP) return;
    // After a correction, the posts of later duels follow a few at a time.
    if (duels.some((other) => other !== duel && now() - other.correctedAt! < 30 * SECOND)) return;
    const expected = book.players.map((user) => {
      const own = book.moves.filter((move) => move.user === user);
      const change = ratings().changes.get(book)?.get(user);
      return [
        user,
        own.length === 1 ? "1 try" : `${own.length} tries`,
        own.some(({ outcome }) => outcome === "right") && "solved",
        book.resigned.has(user) && "resigned",
        change !== undefined && changeText(change),
      ];
    });
    expect(rows.sort(), label()).toEqual(expected.map((facts) => facts.filter(Boolean).join(" · ")).sort());
  }

  async function checkBoard(user: string) {
    const { rows: all, pairs } = ratings();
    const rows = all.filter((row) => isKnown(row.user));
    const expected = rows.flatMap(({ user: other, rating, record }) => [
      `${1 + rows.filter((row) => row.rating > rating).length}. ${other} · ${rating} · ${tallyText(record)}`,
      ...(pairs.has(`${user} ${other}`)
        ? [`Against ${other}: ${tallyText(pairs.get(`${user} ${other}`)!)}`]
        : []),
    ]);
    const shown = (await say(user, "duel board")).match(/^(\d+\.|Against) .*/gm) ?? [];
    expect(shown.toSorted(), label()).toEqual(expected.sort());
  }

  async function check(move: string) {
    diary.push(`${move} at ${(now() - (duels.at(-1)?.book.start ?? now())) / SECOND}s`);
    await game.settle();
    for (const { text } of replies.splice(0)) expect(text, label()).toMatch(/^Judge error/);
    let hasChanged = false;
    for (const duel of duels) {
      const before = duel.seen.headline;
      duel.book.settle(now());
      const result = duel.book.result();
      hasChanged ||= result !== undefined && headline(duel.book) !== before;
      if (before && before !== headline(duel.book)) {
        duel.correctedAt = now();
        note(duel === duels.at(-1) ? "a corrected result" : "a correction beneath later duels");
      }
      if (result?.kind === "void") note(`void: ${result.cause}`);
      else if (result)
        note(result.kind === "draw" ? "a draw" : result.move ? "a win" : "a win by resignation");
      checkPost(duel);
    }
    expect([offers().length, posts().length], label()).toEqual([invitations, duels.length]);
    if (hasChanged) await checkBoard(game.pick(["ada", "bo", "cy"])!);
  }

  function begin(players: string[]) {
    const post = posts()[duels.length];
    expect(post?.times, label()).toEqual([now()]);
    const challenge = post!.view.buttons![0]!.invocation.options.challenge!;
    const tried = duels.filter(({ book }) => book.players.some((user) => players.includes(user)));
    expect([...KEPT, ...tried.map((one) => one.challenge)]).not.toContain(challenge);
    duels.push({ book: duelReferee(players, now()), challenge, wanted: 42, post: post!, seen: { draws: 0 } });
    return duels.at(-1)!;
  }

  const held = () => sent.filter(({ tag }) => game.held().has(tag));

  return {
    game,
    duels,
    note,
    held,
    isBusy: () => sent.some(({ queued }) => queued),
    async goTo(time: number) {
      await game.goTo(time);
      await check("a tick");
    },
    async restart(downMs = 0) {
      const book = duels.at(-1)?.book;
      const isOn = book && !book.result();
      if (isOn && Math.min(now() + downMs, book.end) - now() > 30 * SECOND) book.spoil("outage");
      else if (isOn)
        note(now() < book.end ? "a restart while running" : "a restart while waiting for a verdict");
      await game.restart(downMs > 0 ? now() + downMs : undefined);
      await check(`a restart of ${downMs} ms`);
    },
    /** Gives the message with the buttons. Without a guest, the race is open. */
    async offer(host: string, guest?: string) {
      await (guest ? say(host, "duel invite", { person: guest }) : say(host, "duel open"));
      invitations++;
      await check(`${host} offers a duel`);
      return offers().at(-1)!;
    },
    async start(players: string[], trigger: () => Promise<unknown>) {
      await trigger();
      await game.settle();
      const duel = begin(players);
      await check(`a start with ${players.join()}`);
      return duel;
    },
    async submit(duel: Played, user: string, answer: Answer) {
      const { book, challenge } = duel;
      if (sent.filter((one) => one.user === user && !one.heading).length >= 3) return;
      if (!book.result() && book.standing().length < 2) return;
      const code = game.code(user, answer);
      const move = book.send(user, now());
      const receipt = plain(await game.submit(code, move && game.roll(2) ? undefined : challenge));
      expect(receipt, label()).toContain(move ? "for the duel" : "as practice");
      note(
        "one millisecond, two players",
        move && book.moves.some((one) => one.at === now() && one.user !== user),
      );
      note("code that is just too late", now() === book.end);
      sent.push({ ...code, duel, move, queued: true });
      await check(`${user} sends ${answer}`);
    },
    async run({ book }: Played, user: string, answer: Answer) {
      if (!book.isPlaying(user, now())) return;
      await say(user, "challenge run", { code: game.code(user, answer).source });
      await expect.poll(() => replies.length, { interval: 20 }).toBe(1);
      replies.length = 0;
      note("a run");
      await check(`${user} runs`);
    },
    async resign({ book }: Played, user: string) {
      const isAllowed = book.isPlaying(user, now());
      expect((await say(user, "duel resign")).startsWith("You resigned"), label()).toBe(isAllowed);
      if (isAllowed) book.resign(user, now());
      await check(`${user} resigns`);
    },
    async release(one: Sent) {
      const { user, move, heading: former, duel } = one;
      const { book } = duel;
      const heading = headingFor(one.answer, duel.wanted);
      const wasOpen = !book.result();
      await game.release(one.tag);
      Object.assign(one, { heading, queued: false });
      if (move) Object.assign(move, { outcome: heading === "Accepted" ? "right" : "wrong", queued: false });
      book.settle(now());
      const result = book.result();

      const told = replies.splice(0).filter(({ text }) => !text.startsWith("Judge error"));
      const headings = told.map((reply) => `${reply.user} ${reply.text.split(":")[0]}`);
      expect(headings, label()).toEqual(heading === former ? [] : [`${user} ${heading}`]);
      for (const { text } of told) {
        const isWinner = result?.kind === "won" && result.winner === user;
        const over = isWinner ? /You win the duel/ : /The duel is over/;
        if (move) expect(text, label()).toMatch(result ? over : /result waits|costs nothing/);
        else expect(text, label()).not.toContain("duel");
      }
      if (move && wasOpen) {
        note(heading);
        note("accepted code that waits for an earlier verdict", !result && heading === "Accepted");
        const beaten = book.moves.some((other) => other.user !== user && other.outcome === "right");
        note("a win with the later verdict", result?.kind === "won" && result.move === move && beaten);
        note("a verdict held across the end", now() >= book.end);
      }
      await check(`${heading} for ${user}`);
    },
    /** The judge fails on this code until its duel is over. */
    async fail(one: Sent) {
      if (one.heading || !one.move) return;
      game.broken.add(one.tag);
      await game.release(one.tag);
      one.move.outcome = "fault";
      await check(`a fault for ${one.user}`);
    },
    async rejudge(duel: Played) {
      const all = sent.filter((one) => one.duel === duel);
      if (all.length === 0) return;
      const overtaken = held().filter((one) => all.includes(one));
      duel.wanted = 83 - duel.wanted;
      game.mend(duel.challenge, duel.wanted);
      for (const one of all) {
        game.broken.delete(one.tag);
        one.queued = true;
        if (one.move) one.move.queued = true;
      }
      expect(await say(ORGANISER, "challenge-admin rejudge", { challenge: duel.challenge })).toContain(
        "again",
      );
      await game.settle();
      await game.release(...overtaken.map(({ tag }) => tag));
      note(duel.book.result() ? "a rejudge afterwards" : "a rejudge while running");
      await check(`a rejudge of duel ${duels.indexOf(duel) + 1} of ${duels.length}`);
    },
    /** While it runs, a player can read nothing that helps, and cannot be in a second duel. */
    async checkSecrets({ book, challenge }: Played) {
      const [user, other] = book.players as [string, string];
      const seen = await game.pry(user, [challenge], other);
      for (const [command, answer] of Object.entries(seen))
        expect(answer, command).not.toMatch(/Even\.|# code/);
      expect(await say(user, "duel open")).toContain("already in a duel");
    },
    async checkCode({ book }: Played) {
      const author = book.moves[0]?.user;
      if (!author) return;
      const reader = book.players.find((user) => user !== author)!;
      expect(await say(reader, "duel code", { person: author }), label()).toContain("# code");
      note("code read afterwards");
    },
    async forget(user: string) {
      await game.forget(user);
      await game.release(...sent.filter((one) => one.user === user).map(({ tag }) => tag));
      sent = sent.filter((one) => one.user !== user);
      forgotten.push(user);
      duels.at(-1)!.book.spoil("deleted");
      await check(`${user} is forgotten`);
    },
    async finish() {
      for (const user of ["ada", "bo", "cy"]) await checkBoard(user);
      expect(duels.at(-1)!.post.text).toContain("void and unrated");
      for (const user of forgotten) for (const { text } of messages) expect(text).not.toContain(user);
      expect(await game.daily(["ada", "bo", "cy"]), label()).toEqual(daily);
      await game.stop();
    },
  };
}
