import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { clearAllCache, GlobalFonts } from "@napi-rs/canvas";
import * as z from "zod";
import { actualCoverage, type Coverage, covers, declaredCoverage } from "./coverage.js";

/** One font file. Nothing is read until a character asks for it. */
export interface Face {
  family: string;
  file: string;
  /** Where several faces of a line have a character, the lowest draws it. */
  order: number;
  mayHave: (cluster: string, characters: number[]) => boolean;
}

const require = createRequire(import.meta.url);

const SCRIPTS = [
  "Arabic",
  "Hebrew",
  "Armenian",
  "Georgian",
  "Ethiopic",
  "Thaana",
  "Thai",
  "Lao",
  "Khmer",
  "Sinhala",
  "Bengali",
  "Gujarati",
  "Gurmukhi",
  "Kannada",
  "Malayalam",
  "Oriya",
  "Tamil",
  "Telugu",
];

let count = 0;

function face(file: string, mayHave: Face["mayHave"] = () => true): Face {
  const order = count++;
  return { family: `face${order}`, file, order, mayHave };
}

function variableFile(font: string, subset: string): string {
  return `@fontsource-variable/${font}/files/${font}-${subset}-wght-normal.woff2`;
}

function regularFile(font: string, subset: string): string {
  return `@fontsource/${font}/files/${font}-${subset}-400-normal.woff2`;
}

/** A font that comes in slices, the most used first. */
function slices(font: string): Face[] {
  const subsets = z
    .record(z.string(), z.string())
    .parse(require(`@fontsource-variable/${font}/unicode.json`));
  return Object.entries(subsets)
    .reverse()
    .map(([subset, ranges]) => {
      let declared: Coverage | undefined;
      return face(variableFile(font, subset.replace(/[[\]]/g, "")), (_, characters) =>
        covers((declared ??= declaredCoverage(ranges)), characters),
      );
    });
}

function matching(pattern: RegExp): Face["mayHave"] {
  return (cluster) => pattern.test(cluster);
}

const COMMON = [
  ...slices("noto-sans"),
  ...SCRIPTS.map((script) =>
    face(
      variableFile(`noto-sans-${script.toLowerCase()}`, script.toLowerCase()),
      matching(new RegExp(`^\\p{Script_Extensions=${script}}`, "u")),
    ),
  ),
  face(regularFile("noto-sans-javanese", "javanese"), matching(/^\p{Script=Javanese}/u)),
  face("twemoji-colr-font/twemoji.woff2", matching(/\p{Emoji}/u)),
];
const CHINESE = slices("noto-sans-sc");
const JAPANESE = slices("noto-sans-jp");
const REST = [
  ...slices("noto-sans-kr"),
  face(regularFile("noto-sans-math", "latin")),
  face(variableFile("noto-sans-symbols", "symbols")),
  face(regularFile("noto-sans-symbols-2", "symbols")),
];

/** Coarse and slow to load, but it has nearly every living script. */
export const LAST_RESORT: Face[] = [
  face(regularFile("unifont", "latin"), matching(/^[^\u{10000}-\u{10ffff}]/u)),
];

/** Chinese and Japanese share characters but draw them differently; kana tell which is meant. */
export function facesFor(text: string): Face[] {
  const japanese = /[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text);
  return COMMON.concat(japanese ? JAPANESE : CHINESE, japanese ? CHINESE : JAPANESE, REST);
}

const coverages = new Map<Face, Coverage>();
const registered = new Set<Face>();

/** The first of the faces that has all of a cluster, made ready to draw with. */
export async function findFace(cluster: string, faces: Face[]): Promise<Face | undefined> {
  const characters = Array.from(
    cluster.replace(/\p{Default_Ignorable_Code_Point}/gu, ""),
    (c) => c.codePointAt(0) ?? 0,
  );
  for (const candidate of faces) {
    if (!candidate.mayHave(cluster, characters)) continue;
    const coverage = coverages.get(candidate) ?? (await actualCoverage(await read(candidate)));
    coverages.set(candidate, coverage);
    if (!covers(coverage, characters)) continue;
    if (!registered.has(candidate)) await register(candidate);
    return candidate;
  }
  return undefined;
}

async function register(wanted: Face): Promise<void> {
  // Claiming every weight stops the canvas from faking bold, which smears a regular face and is slow.
  if (!GlobalFonts.register(await read(wanted), wanted.family, { weight: "100 900" })) {
    throw new Error(`The font ${wanted.file} is damaged.`);
  }
  registered.add(wanted);
  // A new face makes the canvas copy the others afresh, and its caches would keep every old copy.
  clearAllCache();
}

function read({ file }: Face): Promise<Buffer> {
  return readFile(require.resolve(file));
}
