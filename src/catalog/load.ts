import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse, YAMLParseError } from "yaml";
import { decodeFile } from "../game/decode.js";
import { LANGUAGE_FACTS, LANGUAGES, type Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import type { Challenge, Variant } from "./challenge.js";
import { type LanguageSettings, type Manifest, manifestSchema } from "./manifest.js";

const ID_PATTERN = /^[a-z0-9][a-z0-9-]{0,63}$/;

/** Throws a `Refusal` that names the file and the field at fault. */
export function loadChallenge(folder: string): Challenge {
  const id = basename(folder);
  if (!ID_PATTERN.test(id)) {
    throw new Refusal(
      `${folder}: a challenge's folder name is up to 64 lower-case letters, digits and dashes.`,
    );
  }
  const { languages: settings, ...manifest } = readManifest(join(folder, "challenge.yaml"));
  const languages: Language[] = [];
  const variants: Challenge["variants"] = {};
  for (const language of LANGUAGES) {
    const own = settings[language];
    if (!own) continue;
    languages.push(language);
    variants[language] = loadVariant(folder, language, own);
  }
  const statement = readText(join(folder, "statement.md")).trim();
  if (!statement) throw new Refusal(`${join(folder, "statement.md")} is empty.`);
  return { ...manifest, id, folder, statement, languages, variants };
}

function loadVariant(folder: string, language: Language, settings: LanguageSettings): Variant {
  const tests = join(folder, "tests", language);
  if (!existsSync(tests) || readdirSync(tests).length === 0) {
    throw new Refusal(`${tests} has no tests, but challenge.yaml lists ${language} under languages.`);
  }
  return { ...settings, starter: readText(join(folder, `starter.${LANGUAGE_FACTS[language].extension}`)) };
}

function readManifest(path: string): Manifest {
  const result = manifestSchema.safeParse(parseYaml(path), {
    error: (issue) => (issue.input === undefined ? "is missing" : undefined),
  });
  if (result.success) return result.data;
  const faults = result.error.issues.map(
    ({ path, message }) => `${path.join(".") || "top level"}: ${message}`,
  );
  throw new Refusal(`${path}: ${faults.join("; ")}.`);
}

function parseYaml(path: string): unknown {
  const text = readText(path);
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    if (!(error instanceof YAMLParseError)) throw error;
    throw new Refusal(`${path}: ${error.message.split("\n")[0]?.replace(/:$/, "")}${pasteFault(text)}.`);
  }
}

/** What copying from a page leaves behind, which the parser's message does not name. */
function pasteFault(text: string): string {
  if (text.startsWith("```")) return "; remove the ``` lines around the file";
  const line = text.split("\n").findIndex((one) => /^ *(?:[\w.-]+:?)?\u00a0/.test(one));
  return line < 0 ? "" : `; line ${line + 1} has a no-break space where YAML needs an ordinary one`;
}

export function readText(path: string): string {
  try {
    return decodeFile(readFileSync(path), path);
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new Refusal(`${path} ${existsSync(path) ? "cannot be read" : "is missing"}.`, { cause });
  }
}
