import { setImmediate } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import type { Attachment, Block } from "./view.js";
import { note } from "./views/blocks.js";

/** Other commands get their turn between two batches of rows. */
const BATCH = 250;

/** `columns` gives the header for each key of a row. Whatever a user wrote stays text in a spreadsheet. */
export async function csvFile(
  name: string,
  rows: object[],
  columns: Record<string, string>,
): Promise<Attachment> {
  const parts: Buffer[] = [];
  for (let from = 0; from === 0 || from < rows.length; from += BATCH) {
    if (from > 0) await setImmediate();
    const csv = stringify(rows.slice(from, from + BATCH), {
      columns,
      header: from === 0,
      bom: from === 0,
      record_delimiter: "windows",
      quoted_string: true,
      escape_formulas: true,
      // A spreadsheet may trim a cell before it looks for a formula, or split a row at semicolons or tabs.
      cast: { string: (value) => value.trim().replace(/([;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'") },
    });
    parts.push(Buffer.from(csv));
  }
  return { name, bytes: Buffer.concat(parts) };
}

export function csvNote(zone: string): Block {
  return note(
    `Times are in ${zone}. A name that a spreadsheet would run as a formula begins with an apostrophe.`,
  );
}
