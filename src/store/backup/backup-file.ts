import { constants } from "node:buffer";
import { once } from "node:events";
import { createReadStream, createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import * as z from "zod";
import { Refusal } from "../../game/refusal.js";
import { missingMigrations } from "../database/migrations.js";
import { TABLES, type Table } from "./tables.js";

/** A backup is gzipped JSON lines: a header, pages of rows, the operator's challenge files, and an end mark. */
const header = z.object({ whetstone: z.literal("backup"), format: z.int(), migrations: z.array(z.string()) });
const FORMAT = 1;

const entry = z.union([
  z.object({
    table: z.enum(Object.keys(TABLES) as Table[]),
    rows: z.array(z.record(z.string(), z.unknown())),
  }),
  z.object({ file: z.string().refine(staysInside), base64: z.base64() }),
  z.object({ end: z.literal(true) }),
]);
export type BackupEntry = Exclude<z.output<typeof entry>, { end: true }>;

/** No backup holds a hidden challenge, since that is work in progress, nor a name that no file can have. */
function staysInside(path: string): boolean {
  return !/^\.|[\0\p{Cs}]/u.test(path) && path.split("/").every((part) => !["", ".", ".."].includes(part));
}

/** The file gets its name only when it is whole and on disk. */
export async function writeBackup(
  path: string,
  migrations: string[],
  fill: (add: (one: BackupEntry) => Promise<void>) => Promise<void>,
): Promise<void> {
  const draft = `${path}.${process.pid}.partial`;
  const gzip = createGzip();
  const written = pipeline(gzip, createWriteStream(draft, { mode: 0o600, flush: true }));
  async function add(line: object): Promise<void> {
    if (!gzip.write(`${JSON.stringify(line)}\n`)) await Promise.race([once(gzip, "drain"), written]);
  }
  async function produce(): Promise<void> {
    await add({ whetstone: "backup", format: FORMAT, migrations });
    await fill(add);
    await add({ end: true });
    gzip.end();
  }
  try {
    await Promise.all([written, produce()]);
    await rename(draft, path);
  } catch (cause) {
    gzip.destroy();
    await rm(draft).catch(() => {});
    const { code, syscall } = cause as NodeJS.ErrnoException;
    throw syscall ? new Refusal(`The backup ${path} could not be written (${code}).`, { cause }) : cause;
  }
}

/** Throws a `Refusal` for a file that is no backup, is damaged or cut short, or is from a newer release. */
export async function* readBackup(path: string): AsyncGenerator<BackupEntry, void> {
  const input = createGunzip();
  pipeline(createReadStream(path), input).catch(() => {});
  let state: "header" | "body" | "ended" = "header";
  try {
    for await (const line of linesOf(input)) {
      if (state === "ended") throw new Error("It goes on after its end mark.");
      if (state === "header") {
        checkRelease(header.parse(JSON.parse(line)), path);
        state = "body";
        continue;
      }
      const one = entry.parse(JSON.parse(line));
      if ("end" in one) state = "ended";
      else yield one;
    }
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    const { code, syscall } = cause as NodeJS.ErrnoException;
    if (syscall) throw new Refusal(`${path} cannot be read (${code}).`, { cause });
    state = state === "header" ? state : "body";
  } finally {
    input.destroy();
  }
  if (state !== "ended")
    throw new Refusal(
      `${path} is ${state === "header" ? "not a Whetstone backup" : "damaged or cut short"}.`,
    );
}

/** Unlike `readline`, this gives up on a line that no string could hold, and so no backup was written with. */
async function* linesOf(input: Readable): AsyncGenerator<string, void> {
  let line = "";
  for await (const chunk of input.setEncoding("utf8") as AsyncIterable<string>) {
    if (line.length + chunk.length > constants.MAX_STRING_LENGTH) throw new RangeError("A line is too long.");
    const [first, ...others] = chunk.split("\n");
    line += first;
    for (const next of others) {
      yield line;
      line = next;
    }
  }
  if (line !== "") yield line;
}

function checkRelease({ format, migrations }: z.output<typeof header>, path: string): void {
  const known = missingMigrations("sqlite", []).map(({ name }) => name);
  if (format > FORMAT || migrations.some((name) => !known.includes(name))) {
    throw new Refusal(`${path} is from a newer release of Whetstone; upgrade to restore it.`);
  }
}
