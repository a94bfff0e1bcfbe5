import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal } from "../game/refusal.js";

/** Makes the data folder if need be, for its owner alone: it holds players' code. */
export function prepareDataFolder(folder: string): void {
  try {
    makeFolder(folder, 0o700);
    accessSync(folder, constants.W_OK | constants.X_OK);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    throw new Refusal(
      `The data folder ${folder} cannot be written (${code}); set WHETSTONE_DATA_DIR to a folder that can.`,
      { cause },
    );
  }
}

/** Node's own recursive mkdir never returns where a file system answers ENOENT for a new name, as /proc does. */
function makeFolder(folder: string, mode?: number): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  makeFolder(dirname(folder));
  mkdirSync(folder, { mode });
}
