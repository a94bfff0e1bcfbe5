import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import type { SqlQueryable } from "@prisma/driver-adapter-utils";
import type Sqlite from "better-sqlite3";

/** Lists of each length make a statement of their own, so there is no end to them. */
const MOST_STATEMENTS = 500;

/** As much of a statement as Prisma's adapter uses. */
interface Bound {
  reader: boolean;
  run(): Sqlite.RunResult;
  columns(): Sqlite.ColumnDefinition[];
  raw(): { all(): unknown[] };
}

type Prepared = Pick<Bound, "run"> & { bind(values: unknown[]): Bound };

/** Prisma's adapter, but it prepares each statement only once. For that it reaches the adapter's private connection. */
export class SqliteDriver extends PrismaBetterSqlite3 {
  private adapter: SqlQueryable | undefined;

  override async connect(): ReturnType<PrismaBetterSqlite3["connect"]> {
    const adapter = await super.connect();
    const connection = Reflect.get(adapter, "client") as Sqlite.Database;
    const prepareAnew = connection.prepare.bind(connection);
    const statements = new Map<string, Prepared>();
    Reflect.set(connection, "prepare", (sql: string): Prepared => {
      const statement = statements.get(sql) ?? reusable(prepareAnew(sql));
      if (statements.size >= MOST_STATEMENTS) statements.clear();
      statements.set(sql, statement);
      return statement;
    });
    this.adapter = adapter;
    return adapter;
  }

  /** It has one connection, so what runs on it joins any open transaction. */
  connected(): SqlQueryable {
    if (!this.adapter) throw new Error("SQLite is not connected");
    return this.adapter;
  }
}

/** A statement's own `bind` can be called only once. */
function reusable(statement: Sqlite.Statement): Prepared {
  const { reader } = statement;
  const columns = reader ? statement.raw().columns() : [];
  return {
    run: () => statement.run(),
    bind: (values) => ({
      reader,
      run: () => statement.run(values),
      columns: () => columns,
      raw: () => ({ all: () => statement.all(values) }),
    }),
  };
}
