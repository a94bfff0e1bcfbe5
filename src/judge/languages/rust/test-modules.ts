import {
  childrenOfKind,
  commentAbove,
  descendants,
  fieldText,
  kindOf,
  lineOf,
  linesOf,
} from "../../syntax.js";
import { type Node, parseSource } from "../../syntax.js";
import { type FoundTest, readableName, type Suite } from "../language.js";

const TEST_ATTRIBUTE = /^#\[\s*(test|ignore|should_panic|cfg\(test\))/;
const GUARDED_MACROS = ["assert", "assert_eq", "assert_ne", "panic"];

interface TestFunction extends FoundTest {
  shouldPanic: boolean;
}

/** Each `#[test]` function, `#[ignore]` or not, unless it is behind a feature. Its id is its path in the file. */
export function findTests(tree: Node, source: string, path: string[] = []): TestFunction[] {
  return childrenOfKind(tree, "function_item", "mod_item").flatMap((item) => {
    const attributes = attributesOf(item);
    const has = (pattern: RegExp): boolean => attributes.some((attribute) => pattern.test(attribute.text()));
    const name = fieldText(item, "name");
    const body = item.field("body");
    if (!body || has(/^#\[cfg\((?!test\)|not\(feature)/)) return [];
    if (kindOf(item) === "mod_item") return findTests(body, source, [...path, name]);
    if (!has(/^#\[test\]/)) return [];
    return [
      {
        id: [...path, name].join("::"),
        name: [...path, name].map((part) => readableName(part.replace(/^r#/, ""))).join(": "),
        description: commentAbove(source, lineOf(attributes.at(-1) ?? item)),
        lines: linesOf(item),
        shouldPanic: has(/^#\[should_panic/),
      },
    ];
  });
}

/** Nearest first. */
export function attributesOf(item: Node): Node[] {
  const attributes: Node[] = [];
  for (let node = item.prev(); node && /^attribute_item$|_comment$/.test(kindOf(node)); node = node.prev()) {
    if (kindOf(node) === "attribute_item") attributes.push(node);
  }
  return attributes;
}

/** The test files as modules in `folder`, under a root module that holds the program's entry point. */
export function testModules(folder: string, suite: Suite): Record<string, string> {
  const files: Record<string, string> = {};
  const modules: string[] = [];
  const entries: string[] = [];
  for (const { name, source, hidden } of suite.files) {
    const tree = parseSource("rust", source);
    const module = `r#${name.replace(/\.rs$/, "").replace(/\W/g, "_")}`;
    files[`${folder}/${name}`] = asPlainFunctions(tree, source);
    modules.push(`#[path = ${JSON.stringify(name)}] pub mod ${module};`);
    for (const { id, shouldPanic } of findTests(tree, source)) {
      const run = `|| ::whetstone::Outcome::check(${module}::${id}())`;
      entries.push(
        `::whetstone::Test { id: "${id}", hidden: ${hidden}, should_panic: ${shouldPanic}, run: ${run} },`,
      );
    }
  }
  files[`${folder}/mod.rs`] = [
    // A macro that the solution defines is in scope here, until a later one of the same name hides it.
    ...GUARDED_MACROS.map(
      (name) => `macro_rules! ${name} { ($($t:tt)*) => { ::whetstone::genuine::${name}!($($t)*) } }`,
    ),
    ...modules,
    `#[no_mangle] extern "C" fn main() -> i32 { ::whetstone::main(&[${entries.join("\n")}]) }`,
  ].join("\n");
  return files;
}

/** Lets the entry point call the tests without libtest, which is slow to link and reports on standard output. */
function asPlainFunctions(tree: Node, source: string): string {
  const markers = descendants(tree, "attribute_item").filter((node) => TEST_ATTRIBUTE.test(node.text()));
  const reached = descendants(tree, "function_item", "mod_item").filter(
    (item) =>
      childrenOfKind(item, "visibility_modifier").length === 0 &&
      (kindOf(item) === "mod_item" || attributesOf(item).some((attribute) => attribute.text() === "#[test]")),
  );
  const edits = [
    ...markers.map((node) => ({ ...node.range(), text: node.text().replace(/[^\n]/g, "") })),
    ...reached.map((node) => ({ start: node.range().start, end: node.range().start, text: "pub " })),
  ].sort((a, b) => b.start.index - a.start.index);
  return edits.reduce(
    (all, { start, end, text }) => all.slice(0, start.index) + text + all.slice(end.index),
    source,
  );
}
