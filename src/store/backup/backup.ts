import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { quote } from "../../game/quote.js";
import { Refusal } from "../../game/refusal.js";
import { readBackup, writeBackup } from "./backup-file.js";
import type { Database } from "../database/database.js";
import { layoutOf } from "./layout.js";
import { hasData, type Page, readTables, replaceTables } from "./tables.js";
import { upgraded } from "./upgrade.js";

export interface Installation {
  database: Database;
  /** What messages call it. */
  databaseName?: string;
  /** The folder of the operator's own challenges. */
  challenges: string;
}

export interface BackupSize {
  rows: number;
  files: number;
}

export async function backUp(
  { database, databaseName = "the database", challenges }: Installation,
  path: string,
): Promise<BackupSize> {
  const refuse = (what: string): Refusal =>
    new Refusal(`${what}; set WHETSTONE_DATA_DIR or DATABASE_URL as the bot has them.`);
  const layout = await database.read((client) => layoutOf(database, client));
  if (!layout) throw refuse(`Whetstone has never used ${databaseName}`);
  if (existsSync(path) && (await holdsRows(path)) && !(await database.read(hasData)))
    throw refuse(`There is no data in ${databaseName}, so the backup in ${path} was kept`);
  const size = { rows: 0, files: 0 };
  await writeBackup(path, layout.migrations, async (add) => {
    await readTables(database, (page) => {
      size.rows += page.rows.length;
      return add(page);
    });
    for (const file of filesIn(challenges)) {
      size.files++;
      await add({ file, base64: readFileSync(join(challenges, file), "base64") });
    }
  });
  return size;
}

/** All or nothing. Without `force`, refuses if the database has data or a challenge's id is taken. */
export async function restoreFrom(
  { database, databaseName = "the database", challenges }: Installation,
  path: string,
  force: boolean,
): Promise<BackupSize> {
  mkdirSync(challenges, { recursive: true });
  const staged = mkdtempSync(join(challenges, ".restoring-"));
  const refuse = (what: string): Refusal =>
    new Refusal(`${what}, and nothing was changed; add --force to replace it.`);
  let progress: Progress = { size: { rows: 0, files: 0 } };
  try {
    const restored = await database.write(async (client) => {
      progress = { size: { rows: 0, files: 0 } };
      if (!force && (await hasData(client))) throw refuse(`There is already data in ${databaseName}`);
      await replaceTables(database, client, unpack(path, staged, progress));
      const taken = readdirSync(staged).find((id) => existsSync(join(challenges, id)));
      if (taken && !force) throw refuse(`The challenge ${taken} is already there`);
      return progress.size;
    });
    for (const id of readdirSync(staged)) {
      rmSync(join(challenges, id), { recursive: true, force: true });
      renameSync(join(staged, id), join(challenges, id));
    }
    return restored;
  } catch (cause) {
    // Only here, since the database must first see the errors that it would retry.
    if (cause instanceof Refusal || !(cause instanceof Error) || !progress.storing) throw cause;
    const reason = (cause as NodeJS.ErrnoException).syscall
      ? cause.message.split(",")[0]
      : cause.message.trim().split("\n").at(-1);
    throw new Refusal(
      `${progress.storing} in ${path} cannot be restored (${reason?.slice(0, 200)}), and nothing was changed.`,
      { cause },
    );
  } finally {
    rmSync(staged, { recursive: true, force: true });
  }
}

interface Progress {
  size: BackupSize;
  /** The part of the backup that is being stored. */
  storing?: string;
}

/** Gives the pages of rows, and writes the files into `folder` as they pass. */
async function* unpack(path: string, folder: string, progress: Progress): AsyncGenerator<Page> {
  for await (const entry of readBackup(path)) {
    if ("table" in entry) {
      progress.storing = `The table ${entry.table}`;
      progress.size.rows += entry.rows.length;
      yield upgraded(entry);
    } else {
      progress.storing = `The file ${quote(entry.file)}`;
      progress.size.files++;
      mkdirSync(dirname(join(folder, entry.file)), { recursive: true });
      writeFileSync(join(folder, entry.file), entry.base64, "base64");
    }
    progress.storing = undefined;
  }
}

/** Last night's backup may be replaced, but not the database or anything else named by mistake. */
async function holdsRows(path: string): Promise<boolean> {
  const entries = readBackup(path);
  const { value: first } = await entries.next().catch(() => {
    throw new Refusal(`${path} is already there and is not a backup; choose another name.`);
  });
  await entries.return();
  return typeof first === "object" && "table" in first;
}

/** Work in progress has a name that starts with a dot, and is left out. A linked challenge is taken along. */
function filesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith(".")) : [];
  const kindOf = (path: string): ReturnType<typeof statSync> =>
    statSync(join(folder, path), { throwIfNoEntry: false });
  return names
    .flatMap((name) =>
      kindOf(name)?.isDirectory()
        ? readdirSync(join(folder, name), { recursive: true, encoding: "utf8" }).map((inner) =>
            join(name, inner),
          )
        : [name],
    )
    .filter((path) => kindOf(path)?.isFile())
    .sort();
}
