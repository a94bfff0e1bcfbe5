import pLimit from "p-limit";
import pg from "pg";
import { Refusal } from "../../../game/refusal.js";
import { CLIENT_OPTIONS, type Client, type Database, type Opening } from "../database.js";
import { PrismaClient } from "../../generated/postgresql/client.js";
import { withPlainSql } from "../plain-sql.js";
import { retrying, wordsOf } from "../retry.js";
import { isUnknownAuthority } from "./certificates.js";
import { PostgresDriver } from "./driver.js";
import { migratePostgres } from "./migrations.js";
import { isPooled } from "./pooler.js";
import { SharedQueue } from "./shared-queue.js";

type Level = "Serializable" | "RepeatableRead" | "ReadCommitted";
/** Of the pool's ten connections, so that slow reads leave some to submissions and verdicts. */
const MOST_READS = 5;
const INTAKE_LOCK = 72707370;

const CONFLICT = /\b(P2034|40001|40P01|TransactionWriteConflict)\b|could not serialize/;
const OUTAGE =
  /\b(P1001|P1017|DatabaseNotReachable|ConnectionClosed|57P0[123]|08\d{3}|ECONNREFUSED|ECONNRESET|EHOSTUNREACH|ETIMEDOUT|EPIPE|ENOENT)\b|Connection terminated|connection error|not queryable|timeout exceeded when trying to connect/;

export async function openPostgres(connectionString: string, { asItIs }: Opening = {}): Promise<Database> {
  const settings = { connectionString, max: 10, connectionTimeoutMillis: 10_000, keepAlive: true };
  // oxlint-disable-next-line typescript/no-misused-promises -- The pool awaits it, whatever its types say.
  const pool = new pg.Pool({ ...settings, onConnect: prepareSession });
  // A lost connection fails whatever uses it next, which is where it is dealt with.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  let pooled: boolean;
  try {
    const client = await pool.connect();
    pooled = await isPooled(client).finally(() => client.release());
    if (!asItIs) await migratePostgres(pool);
  } catch (error) {
    await pool.end();
    if (error instanceof Refusal) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const cure = isUnknownAuthority(error)
      ? " For a private certificate authority, give its file in the address: ?sslmode=verify-full&sslrootcert=/path/to/ca.pem"
      : "";
    throw new Refusal(
      `The PostgreSQL database in DATABASE_URL cannot be opened (${message || code}).${cure}`,
      {
        cause: error,
      },
    );
  }

  const driver = new PostgresDriver(pool, { pooled });
  const prisma = new PrismaClient({ adapter: driver, ...CLIENT_OPTIONS });
  // Both clients come from the same models, and differ only in extras that the store does not use.
  const outside = withPlainSql(prisma, await driver.connect());
  const transaction = <Result>(level: Level, work: (client: Client) => Promise<Result>): Promise<Result> =>
    prisma.$transaction(async (client) => work(withPlainSql(client, await driver.transactionOf(client))), {
      isolationLevel: level,
    });
  // A process's own writes would only conflict with each other, so they take turns.
  const [writes, intakes, reads] = [pLimit(1), pLimit(1), pLimit(MOST_READS)];
  const snapshot: Database["snapshot"] = (work) => reads(() => transaction("RepeatableRead", work));
  const alone: Database["readOne"] = (work) => retrying(() => work(outside), waitAfter);
  const write: Database["write"] = (work) =>
    writes(() => retrying(() => transaction("Serializable", work), waitAfter));
  const intake: Database["intake"] = (work) =>
    transaction("ReadCommitted", async (client) => {
      await client.change`SELECT pg_advisory_xact_lock(${INTAKE_LOCK})`;
      return work(client);
    });
  return {
    read: (work) => retrying(() => snapshot(work), waitAfter),
    readOne: alone,
    writeOne: alone,
    write,
    intake: (work) => intakes(() => retrying(() => intake(work), waitAfter)),
    erase: write,
    wipe: async () => true,
    snapshot,
    shared: new SharedQueue(pool, pooled),
    async close() {
      await intakes(() => {});
      await writes(async () => {
        await prisma.$disconnect();
        await pool.end();
      });
    },
  };
}

/**
 * A prepared statement's plan supposes that a range of times holds a third of its table. With a long past that passes the
 * cost at which PostgreSQL compiles the plan to machine code, anew for each run, which takes many times the query's time.
 */
async function prepareSession(client: pg.ClientBase): Promise<void> {
  if (!(await isPooled(client))) await client.query("SET jit = off");
}

function waitAfter(error: unknown): number | undefined {
  const words = wordsOf(error);
  if (CONFLICT.test(words)) return 20;
  return OUTAGE.test(words) ? 400 : undefined;
}
