import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { TABLES } from "../../src/store/backup/tables.js";
import { whetstone } from "../support/executable.js";
import { challenge, gameTable, plain } from "../support/game-table.js";
import { catalog } from "../support/judge.js";
import { RELEASES, rowsIn, rowsInBackup } from "../support/stored-rows.js";
import { queryPostgres } from "../support/postgres-cluster.js";
import { connect, scratchDatabase, scratchFile, scratchStore } from "../support/scratch-database.js";
import { scratch } from "../support/scratch.js";

const FILLED = join(process.cwd(), RELEASES, "0.1.0/backup.gz");

function installation(url = `file:${scratchFile()}`) {
  const cwd = scratch();
  const run = (...args) => whetstone(args, { cwd, env: { DATABASE_URL: url } });
  return { url, cwd, run, file: join(cwd, "out.gz"), rows: async () => rowsIn(await connect(url)) };
}

test("everything goes from SQLite to PostgreSQL and back, and new rows get new ids", async () => {
  const [first, second, third] = [installation(), installation(await scratchDatabase()), installation()];
  await first.run("restore", FILLED);
  // More rows than a page, with one player's astride the boundary.
  const data = Array.from({ length: 1200 }, (_, n) => ({
    playerId: 1 + (n % 2),
    period: `p${n}`,
    communityId: 1,
    points: n,
    solved: 1,
  }));
  await (await connect(first.url)).write(async (client) => {
    await client.score.createMany({ data });
    await client.liveBoard.create({ data: { channelId: 1, board: "people", period: "month" } });
    const role = await client.role.create({ data: { communityId: 1, key: "champion" } });
    await client.roleGrant.create({ data: { playerId: 1, roleId: role.id } });
    await client.vote.create({ data: { playerId: 1, authorId: 2, challengeId: "add-up", language: "go" } });
    const race = { platform: "slack", communityId: 1, channelId: 1, requestId: "r", endsAt: new Date() };
    await client.duel.create({ data: { ...race, duellists: { create: { playerId: 1 } } } });
    const plan = { name: "Friday", challengeIds: "add-up", teams: false, startsAt: new Date(0) };
    await client.contest.create({ data: { ...race, ...plan, contestants: { create: { playerId: 1 } } } });
    await client.raceMessage.create({
      data: { channelId: 1, name: "contest 1 board", key: "k", drawnAt: new Date() },
    });
  });
  const ada = { platform: "slack", playerId: 1, channelId: 1 };
  const run = {
    challengeId: "add-up",
    source: "1",
    input: "2",
    requestId: "r",
    replyTo: "r",
    arrivedAt: new Date(),
  };
  await (await scratchStore(first.url)).runs.add(ada, run);
  const original = await first.rows();
  expect(Object.keys(original)).toEqual(Object.keys(TABLES));
  expect(original.score.length).toBe(1200 + (await rowsInBackup(FILLED)).score.length);

  for (const [from, to] of [
    [first, second],
    [second, third],
  ]) {
    expect((await from.run("backup", from.file)).exitCode).toBe(0);
    expect((await to.run("restore", from.file)).exitCode).toBe(0);
    expect(await to.rows()).toEqual(original);
  }
  expect(statSync(first.file).mode & 0o777).toBe(0o600);
  expect((await third.run("check", "add-up")).exitCode).toBe(0);
  const newcomer = {
    platform: "slack",
    communityId: "T9",
    channelId: "c",
    userId: "u",
    userName: "u",
  } as const;
  expect((await (await scratchStore(second.url)).members.enter(newcomer)).communityId).toBeGreaterThan(
    Math.max(...original.community.map(({ id }) => id)),
  );
});

/** Stops the table's bot, and gives copies of its data: on SQLite, and from there on PostgreSQL again. */
async function copiesOf(table) {
  await table.bot.stop();
  const [original, ...copies] = [table.url, undefined, await scratchDatabase()].map((url) =>
    installation(url),
  );
  for (const [n, to] of copies.entries()) {
    const from = copies[n - 1] ?? original;
    expect((await from.run("backup", from.file)).exitCode).toBe(0);
    expect((await to.run("restore", from.file)).exitCode).toBe(0);
    expect(await to.rows()).toEqual(await original.rows());
  }
  return copies;
}

/** Gives the number by which the table's messenger knows the first post with these words. */
const postWith = ({ posts }, words) => String(posts.findIndex(({ view }) => plain(view).includes(words)) + 1);

