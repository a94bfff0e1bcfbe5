import type { Prisma } from "../generated/client.js";
import type { PlainSql } from "./plain-sql.js";
import type { SharedQueue } from "./postgres/shared-queue.js";
import { PATIENCE_MS } from "./retry.js";

export type Client = Prisma.TransactionClient & PlainSql;

export const CLIENT_OPTIONS = {
  // Any other format takes a stack trace on every query.
  errorFormat: "minimal",
  // A backup or a restore is one transaction, however large. Prisma also gathers reads made at the same moment into
  // a transaction of its own, which would wait only 2 s to start.
  transactionOptions: { maxWait: PATIENCE_MS, timeout: 6 * 60 * 60_000 },
} as const;

export interface Opening {
  /** Creates and migrates nothing, so the tables may be an older release's, or not be there. */
  asItIs?: boolean;
}

/** The only way to the Prisma client. `work` may run more than once, and must not call back in here. */
export interface Database {
  /** Sees everything as of one moment, however many statements it takes, and holds up no other process. */
  read<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** A `read` of one statement, spared a transaction. Prisma takes a further statement for each relation that it gives. */
  readOne<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** One transaction, as if no other ran beside it, and on disk when it resolves. */
  write<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** A `write` that is kept apart only from others of its kind, so that it waits for no verdict and undoes none. */
  intake<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** Statements that are each safe to repeat, and check again whatever was read before. They are spared a transaction. */
  writeOne<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** A `write` that deletes what nobody may read again. On SQLite, the next `wipe` rebuilds the file for it. */
  erase<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** Takes deleted data out of SQLite's files, and drops their lapsed copies; PostgreSQL's are its server's. False if some is left for a later call. */
  wipe(): Promise<boolean>;
  /** A `read` whose `work` runs only once. */
  snapshot<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** On PostgreSQL: how submissions reach workers in other processes, and news of verdicts comes back. */
  shared?: SharedQueue;
  close(): Promise<void>;
}
