import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { expect, inject, test } from "vitest";
import { diffModels } from "../../scripts/diff-models.js";
import { modelsFor } from "../../scripts/models.js";
import { openDatabase } from "../../src/store/database/open.js";
import { Prisma } from "../../src/store/generated/client.js";
import { missingMigrations } from "../../src/store/database/migrations.js";
import { TABLES } from "../../src/store/backup/tables.js";
import { connect, scratchDatabase } from "../support/scratch-database.js";

const provider = inject("postgres") ? "postgresql" : "sqlite";

test("two processes that migrate at once, and then read and write, lose no update", async () => {
  const url = await scratchDatabase();
  const databases = await Promise.all([connect(url), connect(url)]);
  await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      databases[n % 2].write(async (client) => {
        const seen = await client.community.count();
        await setImmediate();
        await client.community.create({ data: { platform: "slack", externalId: String(seen) } });
      }),
    ),
  );
  expect(await databases[0].read((client) => client.community.count())).toBe(20);
});

test("each of many reads sees one moment, by the client and by plain SQL, whatever another process writes meanwhile", async () => {
  const url = await scratchDatabase();
  const [reader, writer] = [await connect(url), await connect(url)];
  const counts = await Promise.all(
    Array.from({ length: 12 }, (_, n) =>
      reader.read(async (client) => {
        const before = await client.community.count();
        await writer.write((other) =>
          other.community.create({ data: { platform: "slack", externalId: `${n}` } }),
        );
        const [{ total }] = await client.rows`SELECT COUNT(*) AS total FROM "Community"`;
        return [total - before, (await client.community.count()) - before];
      }),
    ),
  );
  expect(counts).toEqual(Array.from({ length: 12 }, () => [0, 0]));
  expect(await reader.readOne((client) => client.community.count())).toBe(12);
});

test("plain SQL shares its transaction with the client, and reads what the client reads", async () => {
  const database = await connect(await scratchDatabase());
  const at = new Date("2027-01-04T09:00:00.123Z");
  const undone = database.write(async (client) => {
    const { id } = await client.community.create({ data: { platform: "slack", externalId: "'; --" } });
    await client.change`UPDATE "Community" SET "nextZoneAt" = ${at}, recaps = ${false} WHERE id = ${id}`;
    await client.worker.create({ data: { id: "w", languages: ["go"], seenAt: at } });
    const stored = { externalId: "'; --", nextZoneAt: at, recaps: false, season: null };
    expect(await client.community.findFirst({ where: { nextZoneAt: at } })).toMatchObject(stored);
    expect(await client.rows`SELECT * FROM "Community", "Worker" WHERE "seenAt" = ${at}`).toMatchObject([
      { ...stored, languages: ["go"] },
    ]);
    throw new Error("Undo it");
  });
  await expect(undone).rejects.toThrow("Undo it");
  expect(await database.read((client) => client.rows`SELECT COUNT(*) AS total FROM "Community"`)).toEqual([
    { total: 0 },
  ]);
});

test("a database from a newer release is refused, untouched", async () => {
  const url = await scratchDatabase();
  const database = await connect(url);
  // Its first migration is renamed, so a runner that carried on would also try to apply that again.
  const [{ name }] = missingMigrations(provider, []);
  await database.write(
    (client) =>
      client.$executeRaw`UPDATE _prisma_migrations SET migration_name = '9999_later' WHERE migration_name = ${name}`,
  );
  const ledger = () =>
    database.read(
      (client) => client.$queryRaw`SELECT id, migration_name FROM _prisma_migrations ORDER BY id`,
    );
  const before = await ledger();
  await expect(openDatabase(url)).rejects.toThrow("newer release");
  expect(await ledger()).toEqual(before);
});

test("the models have no change that lacks a migration", async () => {
  const migrated = readFileSync(`prisma/migrations/${provider}/migrated.prisma`, "utf8");
  const models = modelsFor(provider);
  expect(await diffModels(migrated, models)).toBeUndefined();
  expect(await diffModels(migrated, `${models}\nmodel Extra {\n id Int @id\n}`)).toContain(
    'CREATE TABLE "Extra"',
  );
});

test("the migrations make every column and index of the models", async () => {
  const database = await connect(await scratchDatabase());
  const indexes = {
    sqlite: "SELECT name FROM sqlite_master",
    postgresql: "SELECT indexname::text AS name FROM pg_indexes",
  };
  const made = await database.read((client) => client.$queryRawUnsafe(indexes[provider]));
  const wanted = [...(await diffModels(undefined, modelsFor(provider))).matchAll(/INDEX "(.+?)"/g)].map(
    ([, name]) => name,
  );
  expect(made.map(({ name }) => name)).toEqual(expect.arrayContaining(wanted));
  for (const table of [...Object.keys(TABLES), "worker", "checkpoint"]) {
    expect(await database.read((client) => client[table].findMany())).toEqual([]);
  }
});

test("a backup leaves out no model but the running workers and a cache", () => {
  const models = Object.keys(Prisma.ModelName).map((name) => name[0].toLowerCase() + name.slice(1));
  expect([...Object.keys(TABLES), "worker", "checkpoint"].toSorted()).toEqual(models.toSorted());
});