/** Starts the table's bot on a copy. Gives what it has posted since, and how a message was last edited. */
async function resume(table, { url }, time) {
  const [posted, edited] = [table.posts.length, table.edits.length];
  await table.bot.stop();
  table.setClock(time);
  await table.restart({ store: await scratchStore(url) });
  return {
    posts: () => table.posts.slice(posted).map(({ view }) => plain(view)),
    edited: (id) => plain(table.edits.slice(edited).findLast(({ messageId }) => messageId === id).view),
  };
}

test("restored contests go on: a final one stands, a running one freezes and ends, a coming one starts", async () => {
  const table = await gameTable("2027-01-04T08:00Z");
  const create = (name, start, more = {}) =>
    table.say("contest create", { name, start, length: "50m", challenges: challenge.id, ...more });
  const solve = (user, code = {}) => table.submit({ challenge: challenge.id, ...code }, { user });
  await create("Past", "now");
  await table.say("contest join", {}, { user: "ada" });
  await table.tickAt("2027-01-04T08:07Z");
  await solve("ada");
  await table.tickAt("2027-01-04T09:00Z");
  await create("Relay", "now", { teams: "yes" });
  await create("Next", "10:00");
  for (const [user, name] of Object.entries({ kit: "Red", noor: "Blue" })) {
    await table.say("team create", { name }, { user });
    await table.say("contest join", { contest: "Relay" }, { user });
  }
  await table.tickAt("2027-01-04T09:10Z");
  await solve("kit", { code: readFileSync(join(challenge.folder, "solutions/rejected/no-lock.py"), "utf8") });
  await solve("kit");
  const board = postWith(table, "Scoreboard: Relay");

  for (const copy of await copiesOf(table)) {
    const { posts, edited } = await resume(table, copy, "2027-01-04T09:11Z");
    expect(await table.say("contest board", { contest: "Past" })).toMatch(
      /^Final standings: Past[^]*1\. ada.* · 1 solved · 7 minutes/,
    );
    await table.tickAt("2027-01-04T09:40Z");
    expect(edited(board)).toMatch(/frozen[^]*1\. Red · 1 solved · 30 minutes/);
    await solve("noor");
    await table.tickAt("2027-01-04T09:45Z");
    expect(edited(board)).toContain("2. Blue · 0 solved");
    await table.tickAt("2027-01-04T09:50Z");
    expect(edited(board)).toMatch(/^Final standings: Relay[^]*2\. Blue · 1 solved · 40 minutes/);
    await table.tickAt("2027-01-04T10:00Z");
    expect(posts().map((text) => text.split("\n")[0])).toEqual([
      "Podium: Relay",
      "Contest: Next",
      "Scoreboard: Next",
    ]);
  }
});

test("restored duels keep their ratings, and a running one is won in its own post", async () => {
  const table = await gameTable("2027-01-04T08:00Z");
  async function start(host, guest) {
    await table.say("duel invite", { person: guest, difficulty: "easy" }, { user: host });
    await table.bot.idle();
    await table.say("duel accept", {}, { user: guest });
    await table.bot.idle();
    return String(table.posts.length);
  }
  await start("ada", "kit");
  await table.say("duel resign", {}, { user: "kit" });
  const post = await start("kit", "noor");
  const ratings = await table.say("duel board");
  expect(ratings).toMatch(/1\. ada · 10\d\d · 1 won[^]*2\. kit · \d{3} · 0 won/);
  const { challengeId } = await (await scratchStore(table.url)).duels.get(2);
  const accepted = join(catalog.get(challengeId).folder, "solutions/accepted");
  const file = readdirSync(accepted).find((name) => name.endsWith(".py"));
  const code = readFileSync(join(accepted, file), "utf8");

  for (const copy of await copiesOf(table)) {
    const { posts, edited } = await resume(table, copy, "2027-01-04T08:00:20Z");
    expect(await table.say("duel board")).toBe(ratings);
    expect(await table.say("duel open", {}, { user: "noor" })).toContain("already in a duel");
    expect(await table.submit({ code, language: "python" }, { user: "kit" })).toContain("You win the duel");
    expect(edited(post)).toContain("kit wins, in 20 s");
    expect(await table.say("duel board")).toMatch(/kit · \d+ · 1 won, 0 drawn, 1 lost/);
    expect(posts()).toEqual([]);
  }
});

