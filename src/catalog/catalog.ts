import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Catalog, Challenge } from "./challenge.js";
import { loadChallenge } from "./load.js";

/** Loads each subfolder of `folders`. A broken challenge is skipped and reported; the first of an id wins. */
export function loadCatalog(folders: string[]): Catalog {
  const challenges = new Map<string, Challenge>();
  const problems: string[] = [];
  for (const folder of folders.flatMap(challengeFolders)) {
    try {
      const challenge = loadChallenge(folder);
      const first = challenges.get(challenge.id);
      if (first) problems.push(`${folder}: the id is taken by ${first.folder}.`);
      else challenges.set(challenge.id, challenge);
    } catch (error) {
      problems.push(error instanceof Error ? error.message : String(error));
    }
  }
  const sorted = [...challenges.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  return { all: () => sorted, get: (id) => challenges.get(id), problems: () => problems };
}

function challengeFolders(parent: string): string[] {
  if (!existsSync(parent)) return [];
  return readdirSync(parent)
    .filter((name) => !name.startsWith("."))
    .map((name) => join(parent, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
}
