import type { Prisma } from "./generated/client.js";

export type Client = Prisma.TransactionClient;

/** The only way to the Prisma client. `work` may run more than once, and must not call back in here. */
export interface Database {
  read<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  /** One transaction, on disk when it resolves. */
  write<Result>(work: (client: Client) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