test("data is replaced only when asked", async () => {
  const { run, url, rows } = installation(await scratchDatabase());
  await (await connect(url)).write((client) =>
    client.community.create({ data: { platform: "slack", externalId: "mine" } }),
  );
  expect(await run("restore", FILLED)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("--force"),
  });
  expect((await rows()).community).toMatchObject([{ externalId: "mine" }]);
  await run("restore", FILLED, "--force");
  expect(await rows()).toMatchObject(await rowsInBackup(FILLED));
});

const edited = (change) => () => gzipSync(change(gunzipSync(readFileSync(FILLED)).toString()));

test.each([
  [() => readFileSync(FILLED).subarray(0, -200), "damaged or cut short"],
  [edited((text) => text.replace('{"end":true}', "").trimEnd()), "damaged or cut short"],
  [edited((text) => text.replace('"file":"', '"file":"../')), "damaged or cut short"],
  [edited((text) => text.replace('"file":"', '"file":"./')), "damaged or cut short"],
  [edited((text) => text.replace('"file":"', '"file":"\\ud83d')), "damaged or cut short"],
  [edited((text) => text.replace('{"file"', '{"end":true}\n{"file"')), "damaged or cut short"],
  [edited((text) => text.replace('"communityId":1', '"communityId":99')), "The table channel in"],
  [edited((text) => text.replace('"points":90', `"points":${2 ** 53}`)), "cannot be restored"],
  [edited((text) => text.replace('"migrations":[', '"migrations":["9999_later",')), "newer release"],
  [() => "Dear diary", "not a Whetstone backup"],
])("a bad file is refused and changes nothing, even with --force (%#)", async (contents, reason) => {
  const { run, file, rows, cwd } = installation();
  await run("restore", FILLED);
  const before = await rows();
  writeFileSync(file, contents());
  expect((await run("restore", file, "--force")).stderr).toContain(reason);
  expect(await rows()).toEqual(before);
  expect(existsSync(join(cwd, "data/challenges/add-up/challenge.yaml"))).toBe(true);
});

test("a backup replaces an earlier one, but no other file", async () => {
  const { run, file, url } = installation();
  await run("restore", FILLED);
  for (const _ of [1, 2]) expect((await run("backup", file)).exitCode).toBe(0);
  expect((await run("backup", url.slice("file:".length))).stderr).toContain("is not a backup");
  expect((await run("backup", join(file, "inside"))).stderr).toContain("could not be written");
});

test("backup creates no database, and one without data replaces no backup", async () => {
  for (const url of [`file:${scratchFile()}`, await scratchDatabase()]) {
    const { run, file, cwd } = installation(url);
    const onSqlite = url.startsWith("file:");
    writeFileSync(file, readFileSync(FILLED));
    expect(await run("backup", file)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining(onSqlite ? `no database at ${url.slice(5)}` : `never used ${url}`),
    });
    expect(existsSync(join(cwd, "data"))).toBe(false);
    const tables = "SELECT FROM pg_tables WHERE schemaname = 'public'";
    expect(onSqlite ? existsSync(url.slice(5)) : (await queryPostgres(url, tables)).length > 0).toBe(false);
    await connect(url);
    expect((await run("backup", file)).stderr).toContain("was kept");
    expect(readFileSync(file)).toEqual(readFileSync(FILLED));
  }
});

test("an older release's database is backed up as that release would, and is not migrated", async () => {
  const stored = (name) => gunzipSync(readFileSync(join(RELEASES, "0.1.0", name)));
  const header = (file) => gunzipSync(readFileSync(file)).toString().split("\n")[0];
  const [path, postgres] = [scratchFile(), await scratchDatabase()];
  writeFileSync(path, stored("sqlite.db.gz"));
  await queryPostgres(postgres, stored("postgresql.sql.gz").toString());
  for (const url of [`file:${path}`, postgres]) {
    const { run, file } = installation(url);
    expect(await run("backup", file)).toMatchObject({ exitCode: 0, stderr: "" });
    expect(await rowsInBackup(file)).toEqual(await rowsInBackup(FILLED));
    expect(header(file)).toBe(header(FILLED));
  }
  expect(readFileSync(path).equals(stored("sqlite.db.gz"))).toBe(true);
  expect(await queryPostgres(postgres, "SELECT FROM _prisma_migrations")).toHaveLength(1);
});

test("backup and restore name the database, without its password", async () => {
  const url = await scratchDatabase();
  const { run, file } = installation(`${url.replace("@", ":hush@")}?password=hush`);
  for (const args of [
    ["restore", FILLED],
    ["backup", file],
  ]) {
    expect((await run(...args)).stdout.endsWith(` ${url}.`)).toBe(true);
  }
});
