import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Refusal } from "../game/refusal.js";
import { Boards } from "./boards.js";
import { Corrections } from "./corrections.js";
import { Deliveries } from "./deliveries.js";
import { HeldCode } from "./held-code.js";
import { Hints } from "./hints.js";
import { Members } from "./members.js";
import { Queue } from "./queue.js";
import { Records } from "./records.js";
import { Rounds } from "./rounds.js";
import { Schedules } from "./schedules.js";
import { Solutions } from "./solutions.js";
import { Seasons } from "./seasons.js";
import { openSqlite } from "./sqlite.js";
import { Streaks } from "./streaks.js";
import { Submissions } from "./submissions.js";
import { Teams } from "./teams.js";

export interface Store {
  members: Members;
  schedules: Schedules;
  rounds: Rounds;
  hints: Hints;
  heldCode: HeldCode;
  submissions: Submissions;
  solutions: Solutions;
  queue: Queue;
  boards: Boards;
  streaks: Streaks;
  teams: Teams;
  records: Records;
  corrections: Corrections;
  seasons: Seasons;
  deliveries: Deliveries;
  close(): Promise<void>;
}

/** Opens the database at `file:PATH`, creating and migrating it as needed. */
export async function openStore(databaseUrl: string): Promise<Store> {
  const database = await openSqlite(sqlitePath(databaseUrl));
  return {
    members: new Members(database),
    schedules: new Schedules(database),
    rounds: new Rounds(database),
    heldCode: new HeldCode(database),
    hints: new Hints(database),
    submissions: new Submissions(database),
    solutions: new Solutions(database),
    queue: new Queue(database),
    boards: new Boards(database),
    streaks: new Streaks(database),
    teams: new Teams(database),
    corrections: new Corrections(database),
    records: new Records(database),
    seasons: new Seasons(database),
    deliveries: new Deliveries(database),
    close: () => database.close(),
  };
}

function sqlitePath(url: string): string {
  if (url.startsWith("file:///")) return fileURLToPath(url);
  if (/^file:./.test(url)) return resolve(url.slice("file:".length));
  // The address is not repeated, since it may hold a password.
  throw new Refusal("DATABASE_URL must name a SQLite file, as in file:/var/lib/whetstone/whetstone.db.");
}
