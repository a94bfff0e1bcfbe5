import { readFileSync, statSync, writeFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { expect, onTestFinished, test } from "vitest";
import { diffModels } from "../../scripts/diff-models.js";
import { Refusal } from "../../src/game/refusal.js";
import { openSqlite } from "../../src/store/sqlite.js";
import { openStore } from "../../src/store/store.js";
import { scratchDatabase } from "../support/scratch-database.js";

async function open(path = scratchDatabase()) {
  const database = await openSqlite(path);
  onTestFinished(() => database.close());
  return database;
}

const community = (externalId: string) => ({ data: { platform: "slack" as const, externalId } });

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

test("two connections that read and then write lose no update", async () => {
  const path = scratchDatabase();
  const databases = [await open(path), await open(path)];
  await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      databases[n % 2]!.write(async (client) => {
        const seen = await client.community.count();
        await setImmediate();
        await client.community.create(community(String(seen)));
      }),
    ),
  );
  expect(await databases[0]!.read((client) => client.community.count())).toBe(20);
});

test("commits are synced to a file that only its owner can read", async () => {
  const path = scratchDatabase();
  const database = await open(path);
  expect(await database.read((client) => client.$queryRaw`PRAGMA synchronous`)).toEqual([
    { synchronous: 2n },
  ]);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test("a folder that cannot be made, a file that is no database and another kind of address are refused", async () => {
  const path = scratchDatabase();
  writeFileSync(path, "not a database, but long enough to be read as the header of one");
  await expect(openStore(`file:${path}/data/whetstone.db`)).rejects.toThrow(Refusal);
  await expect(openStore(`file:${path}`)).rejects.toThrow(/cannot be opened for writing.*not a database/);
  await expect(openStore("mysql:elsewhere")).rejects.toThrow("DATABASE_URL must name a SQLite file");
});

test("a database from a newer release is refused", async () => {
  const path = scratchDatabase();
  await (await openSqlite(path)).close();
  new Sqlite(path)
    .exec("INSERT INTO _prisma_migrations (id, checksum, migration_name) VALUES ('x', 'x', '9999_later')")
    .close();
  await expect(openSqlite(path)).rejects.toThrow("newer release");
});

test("the models have no change that lacks a migration", async () => {
  const migrated = readFileSync("prisma/migrations/sqlite/migrated.prisma", "utf8");
  const models = readFileSync("prisma/schema.prisma", "utf8");
  expect(await diffModels(migrated, models)).toBeUndefined();
  expect(await diffModels(migrated, `${models}\nmodel Extra {\n id Int @id\n}`)).toContain(
    'CREATE TABLE "Extra"',
  );
});
