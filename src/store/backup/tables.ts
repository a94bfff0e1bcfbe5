import type { Client, Database } from "../database/database.js";
import { layoutOf } from "./layout.js";

/**
 * Every table that holds data, parents first, with the whole-number column that its rows are paged by. `Worker` is
 * left out, since it only says who is running, and so is `Checkpoint`, a cache that goes with its player's row.
 */
export const TABLES = {
  community: "id",
  channel: "id",
  team: "id",
  player: "id",
  schedule: "id",
  round: "id",
  duel: "id",
  duellist: "duelId",
  contest: "id",
  contestant: "contestId",
  raceMessage: "id",
  submission: "id",
  queueEntry: "submissionId",
  hint: "playerId",
  look: "playerId",
  heldCode: "playerId",
  run: "id",
  solve: "submissionId",
  award: "submissionId",
  score: "playerId",
  contribution: "playerId",
  liveBoard: "id",
  role: "id",
  roleGrant: "playerId",
  vote: "playerId",
  delivery: "id",
} as const;

export type Table = keyof typeof TABLES;
export type Row = Record<string, unknown>;
export interface Page {
  table: Table;
  rows: Row[];
}

const PAGE_ROWS = 500;

/** The little that is asked of each of Prisma's differently typed models. */
interface Model {
  fields: object;
  findMany(query: object): Promise<Row[]>;
  createManyAndReturn(query: { data: Row[] }): Promise<unknown>;
  deleteMany(): Promise<unknown>;
}
const modelOf = (client: Client, table: Table): Model => client[table] as unknown as Model;
const ALL = Object.keys(TABLES) as Table[];
const sqlName = (table: Table): string => `${table.charAt(0).toUpperCase()}${table.slice(1)}`;

/** Hands over every row, with the columns that this database has, as of one moment, while others go on writing. */
export function readTables(database: Database, take: (page: Page) => Promise<void>): Promise<void> {
  return database.snapshot(async (client) => {
    const layout = await layoutOf(database, client);
    for (const table of ALL) {
      const [model, key] = [modelOf(client, table), TABLES[table]];
      const fields = Object.keys(model.fields).filter((field) =>
        layout?.columns.has(`${sqlName(table)}.${field}`),
      );
      if (fields.length === 0) continue;
      const select = Object.fromEntries(fields.map((field) => [field, true]));
      for (let after: unknown = -1; after !== undefined; ) {
        const rows = await model.findMany({
          select,
          where: { [key]: { gt: after } },
          orderBy: { [key]: "asc" },
          take: PAGE_ROWS,
        });
        after = rows.length < PAGE_ROWS ? undefined : rows.at(-1)?.[key];
        // The page may end among the rows of one player.
        const rest = after === undefined ? [] : await model.findMany({ select, where: { [key]: after } });
        if (rows.length > 0)
          await take({ table, rows: [...rows.filter((row) => row[key] !== after), ...rest] });
      }
    }
  });
}

export function hasData(client: Client): Promise<boolean> {
  return client.community.findFirst({ select: { id: true } }).then(Boolean);
}

/** Within the caller's transaction, puts these rows in place of all that are there. */
export async function replaceTables(
  database: Database,
  client: Client,
  pages: AsyncIterable<Page>,
): Promise<void> {
  for (const table of ALL.toReversed()) await modelOf(client, table).deleteMany();
  for await (const { table, rows } of pages) {
    // Prisma takes a null in a JSON column only by its absence.
    const data = rows.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)),
    );
    // SQLite stores some values that cannot be read again, so the rows are read back.
    await modelOf(client, table).createManyAndReturn({ data });
  }
  if (!database.shared) return;
  for (const table of ALL.filter((name) => TABLES[name] === "id")) {
    const name = `"${sqlName(table)}"`;
    await client.$executeRawUnsafe(
      `SELECT setval(pg_get_serial_sequence('${name}', 'id'), coalesce(max(id), 0) + 1, false) FROM ${name}`,
    );
  }
  await database.shared.dispatch(client, new Date());
}
