import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseDocument } from "yaml";
import { LANGUAGE_FACTS, LANGUAGES, type Language, languageOfFile, parseLanguage } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import { CASES_FILE } from "./cases.js";
import { checkId } from "./load.js";
import { PACKAGE_ROOT } from "./paths.js";

const TEMPLATES = join(PACKAGE_ROOT, "templates");

/** Writes a small challenge that passes `check`: cases for all languages, or unit tests for the one given. */
export function scaffold(parent: string, id: string, language?: Language): string {
  checkId(id);
  const folder = join(parent, id);
  if (existsSync(folder)) throw new Refusal(`${folder} is already there.`);
  const isWanted = (path: string): boolean => {
    const own = languageOfFile(path) ?? parseLanguage(basename(path));
    return !language || !own || own === language;
  };
  cpSync(join(TEMPLATES, language ? "unit-tests" : "cases"), folder, { recursive: true, filter: isWanted });

  const manifest = parseDocument(readFileSync(join(folder, "challenge.yaml"), "utf8"));
  for (const other of LANGUAGES.filter((one) => language && one !== language)) {
    manifest.deleteIn(["languages", other]);
    manifest.deleteIn(["rejected", `first-only.${LANGUAGE_FACTS[other].extension}`]);
  }
  writeWithSchema(join(folder, "challenge.yaml"), "challenge", manifest.toString());
  if (!language)
    writeWithSchema(join(folder, CASES_FILE), "cases", readFileSync(join(folder, CASES_FILE), "utf8"));
  return folder;
}

/** Editors that see this line offer completion. */
function writeWithSchema(path: string, schema: string, yaml: string): void {
  const { href } = pathToFileURL(join(PACKAGE_ROOT, "schemas", `${schema}.schema.json`));
  writeFileSync(path, `# yaml-language-server: $schema=${href}\n${yaml}`);
}

/** By file name, starters that read all the input and split it into words. */
export function programStarters(): Record<string, string> {
  const names = LANGUAGES.map((language) => `starter.${LANGUAGE_FACTS[language].extension}`);
  return Object.fromEntries(
    names.map((name) => [name, readFileSync(join(TEMPLATES, "cases", name), "utf8")]),
  );
}
