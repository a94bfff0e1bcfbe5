import {
  childrenOfKind,
  descendants,
  fieldText,
  kindOf,
  lineOf,
  type Node,
  walk,
} from "../../source/syntax.js";
import { type Reading, spend } from "../../source/effort.js";
import type { Use } from "../language.js";

const DEMO_GUARD = /^\(?\s*(__name__\s*==\s*["']__main__["']|["']__main__["']\s*==\s*__name__)\s*\)?$/;
const IMPORTERS = ["__import__", "builtins.__import__", "importlib.import_module", "importlib.__import__"];

/** Dotted names such as `queue.Queue`. Under unit tests `if __name__ == "__main__":` never runs and is left out. */
export function* findUses(tree: Node, { asProgram }: { asProgram: boolean }): Reading<Use[]> {
  const uses: Use[] = [];
  const references: Node[] = [];
  const assignments: Node[] = [];
  const aliases = new Map<string, string[]>([["__import__", ["__import__"]]]);
  const starred: string[] = [];
  const bind = (alias: string, targets: string[]): void => {
    aliases.set(alias, [...new Set([...(aliases.get(alias) ?? []), ...targets])].slice(0, 20));
  };

  function noteImport(statement: Node): void {
    const from = fieldText(statement, "module_name");
    const line = lineOf(statement);
    if (childrenOfKind(statement, "wildcard_import").length > 0) {
      starred.push(from);
      uses.push({ name: from, line, onlyImported: true });
    }
    for (const item of statement.fieldChildren("name")) {
      const path = (fieldText(item, "name") || item.text()).replace(/[\s\\]/g, "").normalize("NFKC");
      const [first = path] = path.split(".");
      const name = from ? `${from}.${path}` : path;
      const alias = fieldText(item, "alias");
      bind(alias || first, [alias || from ? name : first]);
      uses.push({ name, line, onlyImported: true });
    }
  }

  const demos = new Set<number | undefined>();
  yield* walk(tree, (node, kind, ancestors) => {
    if (!asProgram && kind === "if_statement" && DEMO_GUARD.test(fieldText(node, "condition"))) {
      demos.add(node.field("consequence")?.id());
    }
    if (kind === "block") return !demos.has(node.id());
    if (kind === "import_statement" || kind === "import_from_statement") {
      noteImport(node);
      return false;
    }
    if (kind === "assignment") assignments.push(node);
    if (
      kind === "attribute" ||
      kind === "call" ||
      (kind === "identifier" && isReference(node, ancestors.at(-1)))
    ) {
      references.push(node);
    }
    return true;
  });

  const defined = new Set(
    descendants(tree, "class_definition", "function_definition").map((n) => fieldText(n, "name")),
  );
  // Each link of a chain is a reference, and would resolve all the links before it again.
  const resolved = new Map<number, string[]>();
  function resolve(node: Node | null | undefined): string[] {
    if (!node) return [];
    const names = resolved.get(node.id()) ?? namesOf(node);
    resolved.set(node.id(), names);
    return names;
  }
  function namesOf(node: Node): string[] {
    switch (kindOf(node)) {
      case "identifier":
        spend(starred.length / 16);
        return (
          aliases.get(node.text()) ??
          (defined.has(node.text()) ? [] : starred.map((m) => `${m}.${node.text()}`))
        );
      case "attribute":
        return resolve(node.field("object")).map((owner) => `${owner}.${fieldText(node, "attribute")}`);
      case "call": {
        const [text] = childrenOfKind(childrenOfKind(node.field("arguments"), "string")[0], "string_content");
        return text && resolve(node.field("function")).some((name) => IMPORTERS.includes(name))
          ? [text.text()]
          : [];
      }
      default:
        return [];
    }
  }

  for (const assignment of assignments) {
    const targets = resolve(assignment.field("right"));
    if (targets.length > 0) bind(fieldText(assignment, "left"), targets);
    yield;
  }
  resolved.clear();
  for (const node of references) {
    for (const name of resolve(node)) uses.push({ name, line: lineOf(node) });
    yield;
  }
  return uses;
}

/** Not the member in `a.member`, nor the name in `f(name=1)` or `def name`. */
function isReference(identifier: Node, parent: Node | undefined): boolean {
  return ["attribute", "name"].every((field) => parent?.field(field)?.id() !== identifier.id());
}
