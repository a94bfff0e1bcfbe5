import type { Reading } from "../../source/effort.js";
import { childrenOfKind, kindOf, lineOf, type Node } from "../../source/syntax.js";
import type { LanguageSupport, Use } from "../language.js";
import { lexicon } from "./lexicon.js";
import { findTests } from "./find-tests.js";
import { CRASH_REPORT, explainCrash, nodeProgram } from "./node.js";
import { runTests } from "./run-tests.js";
import { findToolchain, imageArguments } from "./toolchain.js";
import { typeCheck } from "./type-check.js";

const TYPE_ONLY = [
  "type_alias_declaration",
  "interface_declaration",
  "ambient_declaration",
  "function_signature",
  "import_alias",
];
const NOTHING = ["comment", "empty_statement", "hash_bang_line", "{", "}"];

export const support: LanguageSupport = {
  lexicon,
  fastReading: "read with readFileSync(0), avoid shift() on the lines, and print once",

  findToolchain,
  imageArguments,

  findTests,
  findUses: runtimeCode,

  runTests,

  async buildProgram(job) {
    await typeCheck(job);
    return nodeProgram("program", job.limits);
  },

  explainCrash,
  crashReport: CRASH_REPORT,
  errorNames: [
    "Error",
    "AbortError",
    "AggregateError",
    "AssertionError",
    "DataCloneError",
    "EvalError",
    "RangeError",
    "ReferenceError",
    "SuppressedError",
    "SyntaxError",
    "TypeError",
    "URIError",
  ],
};

/** `runtime-code`, for each statement that leaves something behind when the types are erased. */
function* runtimeCode(scope: Node): Reading<Use[]> {
  const uses: Use[] = [];
  for (const statement of scope.children()) {
    yield;
    const wrapped =
      kindOf(statement) === "expression_statement" ? statement.child(0) : statement.field("declaration");
    const node = wrapped ?? statement;
    const kind = kindOf(node);
    if (TYPE_ONLY.includes(kind) || NOTHING.includes(kind)) continue;
    const body = kind === "internal_module" || kind === "module" ? node.field("body") : null;
    if (body) for (const use of yield* runtimeCode(body)) uses.push(use);
    else if (!isNamesOnly(node, kind)) uses.push({ name: "runtime-code", line: lineOf(statement) });
  }
  return uses;
}

function isNamesOnly(node: Node, kind: string): boolean {
  return (
    childrenOfKind(node, "export_clause", "import_clause").length > 0 ||
    (kind === "export_statement" && childrenOfKind(node, "identifier").length > 0)
  );
}
