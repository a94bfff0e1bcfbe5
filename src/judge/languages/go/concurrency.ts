import { descendants, fieldText, type Node } from "../../source/syntax.js";

/** None of these starts a goroutine that runs its caller's code, but for the members in `STARTERS`. */
const SEQUENTIAL_PACKAGES =
  /^"(bufio|bytes|cmp|container\/\w+|errors|fmt|io|iter|maps|math(\/[\w/]+)?|reflect|regexp|slices|sort|strconv|strings|testing|time|unicode(\/\w+)?)"$/;
/** With reflection's way to a raw pointer, whose use the detector also checks. */
const STARTERS = /\b(AfterFunc|Parallel|RunParallel|UnsafePointer)\b/;

/** Whether the race detector could find anything in this file. True whenever in doubt. */
export function mayRace(tree: Node): boolean {
  return (
    STARTERS.test(tree.text()) ||
    descendants(tree, "go_statement", "channel_type", "select_statement", "ERROR").length > 0 ||
    descendants(tree, "import_spec").some((spec) => !SEQUENTIAL_PACKAGES.test(fieldText(spec, "path")))
  );
}
