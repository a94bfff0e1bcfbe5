import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { backUp, restoreFrom } from "../../src/store/backup/backup.js";
import { TABLES } from "../../src/store/backup/tables.js";
import { openDatabase } from "../../src/store/database/open.js";
import { RELEASES, rowsIn } from "../../test/support/stored-rows.js";
import { expectRefusal, type OpenTarget, property } from "./target.js";
import { joined, oneOf } from "./texts.js";

const RELEASED = join(PACKAGE_ROOT, RELEASES, "0.1.0/backup.gz");
const VALUES = [
  undefined,
  null,
  true,
  0,
  -1,
  1,
  1.5,
  2 ** 31,
  2 ** 53,
  1e300,
  "",
  "1",
  "a\0b",
  "\ud83d",
  "slack",
  "2027-02-30T00:00:00.000Z",
  "0000-01-01T00:00:00.000Z",
  "+275760-09-13T00:00:00.000Z",
  [],
  [[1]],
  {},
  { set: 1 },
  { $type: "Raw", value: 1 },
  { $type: "DateTime", value: "soon" },
];
const PATH_PARTS = [
  "add-up",
  "a",
  "statement.md",
  "/",
  "/",
  ".",
  "..",
  "../",
  "\\",
  "\0",
  "é",
  "\ud83d",
  "x".repeat(300),
];

type Line = { table?: string; rows?: Record<string, unknown>[]; [key: string]: unknown };

const packed = (lines: Line[]): Buffer => gzipSync(lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
const linesOf = (file: Buffer): Line[] =>
  gunzipSync(file)
    .toString()
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

export const backups: OpenTarget = async ({ long }) => {
  const folder = mkdtempSync(join(tmpdir(), "whetstone-fuzz-"));
  // Deep enough that a path which climbs out still lands where it is seen.
  const home = join(folder, "home");
  const challenges = join(home, "1/2/3/4/5/challenges");
  const [tried, copy] = [join(folder, "tried.gz"), join(folder, "copy.gz")];
  const installation = { database: await openDatabase(`file:${join(folder, "whetstone.db")}`), challenges };

  async function state() {
    const paths = readdirSync(home, { recursive: true, encoding: "utf8" }).map((path) => join(home, path));
    const files = paths.sort().map((path) => [path, statSync(path).isFile() && readFileSync(path, "base64")]);
    return { rows: await rowsIn(installation.database), files: Object.fromEntries(files) };
  }
  async function reset() {
    rmSync(home, { recursive: true, force: true });
    await restoreFrom(installation, RELEASED, true);
  }
  await reset();
  const original = await state();
  await backUp(installation, copy);
  const real = [readFileSync(RELEASED), readFileSync(copy)];

  /** If the file is refused, nothing may have changed. Otherwise `check` looks at what is there. */
  async function restore(file: Buffer, check: (now: typeof original) => unknown): Promise<void> {
    writeFileSync(tried, file);
    let isAsItWas = false;
    try {
      const size = await restoreFrom(installation, tried, true).catch(expectRefusal);
      const now = await state();
      if (size) await check(now);
      else assert.deepEqual(now, original);
      isAsItWas = !size;
    } finally {
      if (!isAsItWas) await reset();
    }
  }

  /** What is accepted is all there, lies where it should, and can be backed up again. */
  const restoreLines = (lines: Line[]): Promise<void> =>
    restore(packed(lines), async (now) => {
      assert.equal(Object.values(now.rows).flat().length, lines.flatMap(({ rows }) => rows ?? []).length);
      for (const { file, base64 } of lines.filter((line) => "file" in line && !line.rows))
        assert.equal(now.files[join(challenges, String(file))], base64);
      assert.ok(
        Object.keys(now.files).every((path) => path in original.files || path.startsWith(challenges)),
      );
      rmSync(copy, { force: true });
      const size = await backUp(installation, copy);
      assert.equal(size.files, Object.values(now.files).filter((contents) => contents !== false).length);
    });

  const place = fc.noBias(fc.nat(9999));
  const which = fc.nat(1);
  const at = <Item>(items: Item[], index: number): Item => items[index % items.length];
  const sizes = long ? [0, 1000, 2 ** 20, 2 ** 23] : [0, 100_000];

  return {
    slowMs: 3000,
    async close() {
      await installation.database.close();
      rmSync(folder, { recursive: true });
    },
    properties: [
      property(
        "a file that is cut short or corrupted is refused, unless nothing in it changed",
        6,
        fc.tuple(which, place, fc.option(fc.nat(255), { freq: 2 })),
        ([source, index, byte]) => {
          const [file, offset] = [Buffer.from(real[source]), index % real[source].length];
          const broken = byte === null ? file.subarray(0, offset) : file.fill(byte, offset, offset + 1);
          return restore(broken, (now) => assert.deepEqual(now, original));
        },
      ),
      property(
        "a value of the wrong type is refused, or stored so that it can be read",
        10,
        fc.tuple(which, place, place, place, oneOf(VALUES)),
        ([source, line, row, column, value]) => {
          const lines = linesOf(real[source]);
          const pages = lines.flatMap(({ rows }) => (rows ? [rows] : []));
          const changed = row % 8 === 0 ? at(lines, line) : at(at(pages, line), row);
          changed[at([...Object.keys(changed), "unknown"], column)] = value;
          return restoreLines(lines);
        },
      ),
      property(
        "lines that are lost, repeated, moved or given to another table are refused, or restored whole",
        6,
        fc.tuple(which, place, place, oneOf(["lose", "repeat", "move", ...Object.keys(TABLES).slice(0, 2)])),
        ([source, from, to, change]) => {
          const lines = linesOf(real[source]);
          const line = at(lines, from);
          if (change === "lose" || change === "move") lines.splice(from % lines.length, 1);
          if (change === "repeat" || change === "move") lines.splice(to % (lines.length + 1), 0, line);
          if (change in TABLES && line.table) line.table = change;
          return restoreLines(lines);
        },
      ),
      property(
        "a file with any path is refused, or lands among the challenges",
        8,
        fc.uniqueArray(joined(oneOf(PATH_PARTS), 5), { minLength: 1, maxLength: 2 }),
        (paths) => {
          const added = paths.map((file) => ({ file, base64: Buffer.from(file).toString("base64") }));
          const lines = linesOf(real[0]).filter(({ file }) => !paths.includes(String(file)));
          return restoreLines(lines.toSpliced(-1, 0, ...added));
        },
      ),
      property(
        "a large file is restored whole",
        1,
        fc.tuple(oneOf(sizes), fc.nat(255)),
        async ([size, byte]) => {
          const base64 = Buffer.alloc(size, byte).toString("base64");
          let restored: unknown;
          const lines = linesOf(real[0]).toSpliced(-1, 0, { file: "add-up/large", base64 });
          await restore(packed(lines), ({ files }) => (restored = files[join(challenges, "add-up/large")]));
          assert.ok(restored === base64);
        },
      ),
    ],
  };
};
