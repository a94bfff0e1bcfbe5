import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Attachment, View } from "../../chat/view.js";
import { stripControls } from "../plain-text.js";

const SAVED_PICTURE = "Picture: ";

/** Never overwrites: the person may have written their solution into an earlier copy. */
export function saveFile({ name, bytes }: Attachment, folder: string): string {
  for (let copy = 1; ; copy++) {
    const path = join(folder, (copy === 1 ? "" : `${copy}-`) + basename(stripControls(name)));
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, bytes, { flag: "wx" });
      return `Saved ${path}`;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== "EEXIST" || syscall !== "open") return `${path} could not be saved (${code}).`;
    }
  }
}

/** Replaces the last picture of that name, or each look at a leaderboard would leave a file behind. */
export function savePicture({ name, png }: { name: string; png: Uint8Array }, downloads: string): string {
  const folder = join(downloads, "pictures");
  const path = join(folder, basename(stripControls(name)));
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, png);
    return SAVED_PICTURE + path;
  } catch (error) {
    return `${path} could not be saved (${(error as NodeJS.ErrnoException).code}).`;
  }
}

/** Saves the pictures of an edited post. It tells only of a failure, or of a path that the post has not shown yet. */
export function replacePictures(before: View | undefined, after: View, downloads: string): string[] {
  const shown = new Set(before?.blocks.map((block) => block.kind === "image" && block.name));
  return after.blocks.flatMap((block) => {
    if (block.kind !== "image") return [];
    const outcome = savePicture(block, downloads);
    return shown.has(block.name) && outcome.startsWith(SAVED_PICTURE) ? [] : [outcome];
  });
}
