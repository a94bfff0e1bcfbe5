import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.js";
import { BUNDLED_CHALLENGES } from "../../src/catalog/paths.js";
import { catalog } from "../support/judge.js";
import { scratch } from "../support/scratch.js";

const YAML = "title: Sum\ndifficulty: easy\nlanguages:\n  python:\n";
const FILES = {
  "challenge.yaml": YAML,
  "statement.md": "Add.",
  "starter.py": "",
  "tests/python/visible_test.py": "",
};

function folderWith(id, changes = {}) {
  const files = Object.entries({ ...FILES, ...changes }).filter(([, contents]) => contents !== undefined);
  return scratch(Object.fromEntries(files.map(([name, contents]) => [`${id}/${name}`, contents])));
}

test("the bundled challenges load", () => {
  expect(catalog.problems()).toEqual([]);
  expect(catalog.get("go-once")).toMatchObject({ difficulty: "medium", languages: ["go"] });
});

test("limits that are left out take their defaults", () => {
  const folder = folderWith("sum", { "challenge.yaml": `${YAML}limits: { cpuSeconds: 9 }` });
  expect(loadCatalog([folder]).get("sum").limits).toEqual({
    sourceKiB: 64,
    cpuSeconds: 9,
    memoryMiB: 512,
    processes: 128,
    outputKiB: 1024,
  });
});

test.each([
  [{ "challenge.yaml": YAML.replace("easy", "simple") }, /challenge\.yaml: difficulty: /],
  [{ "challenge.yaml": YAML.replace("title: Sum\n", "") }, /challenge\.yaml: title: is missing/],
  [{ "challenge.yaml": `${YAML}hint: x` }, /challenge\.yaml: top level: .*"hint"/],
  [{ "challenge.yaml": `${YAML}    rules: [{ message: x }]` }, /languages\.python\.rules\.0: needs either/],
  [{ "challenge.yaml": "title: [a\nb: c" }, /challenge\.yaml: .* at line 2/],
  [{ "statement.md": undefined }, /statement\.md is missing/],
  [{ "starter.py": undefined }, /starter\.py is missing/],
  [{ "tests/python/visible_test.py": undefined }, /tests\/python has no tests/],
])("a broken challenge is skipped, naming file and field (%#)", (changes, problem) => {
  const loaded = loadCatalog([folderWith("broken", changes), folderWith("sound")]);
  expect(loaded.all().map(({ id }) => id)).toEqual(["sound"]);
  expect(loaded.problems()).toEqual([expect.stringMatching(problem)]);
});

test("an id that is taken, or cannot be typed, is reported", () => {
  const problems = loadCatalog([folderWith("sum"), folderWith("sum"), folderWith("My Sum")]).problems();
  expect(problems).toEqual([
    expect.stringContaining("the id is taken"),
    expect.stringContaining("lower-case"),
  ]);
});

describe("the memo", () => {
  function remembered() {
    const [parent, memo] = [folderWith("sum"), join(scratch(), "memo")];
    const titles = () =>
      loadCatalog([parent], { memo })
        .all()
        .map(({ title }) => title);
    titles();
    writeFileSync(memo, readFileSync(memo, "utf8").replace('"Sum"', '"From the memo"'));
    return { parent, memo, titles };
  }

  test("spares the next start the reading, until a file changes", () => {
    const { parent, titles } = remembered();
    expect(titles()).toEqual(["From the memo"]);
    writeFileSync(join(parent, "sum/challenge.yaml"), YAML.replace("Sum", "Total"));
    expect(titles()).toEqual(["Total"]);
  });

  test.each([
    ["from another build", (text) => text.replace('"build":"', '"build":"0')],
    ["cut short", (text) => text.slice(0, -9)],
  ])("is ignored when it is %s", (_, damage) => {
    const { memo, titles } = remembered();
    writeFileSync(memo, damage(readFileSync(memo, "utf8")));
    expect(titles()).toEqual(["Sum"]);
  });

  test("gives back the bundled challenges as they were loaded", () => {
    const memo = join(scratch(), "memo");
    loadCatalog([BUNDLED_CHALLENGES], { memo }).all();
    expect(loadCatalog([BUNDLED_CHALLENGES], { memo }).all()).toEqual(catalog.all());
  });

  test("need not be writable", () => {
    const memo = join(scratch({ file: "" }), "file/memo");
    expect(loadCatalog([folderWith("sum")], { memo }).all()).toHaveLength(1);
  });
});
