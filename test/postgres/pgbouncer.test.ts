import { once } from "node:events";
import { chmodSync } from "node:fs";
import { createServer } from "node:net";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { expect, onTestFinished, test, vi } from "vitest";
import { takeTurn } from "../../src/store/database/postgres/turns.js";
import { whetstone } from "../support/executable.js";
import { gameTable, plain, SOLUTION } from "../support/game-table.js";
import { queryPostgres, startPooler } from "../support/postgres-cluster.js";
import * as databases from "../support/scratch-database.js";
import { scratch } from "../support/scratch.js";
import { RELEASES, rowsInBackup } from "../support/stored-rows.js";

const { connect, scratchDatabase } = databases;

async function behindPooler(settings?: string) {
  const direct = await scratchDatabase();
  const pooler = await startPooler(direct, settings);
  onTestFinished(() => pooler.stop());
  return { ...pooler, direct };
}

test("processes that migrate at once through one pooled connection leave no lock, and can restore and back up", async () => {
  const { url, direct } = await behindPooler("default_pool_size = 1");
  await Promise.all([connect(url), connect(url), connect(url)]);
  const locks = `SELECT FROM pg_locks JOIN pg_database d ON d.oid = database
    WHERE locktype = 'advisory' AND datname = current_database()`;
  expect(await queryPostgres(direct, locks)).toEqual([]);
  const [filled, file] = [resolve(RELEASES, "0.1.0/backup.gz"), join(scratch(), "backup")];
  await whetstone(["restore", filled], { env: { DATABASE_URL: url } });
  await whetstone(["backup", file], { env: { DATABASE_URL: url } });
  expect(await rowsInBackup(file)).toMatchObject(await rowsInBackup(filled));
});

test("a bot and a worker judge through the pooler, and leave nothing in its sessions", async () => {
  const { url, log } = await behindPooler();
  const scratchUrl = vi.spyOn(databases, "scratchDatabase").mockResolvedValueOnce(url);
  const table = await gameTable(undefined, { concurrency: 0, now: () => new Date() });
  scratchUrl.mockRestore();
  expect(table.url).toBe(url);
  const worker = whetstone(["worker"], { env: { DATABASE_URL: url, WHETSTONE_JUDGES: "2" } });
  onTestFinished(async () => {
    worker.kill("SIGKILL");
    await worker;
  });
  await table.bot.start();
  await table.openRound();
  for (const user of "abc") await table.say("submit", { code: SOLUTION }, { user });
  const accepted = () => table.replies.filter(({ view }) => plain(view).includes("Accepted"));
  await expect.poll(accepted).toHaveLength(3);
  const leftovers = "SELECT name FROM pg_prepared_statements UNION SELECT pg_listening_channels()";
  for (let turn = 0; turn < 9; turn++) expect(await queryPostgres(url, leftovers)).toEqual([]);
  expect(log()).not.toContain("WARNING");
});

test("news is polled for only behind a pooler", async () => {
  const { url, direct } = await behindPooler();
  const stop = new AbortController();
  const heard = { [url]: 0, [direct]: 0 };
  const shared = [(await connect(direct)).shared, (await connect(url)).shared];
  const listening = [direct, url].map((one, n) => shared[n].listen(() => heard[one]++, stop.signal));
  await expect.poll(() => heard[url] > 2 && heard[direct]).toBe(1);
  stop.abort();
  await Promise.all(listening);
});

test("bots take turns through a pooler, and one that stops gives its turn up", async () => {
  const { url, direct } = await behindPooler();
  const { shared } = await connect(url);
  const holders = [new AbortController(), new AbortController()];
  const take = ({ signal }) => shared.takeTurn({ name: "login", gapMs: 600_000, signal });
  await take(holders[0]);
  const next = take(holders[1]);
  const waiting = () =>
    queryPostgres(
      direct,
      `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`,
    );
  await expect.poll(waiting).toHaveLength(1);
  holders[0].abort();
  await next;
  holders[1].abort();
});

test("PostgreSQL's compiler of plans is off for the bot's own sessions, and untouched in a pooler's", async () => {
  const { url, direct } = await behindPooler();
  const jitOf = async (address) => (await connect(address)).read((client) => client.rows`SHOW jit`);
  expect([await jitOf(direct), await jitOf(url)]).toEqual([[{ jit: "off" }], [{ jit: "on" }]]);
});

test("a turn that is given up while its connection is being made is refused", async () => {
  const silent = createServer().listen(0, "127.0.0.1");
  await once(silent, "listening");
  const stop = new AbortController();
  const config = { host: "127.0.0.1", port: silent.address().port };
  const turn = takeTurn(config, { name: "login", gapMs: 1, signal: stop.signal });
  const [socket] = await once(silent, "connection");
  socket.resume();
  stop.abort();
  await expect(turn).rejects.toThrow(/abort|terminated/i);
  silent.close();
});

test("a private certificate authority gets its cure named, and the cure works", async () => {
  const cwd = scratch();
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out ca.pem";
  await execa("openssl", [...request.split(" "), "-addext", "subjectAltName=IP:127.0.0.1,DNS:localhost"], {
    cwd,
  });
  for (const path of [cwd, join(cwd, "key")]) chmodSync(path, 0o755);
  const { url } = await behindPooler(
    `client_tls_sslmode = require\nclient_tls_key_file = ${cwd}/key\nclient_tls_cert_file = ${cwd}/ca.pem`,
  );
  await expect(connect(`${url}?sslmode=verify-full`)).rejects.toThrow("sslmode=verify-full&sslrootcert=");
  const database = await connect(`${url}?sslmode=verify-full&sslrootcert=${cwd}/ca.pem`);
  expect(await database.read((client) => client.community.count())).toBe(0);
});
