import { join } from "node:path";
import { openDatabase } from "../src/store/database/open.js";
import { atEach, moments, pick, sleepUntil, waitFor } from "./support/chance.js";
import { discordChat, slackChat } from "./support/chats.js";
import { count, median, percentile } from "./support/figures.js";
import { chatSettings, cpuMs, launch, workFolder } from "./support/processes.js";
import * as standings from "./support/standings.js";

const CHATS = { discord: discordChat, slack: slackChat };
const CHALLENGES = ["a", "b", "c", "d", "e"].map((letter) => `sum-${letter}`);
const PATIENCE_MS = 600_000;

/** A fifth come in the first tenth of the time, and a fifth in the last. */
function withBursts(times, from, to) {
  const [burst, tenth] = [Math.floor(times / 5), (to - from) / 10];
  return [
    ...moments(burst, from, from + tenth),
    ...moments(times - 2 * burst, from + tenth, to - tenth),
    ...moments(burst, to - tenth, to),
  ];
}

/** From the announcement to the podium. Gives what everybody sent. */
async function play(chat, database, { people, submissions, minutes }) {
  const channel = chat.openChannel(0);
  const post = async (words) =>
    (await waitFor(() => chat.posts(channel).find(({ text }) => text.includes(words)), PATIENCE_MS)) ??
    Promise.reject(new Error(`"${words}" was never posted`));
  const plan = { name: "Friday", start: "+1m", length: `${minutes}m`, challenges: CHALLENGES.join() };
  chat.type(chat.person(people.length, true), channel, "contest create", plan);
  const announcement = await post("Contest: Friday");
  const span = await database.read((client) => client.contest.findFirstOrThrow());
  const [start, end] = [+span.startsAt, +span.endsAt];

  const [joins, tries, boards] = [[], [], []];
  await atEach(withBursts(people.length, Date.now(), start - 5000), (n) =>
    joins.push(chat.press(people[n], announcement, "Join")),
  );
  await sleepUntil(start);
  let froze = false;
  await Promise.all([
    atEach(withBursts(submissions, start, end), (n) => {
      const [as, challenge, verdict] = [people[n % people.length], pick(CHALLENGES), standings.anyVerdict()];
      const sent = chat.type(as, channel, "submit", { challenge, code: standings.sumFor(verdict, n) });
      tries.push({ ...sent, name: as.name, challenge, verdict });
    }),
    atEach(moments(people.length, start, end), () =>
      boards.push(chat.type(pick(people), channel, "contest board")),
    ),
    sleepUntil(end - 1000).then(
      () => (froze = chat.posts(channel).some(({ text }) => /board is frozen/.test(text))),
    ),
  ]);
  const podium = await post("Podium: Friday");
  const podiumMs = Date.now() - end;
  return {
    channel,
    span,
    joins,
    tries,
    boards,
    froze,
    podium,
    podiumMs,
    board: await post("Final standings: Friday"),
  };
}

/** Every row, as somebody who took no part finds them page by page. */
async function wholeBoard(chat, channel, people) {
  const rows = [];
  for (const n of count(Math.ceil(people.length / 10))) {
    const page = chat.type(chat.person(people.length + 1), channel, "contest board", { page: String(n + 1) });
    await waitFor(page.text, 30_000);
    // On Slack the answer is sent again, in its own place, once its picture is up.
    const [, first = ""] = page.text().split("Final standings: ");
    rows.push(...standings.readStandings(first.split(/^Podium/m)[0]));
  }
  return rows;
}

async function acknowledgements(what, exchanges) {
  const times = await Promise.all(
    exchanges.map(async ({ acknowledged }) => (await acknowledged) ?? Infinity),
  );
  return {
    [`${what} acknowledged, median ms`]: Math.round(median(times)),
    [`${what} acknowledged, 99th percentile ms`]: Math.round(percentile(times, 0.99)),
  };
}

async function contestOn(platform, size) {
  const [chat, dataDir] = [await CHATS[platform](), workFolder()];
  standings.writeSums(dataDir, CHALLENGES);
  const url = `file:${join(dataDir, "contest.db")}`;
  const bot = launch("start", {
    WHETSTONE_DATA_DIR: dataDir,
    DATABASE_URL: url,
    ...chatSettings({ [platform]: chat.server }),
  });
  process.once("exit", () => void bot.stop());
  await bot.ready;
  const database = await openDatabase(url);
  const people = count(size.people).map((n) => chat.person(n));
  const played = await play(chat, database, { ...size, people });
  const { joins, tries, boards } = played;
  const cpu = cpuMs(bot.pid).own;
  const rows = await wholeBoard(chat, played.channel, people);
  const stored = await database.read((client) => client.submission.findMany({ orderBy: { id: "asc" } }));
  await Promise.all([bot.stop(), database.close()]);
  await chat.server.close();

  // Only the moment of arrival is the bot's word, and it must lie between the sending and the acknowledgement.
  const taken = stored.map(({ source, arrivedAt }) => ({ ...tries[standings.numberIn(source)], arrivedAt }));
  let misdated = 0;
  for (const { arrivedAt, sentAt, acknowledged } of taken)
    if (arrivedAt < sentAt || arrivedAt > sentAt + ((await acknowledged) ?? Infinity) + 2) misdated++;
  const names = people.map(({ name }) => name);
  const counted = standings.countStandings(played.span, names, taken);
  const { edits, editLimit } = chat;
  const inWindow = edits.map((from) => edits.filter((at) => at >= from && at < from + editLimit.ms).length);
  const numbers = new Set(stored.map(({ source }) => standings.numberIn(source)));
  const answers = tries.map(({ text }) => text());
  return {
    ...(await acknowledgements("all", [...joins, ...tries, ...boards])),
    ...(await acknowledgements("Join", joins)),
    ...(await acknowledgements("/submit", tries)),
    ...(await acknowledgements("/contest board", boards)),
    "submissions stored": stored.length,
    "the bot's CPU a submission, ms": Math.round(cpu / size.submissions),
    "turned away by a limit": answers.filter((text) => text.includes("was not taken")).length,
    "acknowledged, but not stored": answers.filter((text, n) => /Judging your/.test(text) && !numbers.has(n))
      .length,
    "verdicts shown": answers.filter((text, n) => text.includes(standings.markOf(n))).length,
    "arrivals misdated": misdated,
    edits: edits.length,
    "most edits in a window": Math.max(0, ...inWindow),
    "the platform's limit": `${editLimit.edits} in ${editLimit.ms / 1000} s`,
    "refused calls": chat.refused(),
    "the board froze": played.froze,
    "podium after the end, s": Math.round(played.podiumMs / 1000),
    "every page equals the count": standings.agrees(rows, counted),
    "the final board equals the count": standings.boardAgrees(played.board.text, counted),
    "the podium equals the count": standings.podiumAgrees(played.podium.text, counted),
  };
}

/** A minute of signing up, and then a contest in Python, while people keep asking for its board. */
export async function contest(platform = "both", ...size) {
  const [people = 300, submissions = 2000, minutes = 2] = size.map(Number);
  const platforms = platform === "both" ? Object.keys(CHATS) : [platform];
  const isCount = (n) => Number.isInteger(n) && n > 0;
  if (!platforms.every((name) => name in CHATS) || ![people, submissions, minutes].every(isCount))
    throw new Error("Write contest:discord|slack|both:PEOPLE:SUBMISSIONS:MINUTES, or the first of these.");
  const table = {};
  for (const name of platforms)
    for (const [figure, value] of Object.entries(await contestOn(name, { people, submissions, minutes })))
      (table[figure] ??= {})[name] = value;
  return table;
}
