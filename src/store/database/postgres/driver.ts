import { PrismaPg } from "@prisma/adapter-pg";
import type {
  IsolationLevel,
  SqlDriverAdapter,
  SqlQuery,
  SqlQueryable,
  Transaction,
} from "@prisma/driver-adapter-utils";
import pLimit from "p-limit";
import type pg from "pg";
import { isPlain } from "../plain-sql.js";

/** Lists of each length make a statement of their own, and each connection keeps all that it has prepared. */
const MOST_PREPARED = 300;

/** Prisma's adapter, which also lets plain SQL into the transactions that Prisma's client starts through it. */
export class PostgresDriver extends PrismaPg {
  private readonly latest = new Map<IsolationLevel | undefined, SqlQueryable>();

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
    adapter.startTransaction = async (level) => {
      const transaction = oneAtATime(await start(level));
      this.latest.set(level, transaction);
      return transaction;
    };
    return adapter;
  }

  /** The one that has just begun. Those of one level must therefore take turns. */
  transactionAt(level: IsolationLevel): SqlQueryable {
    const transaction = this.latest.get(level);
    if (!transaction) throw new Error(`No transaction has begun at ${level}`);
    this.latest.delete(level);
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
