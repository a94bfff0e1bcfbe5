import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { DateTime } from "luxon";
import { hasStarted, letterOf } from "../../../game/contest.js";
import { Refusal } from "../../../game/refusal.js";
import { type Cell, isWrongTry, penaltyOf } from "../../../game/scoreboard.js";
import type { Contest } from "../../../store/contests/contest.js";
import type { TryRecord } from "../../../store/contests/records.js";
import type { Command } from "../../command.js";
import { type Row, rowsOf } from "../../contests/board.js";
import { CONTEST_OPTION, findContest, SUGGEST_CONTEST } from "../../contests/find.js";
import { fieldSize } from "../../contests/views.js";
import { csvFile, csvNote } from "../../csv.js";
import type { Attachment } from "../../view.js";
import { bold, note, show, text } from "../../views/blocks.js";
import { count } from "../../views/wording.js";

const MOST_SUBMISSIONS = 100_000;
/** Leaves the standings room within Discord's 10 MB. */
const MOST_PLAIN_BYTES = 8_000_000;

const STATUS_WORDS = {
  final: "The result is final.",
  provisional: "The result is provisional, and not frozen: keep it from the participants.",
  cancelled: "The contest was cancelled; this is how it stood.",
};

interface Sheet {
  contest: Contest;
  status: keyof typeof STATUS_WORDS;
  rows: Row[];
}

export const contestExport: Command = {
  name: "contest export",
  description: "Download a contest's standings and submissions as CSV",
  adminOnly: true,
  options: [{ ...CONTEST_OPTION, description: "A contest's name; the running or latest one if left out" }],
  suggest: SUGGEST_CONTEST,
  async run(call) {
    const { store, member, at } = call;
    const found = await findContest(call, (one) => hasStarted(one, at));
    if (!hasStarted(found, at))
      throw new Refusal(
        `That contest ${found.cancelledAt ? "never started" : "has not started"}, so it has nothing to export.`,
      );
    const rejudging = await store.contestRecords.awaitsVerdicts(found.id);
    const field = await store.contestants.field(found.id, at);
    const { contest } = field;
    const tries = await store.contestRecords.tries(contest.id, MOST_SUBMISSIONS);
    const status = contest.cancelledAt
      ? "cancelled"
      : contest.finalAt && !rejudging
        ? "final"
        : "provisional";
    const sheet: Sheet = { contest, status, rows: rowsOf(field, { phase: "final", seesAll: true }) };
    const submissions = await submissionsFile(sheet, tries, member.zone);
    const isLarge = submissions.bytes.length > MOST_PLAIN_BYTES;
    return show({
      blocks: [
        text(
          "Exported ",
          bold(contest.name),
          `: ${fieldSize(field)} and ${count(tries.length, "submission")}. ${STATUS_WORDS[status]}`,
        ),
        ...(tries.length === MOST_SUBMISSIONS && field.tries.length > tries.length
          ? [text(`Those are the first of ${field.tries.length}; the standings count them all.`)]
          : []),
        ...(isLarge
          ? [note("The submissions are too many for a plain file, so they are packed with gzip.")]
          : []),
        csvNote(member.zone),
      ],
      files: [
        await standingsFile(sheet),
        isLarge
          ? { name: `${submissions.name}.gz`, bytes: await promisify(gzip)(submissions.bytes) }
          : submissions,
      ],
    });
  },
};

/** Only a-z, digits and hyphens come from the contest's name. */
function fileName({ contest, status }: Sheet, what: string): string {
  const words = contest.name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .slice(0, 40)
    .match(/[a-z\d]+/g);
  return `${["contest", contest.id, ...(words ?? []), what, ...(status === "final" ? [] : [status])].join("-")}.csv`;
}

/** A spreadsheet would round an id that is all digits. */
function idOf({ platform }: Contest, userId: string): string {
  return `${platform}:${userId}`;
}

function csvOf(name: string, headers: string[], rows: unknown[][]): Promise<Attachment> {
  const keyed = <Value>(values: Value[]): Record<string, Value> =>
    Object.fromEntries(values.map((value, place) => [`column${place}`, value]));
  return csvFile(name, rows.map(keyed), keyed(headers));
}

function standingsFile(sheet: Sheet): Promise<Attachment> {
  const { contest, status, rows } = sheet;
  const headers = [
    "rank",
    ...(contest.teams ? ["team", "members", "user_ids"] : ["name", "user_id"]),
    "solved",
    "penalty",
    ...contest.challengeIds.flatMap((id, place) =>
      ["minute", "wrong", "pending", "penalty"].map((fact) => `${letterOf(place)}_${id}_${fact}`),
    ),
    "status",
  ];
  const lines = rows.map(({ rank, entrant: { name, members }, solved, penalty, cells }) => [
    rank,
    name,
    ...(contest.teams
      ? [members.map((one) => `${one.name}${one.withdrawn ? " (left)" : ""}`).join(", ")]
      : []),
    members.map(({ userId }) => idOf(contest, userId)).join(", "),
    solved,
    penalty,
    ...cells.flatMap((cell) => [cell.solve?.minute, cell.wrong, cell.pending, penaltyOf(cell)]),
    status,
  ]);
  return csvOf(fileName(sheet, "standings"), headers, lines);
}

function submissionsFile(sheet: Sheet, tries: TryRecord[], zone: string): Promise<Attachment> {
  const { contest, rows } = sheet;
  const rowOf = new Map(rows.flatMap((row) => row.entrant.playerIds.map((id) => [id, row])));
  const headers = [
    "submission",
    "arrived",
    "minute",
    "name",
    "user_id",
    ...(contest.teams ? ["team"] : []),
    "letter",
    "challenge",
    "language",
    "verdict",
    "counts_as",
  ];
  const lines = tries.map((one) => {
    const place = contest.challengeIds.indexOf(one.challengeId);
    const row = rowOf.get(one.playerId);
    return [
      one.id,
      DateTime.fromJSDate(one.arrivedAt, { zone }).toFormat("yyyy-MM-dd HH:mm:ss"),
      Math.floor((+one.arrivedAt - +contest.startsAt) / 60_000),
      one.player.name,
      idOf(contest, one.player.externalId),
      ...(contest.teams ? [row?.entrant.name] : []),
      letterOf(place),
      one.challengeId,
      one.language,
      one.verdict ?? "pending",
      effectOf(one, row?.cells[place]),
    ];
  });
  return csvOf(fileName(sheet, "submissions"), headers, lines);
}

/** What a try adds to the board. It has no cell if its author is not on it. */
function effectOf({ id, arrivedAt, verdict }: TryRecord, cell: Cell | undefined): string {
  if (!cell) return "not_on_board";
  const { solve } = cell;
  if (solve?.submissionId === id) return "solve";
  if (solve && (+arrivedAt - +solve.arrivedAt || id - solve.submissionId) > 0) return "after_solve";
  if (verdict === null) return "pending";
  return isWrongTry(verdict) ? "wrong_try" : "free";
}
