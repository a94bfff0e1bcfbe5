import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { jsonSchemas } from "../../src/catalog/json-schemas.js";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { whetstone } from "../support/executable.js";
import { scratch } from "../support/scratch.js";

test.each([[[]], ...["go", "python", "rust", "ts"].map((language) => [["--language", language]])])(
  "a new challenge passes check as it stands (%j)",
  async (flags) => {
    const cwd = scratch();
    expect((await whetstone(["new", "mine", ...flags], { cwd })).stdout).toContain("whetstone check mine");
    expect((await whetstone(["check", "mine"], { cwd })).stdout).toContain("1 of 1 challenge proved");
    const [, schema] = /\$schema=(.*)/.exec(
      readFileSync(join(cwd, "data/challenges/mine/challenge.yaml"), "utf8"),
    );
    expect(JSON.parse(readFileSync(fileURLToPath(schema), "utf8")).required).toContain("title");
  },
);

test.each([
  ["go-once", "already a challenge"],
  ["broken", "already there"],
  ["../up", "lower-case letters"],
])("the id %s is refused", async (id, reason) => {
  const cwd = scratch({ "data/challenges/broken/notes.txt": "mine" });
  expect(await whetstone(["new", id], { cwd })).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining(reason),
  });
});

test("the committed schemas are current (npm run schemas)", () => {
  for (const [name, text] of Object.entries(jsonSchemas())) {
    expect(readFileSync(join(PACKAGE_ROOT, "schemas", name), "utf8")).toBe(text);
  }
});
