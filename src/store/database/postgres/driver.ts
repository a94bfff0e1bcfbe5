import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlDriverAdapter, SqlQuery, SqlQueryable, Transaction } from "@prisma/driver-adapter-utils";
import pLimit from "p-limit";
import type pg from "pg";
import { isPlain } from "../plain-sql.js";

/** Lists of each length make a statement of their own, and each connection keeps all that it has prepared. */
const MOST_PREPARED = 300;
/** Never reaches the server: the transaction that is given it answers with a ticket, as its count of changed rows. */
const WHICH = "-- Which transaction is this?";

/** Prisma's adapter, which also lets plain SQL into the transactions that Prisma's client starts through it. */
export class PostgresDriver extends PrismaPg {
  private readonly asked = new Map<number, SqlQueryable>();
  private tickets = 0;

  /** Behind a pooler nothing may be prepared. */
  constructor(pool: pg.Pool, { pooled }: { pooled: boolean }) {
    const names = new Map<string, string>();
    function nameOf(query: SqlQuery): string {
      if (isPlain(query) && !names.has(query.sql) && names.size < MOST_PREPARED)
        names.set(query.sql, `whetstone_${names.size}`);
      return names.get(query.sql) ?? "";
    }
    super(pool, pooled ? {} : { statementNameGenerator: nameOf });
  }

  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const start: SqlDriverAdapter["startTransaction"] = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => this.answering(oneAtATime(await start(level)));
    return adapter;
  }

  /** The transaction that a client of Prisma's is in. */
  async transactionOf(client: { $executeRawUnsafe(sql: string): Promise<number> }): Promise<SqlQueryable> {
    const ticket = await client.$executeRawUnsafe(WHICH);
    const transaction = this.asked.get(ticket);
    if (!transaction) throw new Error("That client is in no transaction");
    this.asked.delete(ticket);
    return transaction;
  }

  private answering(transaction: Transaction): Transaction {
    const execute = transaction.executeRaw.bind(transaction);
    transaction.executeRaw = async (statement) => {
      if (statement.sql !== WHICH) return execute(statement);
      this.asked.set(++this.tickets, transaction);
      return this.tickets;
    };
    return transaction;
  }
}

/** Prisma sends the parts of one query side by side, which pg warns of on a transaction's single connection. */
function oneAtATime(transaction: Transaction): Transaction {
  const inTurn = pLimit(1);
  const [query, execute] = [transaction.queryRaw.bind(transaction), transaction.executeRaw.bind(transaction)];
  transaction.queryRaw = (statement) => inTurn(query, statement);
  transaction.executeRaw = (statement) => inTurn(execute, statement);
  return transaction;
}
