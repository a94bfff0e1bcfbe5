import { statSync } from "node:fs";
import { dirname } from "node:path";
import Sqlite from "better-sqlite3";
import pLimit from "p-limit";
import { Refusal } from "../../../game/refusal.js";
import { CLIENT_OPTIONS, type Client, type Database, type Opening } from "../database.js";
import { PrismaClient } from "../../generated/client.js";
import { withPlainSql } from "../plain-sql.js";
import { createPrivately, makeFolder } from "../private-file.js";
import { retrying } from "../retry.js";
import { SqliteDriver } from "./driver.js";
import { migrateSqlite } from "./migrations.js";
import { dropOldCopies } from "./upgrade-copies.js";
import { Wiper } from "./wiper.js";

export async function openSqlite(path: string, { asItIs }: Opening = {}): Promise<Database> {
  await (asItIs ? findFile(path) : prepareFile(path));
  // SQLite's own wait for another process would block the event loop, so `whenFree` waits instead.
  const adapter = new SqliteDriver({ url: `file:${path}`, timeout: 0 });
  const prisma = new PrismaClient({ adapter, ...CLIENT_OPTIONS });
  // The adapter has one connection: a statement run during someone else's transaction would join it, see
  // its unfinished writes, and vanish with its rollback. So everything takes this lock.
  const lock = pLimit(1);
  await prisma.$connect();
  const within = (client: object): Client => withPlainSql(client, adapter.connected());
  const outside = within(prisma);
  const alone: Database["readOne"] = (work) => lock(() => whenFree(() => work(outside)));
  const write: Database["write"] = (work) =>
    lock(() =>
      whenFree(() =>
        prisma.$transaction(async (client) => {
          // Takes the file's write lock before reading. The adapter would hang after a BEGIN IMMEDIATE that failed.
          await outside.change`DELETE FROM _prisma_migrations WHERE 0`;
          return work(within(client));
        }),
      ),
    );
  const view: Database["read"] = (work) => prisma.$transaction((client) => work(within(client)));
  const wiper = new Wiper(path);
  const database: Database = {
    read: (work) => lock(() => whenFree(() => view(work))),
    readOne: alone,
    writeOne: alone,
    write,
    intake: write,
    erase: (work) =>
      database.write(async (client) => {
        await wiper.oweRebuild(client);
        return work(client);
      }),
    wipe: () => alone((client) => wiper.wipe(client)).finally(() => dropOldCopies(path)),
    snapshot: (work) => lock(() => view(work)),
    close: () => lock(() => prisma.$disconnect()),
  };
  // In WAL mode the default leaves commits unsynced.
  await alone((client) => client.$executeRaw`PRAGMA synchronous = FULL`);
  await alone((client) => client.$queryRaw`PRAGMA secure_delete = ON`);
  return database;
}

async function prepareFile(path: string): Promise<void> {
  try {
    makeFolder(dirname(path));
    createPrivately(path);
    await whenFree(async () => migrateSqlite(path));
    dropOldCopies(path);
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new Refusal(`The database ${path} cannot be opened for writing (${error.message}).`, {
      cause: error,
    });
  }
}

async function findFile(path: string): Promise<void> {
  try {
    statSync(path);
    await whenFree(async () => {
      const sqlite = new Sqlite(path, { fileMustExist: true, timeout: 0 });
      try {
        sqlite.pragma("schema_version");
      } finally {
        sqlite.close();
      }
    });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new Refusal(
      code === "ENOENT"
        ? `There is no database at ${path}; set WHETSTONE_DATA_DIR or DATABASE_URL as the bot has them.`
        : `The database ${path} cannot be opened (${message}).`,
      { cause },
    );
  }
}

function whenFree<Result>(work: () => Promise<Result>): Promise<Result> {
  return retrying(work, (error) => (isBusy(error) ? 10 : undefined));
}

/** The driver states the code itself; the adapter wraps the driver's error, and Prisma's client the adapter's. */
function isBusy(error: unknown): boolean {
  type Adapted = { cause?: { originalCode?: string } };
  const { code, meta } = error as { code?: string; meta?: { driverAdapterError?: Adapted } };
  const { cause } = meta?.driverAdapterError ?? (error as Adapted);
  return String(cause?.originalCode ?? code).startsWith("SQLITE_BUSY");
}
