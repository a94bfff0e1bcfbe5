import type { Prisma } from "./generated/client.js";
import type { SharedQueue } from "./postgres/shared-queue.js";

export type Client = Prisma.TransactionClient;

/** The only way to the Prisma client. `work` may run more than once, and must not call back in here. */
export interface Database {
  read<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** One transaction, as if no other ran beside it, and on disk when it resolves. */
  write<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** Reads everything as of one moment, and holds up no other process. `work` runs once. */
  snapshot<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** On PostgreSQL: how submissions reach workers in other processes, and news of verdicts comes back. */
  shared?: SharedQueue;
  close(): Promise<void>;
}
