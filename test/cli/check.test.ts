import { expect, test } from "vitest";
import { whetstone } from "../support/executable.js";
import { scratch } from "../support/scratch.js";

const RIGHT = "def double(x): return 2 * x";
const YAML = "title: Double\ndifficulty: easy\nlanguages:\n  python:\n";
const marked = (mark) => `${YAML}rejected:\n  square.py: { ${mark} }`;
const testFile = (name, body) =>
  `import unittest\nfrom solution import double\nclass T(unittest.TestCase):\n  def test_${name}(self):\n    ${body}`;

function check(changes = {}, ...flags) {
  const files = {
    "challenge.yaml": marked("verdict: wrong_answer, test: three"),
    "statement.md": "Double it.",
    "starter.py": "def double(x): pass",
    "tests/python/visible_test.py": testFile("two", "self.assertEqual(double(2), 4)"),
    "tests/python/hidden_test.py": testFile("three", '"An odd number."; self.assertEqual(double(3), 6)'),
    "solutions/accepted/right.py": RIGHT,
    "solutions/rejected/square.py": "def double(x): return x * x",
    ...changes,
  };
  const present = Object.entries(files).filter(([, text]) => text !== undefined);
  const cwd = scratch(
    Object.fromEntries(present.map(([name, text]) => [`data/challenges/double/${name}`, text])),
  );
  return whetstone(["check", "double", ...flags], { cwd });
}

test("a sound challenge is proved, as often as asked", async () => {
  expect(await check({}, "--repeat", "3")).toMatchObject({
    exitCode: 0,
    stdout: "✓ double (7 verdicts)\n1 of 1 challenge proved; 0 of 7 verdicts wrong.",
  });
});

test.each([
  [
    { "solutions/accepted/right.py": "def double(x): return 4" },
    "right.py: must get accepted, but got wrong_answer",
  ],
  [{ "solutions/rejected/square.py": RIGHT }, "square.py: must get wrong_answer, but got accepted"],
  [
    { "challenge.yaml": marked("verdict: wrong_answer, test: two") },
    'must fail the test "two", but failed "three"',
  ],
  [{ "challenge.yaml": YAML }, "square.py has no entry under rejected"],
  [{ "starter.py": RIGHT }, "starter.py: must be rejected, but got accepted"],
  [{ "solutions/accepted/right.py": undefined }, "solutions/accepted has no Python solution"],
  [{ "tests/python/hidden_test.py": testFile("three", "assert double(3) == 6") }, '"three" needs a comment'],
  [{ "statement.md": "A long story.\n\n".repeat(1500) }, "messages on Discord; 4 is the most"],
])("a fault is named, and fails the check (%#)", async (changes, fault) => {
  const { exitCode, stdout } = await check(changes);
  expect(stdout).toContain(fault);
  expect(exitCode).toBe(1);
});

test("repeating finds a verdict that is only sometimes wrong", async () => {
  const flaky = "import os\nlucky = os.urandom(1)[0] < 128\ndef double(x): return 2 * x if lucky else 0";
  const { stdout } = await check({ "solutions/accepted/right.py": flaky }, "--repeat", "25");
  expect(stdout).toMatch(/right\.py, in \d+ of 25 runs: must get accepted/);
});

test("a repeat that is no number is refused", async () => {
  expect(await check({}, "--repeat", "lots")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("1 to 999"),
  });
});
