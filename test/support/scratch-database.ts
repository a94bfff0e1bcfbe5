import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { openStore } from "../../src/store/store.js";

/** A path for a database that lasts as long as the test. */
export function scratchDatabase() {
  const folder = mkdtempSync(join(tmpdir(), "whetstone-db-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "whetstone.db");
}

export async function scratchStore(path = scratchDatabase()) {
  const store = await openStore(`file:${path}`);
  onTestFinished(() => store.close());
  return store;
}
