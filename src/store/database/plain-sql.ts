import { join, type Sql, sqltag } from "@prisma/client/runtime/client";
import {
  type ArgType,
  type ColumnType,
  ColumnTypeEnum,
  isDriverAdapterError,
  type SqlQuery,
  type SqlQueryable,
} from "@prisma/driver-adapter-utils";
import type { Prisma } from "../generated/client.js";

/**
 * Statements that go straight to Prisma's driver adapter, on the same connection and in the same transaction as its
 * client, which costs far more for each call than the database does. Values are bound, and may be `Prisma.sql` fragments.
 */
export interface PlainSql {
  /** Whole numbers come as numbers, however they were computed. SQLite knows a date or a boolean only in a stored column. */
  rows<Row>(strings: TemplateStringsArray, ...values: unknown[]): Promise<Row[]>;
  /** Gives how many rows it changed. */
  change(strings: TemplateStringsArray, ...values: unknown[]): Promise<number>;
}

/** `IN`, for a list that may be empty. */
export function oneOf(column: Sql, values: readonly unknown[]): Sql {
  return values.length > 0 ? sqltag`${column} IN (${join(values)})` : sqltag`FALSE`;
}

/** These few statements come again and again, so they are worth preparing. */
export function isPlain(query: SqlQuery): boolean {
  return "plain" in query;
}

/** The client, with plain SQL through `driver`, which must be what that client itself uses. */
export function withPlainSql(client: object, driver: SqlQueryable): Prisma.TransactionClient & PlainSql {
  const plain: Partial<Record<string | symbol, unknown>> = { ...plainSql(driver) };
  return new Proxy(client, {
    get: (target, name) =>
      Object.hasOwn(plain, name) ? plain[name] : (Reflect.get(target, name) as unknown),
  }) as Prisma.TransactionClient & PlainSql;
}

const ANY: ArgType = { scalarType: "unknown", arity: "scalar" };

const READERS: Partial<Record<ColumnType, (value: unknown) => unknown>> = {
  [ColumnTypeEnum.Int64]: Number,
  [ColumnTypeEnum.Boolean]: Boolean,
  [ColumnTypeEnum.DateTime]: (value) => new Date(value as string),
  [ColumnTypeEnum.Json]: (value) => JSON.parse(value as string) as unknown,
};

function plainSql(driver: SqlQueryable): PlainSql {
  function queryOf(strings: TemplateStringsArray, values: unknown[]): SqlQuery & { plain: true } {
    const statement = sqltag(strings, ...values);
    const sql = driver.provider === "sqlite" ? statement.sql : statement.text;
    return { plain: true, sql, args: statement.values, argTypes: statement.values.map(() => ANY) };
  }
  return {
    async rows<Row>(strings: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
      const { columnNames, columnTypes, rows } = await driver
        .queryRaw(queryOf(strings, values))
        .catch(explain);
      const readers = columnTypes.map((type) => READERS[type]);
      return rows.map((cells) => {
        const row: Record<string, unknown> = {};
        columnNames.forEach((name, place) => {
          const [cell, read] = [cells[place], readers[place]];
          row[name] = read && cell !== null ? read(cell) : cell;
        });
        return row as Row;
      });
    },
    change: (strings, ...values) => driver.executeRaw(queryOf(strings, values)).catch(explain),
  };
}

/** The adapter's message is only the kind of error. */
function explain(error: unknown): never {
  if (error instanceof Error && isDriverAdapterError(error))
    error.message += `: ${error.cause.originalMessage}`;
  throw error;
}
