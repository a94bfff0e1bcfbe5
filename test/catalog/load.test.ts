import { expect, test } from "vitest";
import { loadCatalog } from "../../src/catalog/catalog.js";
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
