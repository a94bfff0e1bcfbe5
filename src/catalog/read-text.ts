import { existsSync, readFileSync } from "node:fs";
import { decodeFile } from "../game/decode.js";
import { Refusal } from "../game/refusal.js";

export function readText(path: string): string {
  try {
    return decodeFile(readFileSync(path), path);
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new Refusal(`${path} ${existsSync(path) ? "cannot be read" : "is missing"}.`, { cause });
  }
}
