import { descendants, fieldText, kindOf, type Node, parseSource } from "../../source/syntax.js";
import type { Suite } from "../language.js";
import { oncePerFile } from "../per-file.js";
import type { TscError } from "./type-faults.js";

/** What TypeScript has come to forbid since the site's 5.5: `module` for `namespace`, and needless `??` and conditions. */
const NEWER_CHECKS = [1540, 2869, 2870, 2871, 2872, 2873, 2881];

/** The site strips the tests' types unchecked, so all that they can miss is a value. */
export function countsOnExercism({ testFile, missing, code }: TscError): boolean {
  if (!testFile) return !NEWER_CHECKS.includes(code);
  return missing !== undefined && !missing.endsWith(" as a type");
}

/** The names that the tests need when they run. */
export function valuesUsed({ files }: Suite): Set<string> {
  return new Set(files.flatMap(valuesIn));
}

const valuesIn = oncePerFile(({ source }) =>
  descendants(parseSource("typescript", source), "identifier")
    .filter((node) => !node.ancestors().some(neverRuns))
    .map((node) => node.text()),
);

function neverRuns(node: Node): boolean {
  return (
    kindOf(node) === "import_statement" ||
    (kindOf(node) === "call_expression" && fieldText(node, "function") === "it.skip")
  );
}
