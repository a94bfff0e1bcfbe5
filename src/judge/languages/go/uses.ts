import {
  childrenOfKind,
  descendants,
  fieldText,
  kindOf,
  lineOf,
  type Node,
  walk,
} from "../../source/syntax.js";
import type { Reading } from "../../source/effort.js";
import type { Use } from "../language.js";

const CHANNEL_SYNTAX = ["channel_type", "send_statement", "select_statement", "<-"];
const FUNCTIONS = ["function_declaration", "method_declaration", "func_literal"];

/**
 * Members of packages by import path (`sync.Once`, `sync/atomic.AddInt64`), any field or method as `.Name`, and
 * `chan` for any use of a channel. Under unit tests a `main` that nothing calls never runs, and is left out.
 */
export function* findUses(tree: Node, { asProgram }: { asProgram: boolean }): Reading<Use[]> {
  const imports = descendants(tree, "import_spec").map((spec) => {
    const path = importPath(fieldText(spec, "path"));
    return {
      path,
      alias:
        fieldText(spec, "name") ||
        (path
          .replace(/\/v\d+$/, "")
          .split("/")
          .at(-1) ??
          path),
    };
  });
  const paths = new Map(imports.map(({ alias, path }) => [alias, path]));
  const dotted = imports.filter(({ alias }) => alias === ".").map(({ path }) => path);
  const declared = new Set(
    descendants(tree, "type_spec", "type_alias", "function_declaration", "var_spec", "const_spec").map(
      (node) => fieldText(node, "name"),
    ),
  );
  const mainIsCalled = descendants(tree, "identifier").filter((node) => node.text() === "main").length > 1;
  const isLocal = localNames();

  const uses: Use[] = [];
  yield* walk(tree, (node, kind, ancestors) => {
    const add = (name: string): number => uses.push({ name, line: lineOf(node) });
    if (kind === "function_declaration")
      return asProgram || mainIsCalled || fieldText(node, "name") !== "main";
    if (CHANNEL_SYNTAX.includes(kind)) add("chan");
    if (kind === "qualified_type") {
      add(`${paths.get(fieldText(node, "package"))}.${fieldText(node, "name")}`);
      return false;
    }
    if (kind === "selector_expression") {
      const owner = kindOf(node.field("operand")) === "identifier" ? fieldText(node, "operand") : "";
      const path = paths.has(owner) && !isLocal(owner, node, ancestors) ? paths.get(owner) : "";
      add(`${path}.${fieldText(node, "field")}`);
    }
    if (dotted.length > 0 && (kind === "identifier" || kind === "type_identifier")) {
      const name = node.text();
      if (/^[A-Z]/.test(name) && !declared.has(name) && !isLocal(name, node, ancestors)) {
        for (const path of dotted) add(`${path}.${name}`);
      }
    }
    return true;
  });
  return uses;
}

function importPath(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:[xuU]((?<=x)\w{2}|(?<=u)\w{4}|\w{8})|([0-7]{3}))/g, (_all, hex?: string, octal?: string) =>
      String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal ?? "", 8)),
    );
}

/** Gives a function that tells whether a parameter or a local variable hides a package's name at some place. */
function localNames(): (name: string, at: Node, ancestors: readonly Node[]) => boolean {
  const scopes = new Map<Node, Map<string, number>>();
  return (name, at, ancestors) =>
    ancestors.slice(1).some((scope) => {
      const declared = scopes.get(scope) ?? declarationsIn(scope);
      scopes.set(scope, declared);
      const from = declared.get(name);
      return from !== undefined && from <= at.range().start.index;
    });
}

/** For each name that a scope declares, the position from which it holds. */
function declarationsIn(scope: Node): Map<string, number> {
  const inner = (...kinds: string[]): Node[] => childrenOfKind(scope, ...kinds);
  const variables = inner("var_declaration").flatMap((node) => [
    node,
    ...childrenOfKind(node, "var_spec_list"),
  ]);
  const declarations = [
    ...(FUNCTIONS.includes(kindOf(scope)) ? inner("parameter_list") : []).flatMap((list) => list.children()),
    ...inner("short_var_declaration", "range_clause"),
    ...inner("for_clause").flatMap((clause) => childrenOfKind(clause, "short_var_declaration")),
    ...variables.flatMap((node) => childrenOfKind(node, "var_spec")),
  ];
  return new Map(
    declarations.reverse().flatMap((declaration) => {
      const names = childrenOfKind(declaration.field("left") ?? declaration, "identifier");
      return names.map((name) => [name.text(), declaration.range().end.index] as const);
    }),
  );
}
