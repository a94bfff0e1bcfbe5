import { statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { execa } from "execa";
import { expect, onTestFinished, test, vi } from "vitest";
import { Refusal } from "../../src/game/refusal.js";
import { openSqlite } from "../../src/store/database/sqlite/sqlite.js";
import { openStore } from "../../src/store/store.js";
import { scratchFile } from "../support/scratch-database.js";

async function open(path = scratchFile()) {
  const database = await openSqlite(path);
  onTestFinished(() => database.close());
  return database;
}

const community = (externalId: string) => ({ data: { platform: "slack" as const, externalId } });

test("each statement is prepared once, which rests on the adapter's private connection", async () => {
  const prepare = vi.spyOn(Sqlite.prototype, "prepare");
  onTestFinished(() => prepare.mockRestore());
  const database = await open();
  const addAndCount = (id: string) =>
    database.write(async (client) => {
      await client.community.create(community(id));
      return client.rows`SELECT COUNT(*) AS total FROM "Community" WHERE "externalId" <= ${id}`;
    });
  prepare.mockClear();
  expect(await addAndCount("a")).toEqual([{ total: 1 }]);
  expect(prepare).toHaveBeenCalled();
  prepare.mockClear();
  expect(await addAndCount("b")).toEqual([{ total: 2 }]);
  expect(prepare).not.toHaveBeenCalled();
});

test("statements made during another's transaction neither see it nor vanish with its rollback", async () => {
  const database = await open();
  let during!: Promise<[number, unknown]>;
  const doomed = database.write(async (client) => {
    await client.community.create(community("doomed"));
    during = Promise.all([
      database.read((other) => other.community.count()),
      // Outside a transaction of its own, this is the statement that the adapter would lose.
      database.read((other) => other.community.create(community("kept"))),
    ]);
    for (let turn = 0; turn < 20; turn++) await setImmediate();
    throw new Error("roll back");
  });
  await expect(doomed).rejects.toThrow("roll back");
  expect((await during)[0]).toBe(0);
  expect(await database.read((client) => client.community.findMany())).toMatchObject([
    { externalId: "kept" },
  ]);
});

test("commits are synced to a file that only its owner can read", async () => {
  const path = scratchFile();
  const database = await open(path);
  expect(await database.read((client) => client.$queryRaw`PRAGMA synchronous`)).toEqual([
    { synchronous: 2n },
  ]);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test("a folder that cannot be made, a file that is no database and another kind of address are refused", async () => {
  const path = scratchFile();
  writeFileSync(path, "not a database, but long enough to be read as the header of one");
  await expect(openStore(`file:${path}/data/whetstone.db`)).rejects.toThrow(Refusal);
  await expect(openStore(`file:${path}`)).rejects.toThrow(/cannot be opened for writing.*not a database/);
  await expect(openStore("mysql:elsewhere")).rejects.toThrow("DATABASE_URL must name a SQLite file");
});

test("a full disk is a clear refusal, harms nothing stored, and is over once there is room", async () => {
  const path = scratchFile();
  const script = `
    import { rmSync, writeFileSync } from "node:fs";
    import { openSqlite } from "./src/store/database/sqlite/sqlite.ts";
    const database = await openSqlite("${path}");
    writeFileSync("${path}.ballast", Buffer.alloc(2 ** 20));
    const add = (n) => database.write((client) => client.community.create({ data: { platform: "slack", externalId: n + "x".repeat(20000) } }));
    let saved = 0;
    try { while (saved < 1000) await add(saved).then(() => saved++); } catch (error) { console.log(error.name, error.message); }
    const count = () => database.read((client) => client.community.count());
    console.log(saved > 0 && saved === await count());
    rmSync("${path}.ballast");
    await add(saved);
    console.log(saved + 1 === await count(), (await database.read((client) => client.$queryRaw\`PRAGMA integrity_check\`))[0].integrity_check);`;
  const smallDisk = ["--dev-bind", "/", "/", "--size", String(3 * 2 ** 20), "--tmpfs", dirname(path)];
  const { stdout } = await execa(
    "bwrap",
    [...smallDisk, process.execPath, "--import", "tsx", "--input-type=module"],
    { input: script },
  );
  expect(stdout).toMatch(/^Refusal The bot's disk is full.*\ntrue\ntrue ok$/);
});
