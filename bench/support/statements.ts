import Sqlite from "better-sqlite3";
import pg from "pg";

/** From now on, counts the statements that this process gives either database, BEGIN and COMMIT among them. */
export function countingStatements() {
  const statement = Object.getPrototypeOf(new Sqlite(":memory:").prepare("SELECT 1"));
  let statements = 0;
  for (const [owner, method] of [
    [statement, "run"],
    [statement, "all"],
    [pg.Client.prototype, "query"],
  ]) {
    const original = owner[method];
    owner[method] = function (...args) {
      statements++;
      return original.apply(this, args);
    };
  }
  return () => statements;
}
