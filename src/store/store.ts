import { Boards } from "./scoring/boards.js";
import { Careers } from "./scoring/careers.js";
import { Rejudges } from "./submissions/rejudges.js";
import { People } from "./people/people.js";
import { openDatabase } from "./database/open.js";
import { Deliveries } from "./outbox/deliveries.js";
import { Sharded } from "./outbox/sharded.js";
import { HeldCode } from "./submissions/held-code.js";
import { OldCode } from "./submissions/old-code.js";
import { Hints } from "./scoring/hints.js";
import { Members } from "./people/members.js";
import { Names } from "./people/names.js";
import { ShardsHeard } from "./rounds/shards-heard.js";
import type { SharedQueue } from "./database/postgres/shared-queue.js";
import { Queue } from "./submissions/queue.js";
import { Records } from "./scoring/records.js";
import { Disruptions } from "./rounds/disruptions.js";
import { Losses } from "./rounds/losses.js";
import { Zones } from "./rounds/zones.js";
import { Rounds } from "./rounds/rounds.js";
import { RunQueue } from "./submissions/run-queue.js";
import { Runs } from "./submissions/runs.js";
import { Schedules } from "./rounds/schedules.js";
import { Solutions } from "./scoring/solutions.js";
import { Activity } from "./scoring/activity.js";
import { Seasons } from "./scoring/seasons.js";
import { Streaks } from "./scoring/streaks.js";
import { Submissions } from "./submissions/submissions.js";
import { Teams } from "./people/teams.js";
import { Reminders } from "./people/reminders.js";
import { Recaps } from "./scoring/recaps.js";
import { RoleGrants } from "./people/role-grants.js";
import { Roles } from "./people/roles.js";
import { LiveBoards } from "./scoring/live-boards.js";
import { Contestants } from "./contests/contestants.js";
import { ContestRecords } from "./contests/records.js";
import { Contests } from "./contests/contests.js";
import { DuelBoards } from "./duels/boards.js";
import { Duels } from "./duels/duels.js";
import { Invitations } from "./duels/invitations.js";
import { RaceMessages } from "./races/messages.js";
import { Races } from "./races/races.js";

export interface Store {
  members: Members;
  names: Names;
  schedules: Schedules;
  rounds: Rounds;
  disruptions: Disruptions;
  losses: Losses;
  zones: Zones;
  hints: Hints;
  heldCode: HeldCode;
  oldCode: OldCode;
  submissions: Submissions;
  solutions: Solutions;
  queue: Queue;
  runs: Runs;
  runQueue: RunQueue;
  boards: Boards;
  streaks: Streaks;
  careers: Careers;
  teams: Teams;
  records: Records;
  people: People;
  rejudges: Rejudges;
  activity: Activity;
  seasons: Seasons;
  reminders: Reminders;
  recaps: Recaps;
  roles: Roles;
  roleGrants: RoleGrants;
  liveBoards: LiveBoards;
  races: Races;
  raceMessages: RaceMessages;
  duels: Duels;
  invitations: Invitations;
  duelBoards: DuelBoards;
  contests: Contests;
  contestRecords: ContestRecords;
  contestants: Contestants;
  deliveries: Deliveries;
  sharded: Sharded;
  shardsHeard: ShardsHeard;
  /** On PostgreSQL only. */
  shared?: SharedQueue;
  close(): Promise<void>;
}

/** Opens a SQLite or PostgreSQL database, creating and migrating it as needed. */
export async function openStore(databaseUrl: string): Promise<Store> {
  const database = await openDatabase(databaseUrl);
  return {
    members: new Members(database),
    names: new Names(database),
    schedules: new Schedules(database),
    rounds: new Rounds(database),
    disruptions: new Disruptions(database),
    losses: new Losses(database),
    zones: new Zones(database),
    heldCode: new HeldCode(database),
    oldCode: new OldCode(database),
    hints: new Hints(database),
    submissions: new Submissions(database),
    solutions: new Solutions(database),
    queue: new Queue(database),
    runs: new Runs(database),
    runQueue: new RunQueue(database),
    boards: new Boards(database),
    streaks: new Streaks(database),
    careers: new Careers(database),
    teams: new Teams(database),
    people: new People(database),
    rejudges: new Rejudges(database),
    records: new Records(database),
    activity: new Activity(database),
    seasons: new Seasons(database),
    reminders: new Reminders(database),
    recaps: new Recaps(database),
    roles: new Roles(database),
    roleGrants: new RoleGrants(database),
    liveBoards: new LiveBoards(database),
    races: new Races(database),
    raceMessages: new RaceMessages(database),
    duels: new Duels(database),
    invitations: new Invitations(database),
    duelBoards: new DuelBoards(database),
    contests: new Contests(database),
    contestRecords: new ContestRecords(database),
    contestants: new Contestants(database),
    deliveries: new Deliveries(database),
    sharded: new Sharded(database),
    shardsHeard: new ShardsHeard(database),
    shared: database.shared,
    close: () => database.close(),
  };
}
