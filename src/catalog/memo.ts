// Parsing hundreds of YAML files would take most of a start, so what they gave is kept in one JSON file.
import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { Challenge } from "./challenge.js";

/** A challenge that loaded, and the state of its files at the time. */
export interface Remembered {
  stamp: string;
  challenge: Challenge;
}

/** Another build may load challenges differently, so it starts afresh. */
const BUILD = String(statSync(new URL(import.meta.url)).ctimeMs);

/** By folder. Whatever is wrong with the memo, it counts as empty. */
export function readMemo(path: string): Map<string, Remembered> {
  try {
    const { build, entries } = JSON.parse(readFileSync(path, "utf8")) as {
      build: string;
      entries: Remembered[];
    };
    return new Map(build === BUILD ? entries.map((entry) => [entry.challenge.folder, entry]) : []);
  } catch {
    return new Map();
  }
}

/** A folder that is missing, full or read-only only costs the next start some time. */
export function writeMemo(path: string, entries: Remembered[]): void {
  const draft = `${path}.${process.pid}`;
  try {
    writeFileSync(draft, JSON.stringify({ build: BUILD, entries }), { mode: 0o600 });
    renameSync(draft, path);
  } catch {
    if (existsSync(draft)) rmSync(draft);
  }
}
