import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { gunzipSync } from "node:zlib";
import * as z from "zod";
import { cleanData, withLastLineEnd } from "../game/program-input.js";
import { Refusal } from "../game/refusal.js";
import { flag } from "./loose-values.js";
import { parsedOnce } from "./parsed-once.js";
import { readText } from "./read-text.js";
import { readYaml } from "./read-yaml.js";

export const CASES_FILE = "tests/cases.yaml";
export const MAX_CASE_MIB = 16;

const comparison = z.strictObject({
  ignoreCase: flag.default(false).describe("Upper and lower case ASCII letters are the same."),
  exactSpaces: flag.default(false).describe("Spaces and line ends must match too."),
  absoluteTolerance: z.number().min(0).optional().describe("How far a number may be from the expected one."),
  relativeTolerance: z.number().min(0).optional().describe("The same, as a share of the expected number."),
  arguments: z.array(z.coerce.string()).max(50).optional().describe("More arguments for the checker."),
});

/** YAML reads an unquoted `1.50` as the number 1.5, so only a whole number may go without quotes. */
const data = z.union([z.string(), z.int().transform(String)], { error: "must be text: put it in quotes" });

const testCase = z
  .strictObject({
    name: z.string().trim().min(1),
    description: z.string().trim().min(1).optional().describe("A line on what it checks."),
    hidden: flag.default(false),
    raw: flag
      .default(false)
      .describe("Keeps the bytes as they are: line ends, byte-order mark and encoding."),
    input: data.optional(),
    inputFile: z.string().optional().describe("Relative to tests/. It is unpacked if its name ends in .gz."),
    output: data.optional(),
    outputFile: z.string().optional().describe("As inputFile."),
    compare: comparison.optional().describe("In place of the file's own."),
  })
  .refine(
    (one) => (one.input === undefined) !== (one.inputFile === undefined),
    "needs either input or inputFile",
  )
  .refine(
    (one) => (one.output === undefined) !== (one.outputFile === undefined),
    "needs either output or outputFile",
  );

/** The contents of `tests/cases.yaml`. */
export const casesSchema = z.strictObject({
  checker: z.string().optional().describe("As in challenge.yaml."),
  compare: comparison.prefault({}),
  cases: z.array(testCase).min(1).max(500),
});

export type Comparison = z.output<typeof comparison>;

/** What a program reads, and what it must print. */
export interface Case {
  name: string;
  description?: string;
  hidden: boolean;
  raw: boolean;
  compare: Comparison;
  input: () => Buffer;
  output: () => Buffer;
}

const parsedCases = parsedOnce<z.output<typeof casesSchema>>();

/** The hidden ones last. Throws a `Refusal` that names the file and the field at fault. */
export function readCases(folder: string): Case[] {
  return readCasesFile(folder).cases;
}

export function readCasesFile(folder: string): { cases: Case[]; checker?: string } {
  const path = join(folder, CASES_FILE);
  const yaml = readText(path);
  const { compare, checker, cases } = parsedCases(path, [yaml], () => readYaml(path, casesSchema, yaml));
  const inside = realpathSync.native(folder) + sep;

  function reader(field: string, raw: boolean, text: string | undefined, name = ""): () => Buffer {
    if (text !== undefined) return () => Buffer.from(text);
    const file = join(
      folder,
      "tests",
      existsSync(join(folder, "tests", name)) ? name : name.replaceAll("\\", "/"),
    );
    if (!existsSync(file)) throw new Refusal(`${path}: ${field}: ${name} is missing.`);
    if (!realpathSync.native(file).startsWith(inside)) {
      throw new Refusal(`${path}: ${field}: ${name} is outside the challenge's folder.`);
    }
    return () => {
      const bytes = readFileSync(file);
      const data = name.endsWith(".gz")
        ? gunzipSync(bytes, { maxOutputLength: MAX_CASE_MIB * 2 ** 20 })
        : bytes;
      return raw ? data : cleanData(data);
    };
  }

  const all = cases
    .map((one, index): Case => {
      const { name, description, hidden, raw } = one;
      const input = reader(`cases.${index}.inputFile`, raw, one.input, one.inputFile);
      return {
        name,
        description,
        hidden,
        raw,
        compare: one.compare ?? compare,
        input: raw ? input : () => withLastLineEnd(input()),
        output: reader(`cases.${index}.outputFile`, raw, one.output, one.outputFile),
      };
    })
    .sort((a, b) => Number(a.hidden) - Number(b.hidden));
  return { cases: all, checker };
}
