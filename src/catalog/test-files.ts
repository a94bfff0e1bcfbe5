import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Language } from "../game/language.js";
import type { Challenge } from "./challenge.js";
import { readText } from "./read-text.js";

export interface TestFile {
  name: string;
  source: string;
  /** Its name starts with "hidden". */
  hidden: boolean;
}

/** The files of `tests/<language>`, the hidden ones last. A file without tests is a helper. */
export function readTestFiles(challenge: Challenge, language: Language): TestFile[] {
  const folder = join(challenge.folder, "tests", language);
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .map(({ name }) => ({ name, source: readText(join(folder, name)), hidden: name.startsWith("hidden") }))
    .sort((a, b) => Number(a.hidden) - Number(b.hidden) || (a.name < b.name ? -1 : 1));
}
