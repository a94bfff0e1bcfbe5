import {
  applyEdits,
  childrenOfKind,
  commentAbove,
  descendants,
  fieldText,
  kindOf,
  lineOf,
  linesOf,
  type Node,
  parseSource,
} from "../../source/syntax.js";
import { type FoundTest, readableName, type Suite, type Test } from "../language.js";
import { oncePerFile } from "../per-file.js";

const TEST_ATTRIBUTE = /^#\[\s*(test|ignore|should_panic|cfg\(test\))/;
const GUARDED_MACROS = ["assert", "assert_eq", "assert_ne", "panic"];

interface TestFunction extends FoundTest {
  shouldPanic: boolean;
  mayNotCompile: boolean;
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
        mayNotCompile: has(/^#\[should_panic_or_not_compile\]/),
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

/** All the test files and the program's entry point, as one source. */
export interface TestModule {
  name: string;
  /** What the compiler and panics call it. */
  file: string;
  /** The tests that pass by not compiling. */
  mayNotCompile: Test[];
  /** With a panic in place of each of these tests. */
  source(without: Test[]): string;
  locate(line: number): { testFile: string; line: number };
  /** Whether a place such as `file:3:16` is in the tests' own code. A macro's panic is placed at its call. */
  owns(place: string): boolean;
}

/** What the solution calls for in the tests. */
export interface Additions {
  /** Macros that take the place of the standard ones. */
  macros?: string;
  /** Items for each module. */
  items?: string;
}

const outlineOf = oncePerFile(({ name, source, hidden }) => {
  const tree = parseSource("rust", source);
  return {
    tests: findTests(tree, source).map((test) => ({ ...test, file: name, hidden })),
    plain: asPlainFunctions(tree, source, [], ""),
  };
});

export function testModule(
  suite: Suite,
  name: string,
  file: string,
  { macros = "", items = "" }: Additions = {},
): TestModule {
  // A macro that the solution defines is in scope here, until a later one of the same name hides it.
  const guards = GUARDED_MACROS.map(
    (macro) => `macro_rules! ${macro} { ($($t:tt)*) => { ::whetstone::genuine::${macro}!($($t)*) } }`,
  );
  let nextLine = 2;
  const parts = suite.files.map((testFile) => {
    const firstLine = nextLine;
    nextLine += testFile.source.split("\n").length + 1;
    const module = `r#${testFile.name.replace(/\.rs$/, "").replace(/\W/g, "_")}`;
    return { ...testFile, ...outlineOf(testFile), firstLine, module };
  });

  return {
    name,
    file,
    mayNotCompile: parts.flatMap(({ tests }) => tests.filter((test) => test.mayNotCompile)),
    source(without) {
      const modules = parts.map(({ module, plain, source, name: fileName }) => {
        const dropped = without.filter((test) => test.file === fileName).map(({ lines }) => lines[0]);
        const isUsual = dropped.length === 0 && !items;
        const code = isUsual ? plain : asPlainFunctions(parseSource("rust", source), source, dropped, items);
        return `pub mod ${module} { ${code}\n${items} }`;
      });
      const entries = parts.flatMap(({ module, tests }) =>
        tests.map(({ id, hidden, shouldPanic }) => {
          const run = `|| ::whetstone::Outcome::check(${module}::${id}())`;
          return `::whetstone::Test { id: "${id}", hidden: ${hidden}, should_panic: ${shouldPanic}, run: ${run} },`;
        }),
      );
      const main = `#[unsafe(no_mangle)] extern "C" fn main() -> i32 { ::whetstone::main(&[${entries.join("\n")}]) }`;
      return [[...guards, macros].join(" "), ...modules, main].join("\n");
    },
    owns(place) {
      if (!place.startsWith(`${file}:`)) return false;
      const [line = 1, column = 1] = place.split(":").slice(-2).map(Number);
      const code = Array.from(this.source([]).split("\n")[line - 1] ?? "").slice(column - 1);
      const macro = /^(\w+)!/.exec(code.join(""))?.[1];
      return macro === undefined || [...GUARDED_MACROS, "unreachable"].includes(macro);
    },
    locate(line) {
      const part = parts.findLast(({ firstLine }) => firstLine <= line);
      return { testFile: part?.name ?? file, line: line - (part?.firstLine ?? 1) + 1 };
    },
  };
}

/** Lets the entry point call the tests without libtest, which is slow to link and reports on standard output. */
function asPlainFunctions(tree: Node, source: string, droppedLines: number[], items: string): string {
  const markers = descendants(tree, "attribute_item").filter((node) => TEST_ATTRIBUTE.test(node.text()));
  const reached = descendants(tree, "function_item", "mod_item").filter(
    (item) =>
      childrenOfKind(item, "visibility_modifier").length === 0 &&
      (kindOf(item) === "mod_item" || attributesOf(item).some((attribute) => attribute.text() === "#[test]")),
  );
  const dropped = descendants(tree, "function_item")
    .filter((item) => droppedLines.includes(lineOf(item)))
    .flatMap((item) => item.field("body") ?? []);
  const ends = descendants(tree, "mod_item").flatMap((item) => item.field("body")?.children().at(-1) ?? []);
  return applyEdits(source, [
    ...ends.map((brace) => ({ ...brace.range(), text: `${items} }` })),
    ...dropped.map((body) => ({
      ...body.range(),
      text: `{ panic!(); ${body.text().replace(/[^\n]/g, "")} }`,
    })),
    ...markers.map((node) => ({ ...node.range(), text: node.text().replace(/[^\n]/g, "") })),
    ...reached.map((node) => ({ start: node.range().start, end: node.range().start, text: "pub " })),
  ]);
}
