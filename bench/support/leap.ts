// Exercism's `leap`, from a folder that holds a checkout of each track under the track's name.
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { execa } from "execa";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { workFolder } from "./processes.js";
import { freshNumber, STOCK, tsconfig } from "./rivals.js";
import { GOROUTINE, writeFiles } from "./subject.js";

/** A constant, because a new comment would leave the compiled code as some cache knows it. */
const VARIANTS = {
  go: (n) => `const Variant = ${n}\n\n${GOROUTINE}`,
  python: (n) => `VARIANT = ${n}`,
  rust: (n) => `pub const VARIANT: u64 = ${n};`,
  typescript: (n) => `export const variant = ${n};`,
};

export async function importLeap(tracks, language, dataDir) {
  const words = ["import", resolve(tracks, language), "--only", "leap"];
  await execa(process.execPath, [join(PACKAGE_ROOT, "dist/cli/main.js"), ...words], {
    cwd: dataDir,
    env: { WHETSTONE_DATA_DIR: dataDir },
  });
}

/** A copy of the exercise, in which the stock command runs all the tests on the track's example. */
export async function leapTask(tracks, language) {
  const cwd = workFolder();
  cpSync(join(tracks, language, "exercises/practice/leap"), cwd, { recursive: true });
  const read = (path) => readFileSync(join(cwd, path), "utf8");
  const { solution, example } = JSON.parse(read(".meta/config.json")).files;
  const source = read(example[0]);
  // The same tools as for our own task stand in for the track's Yarn, Babel and Jest.
  if (language === "typescript") {
    writeFiles(cwd, {
      "leap.test.ts": read("leap.test.ts")
        .replace(/.*@jest\/globals.*/, 'import { describe, expect, it } from "vitest"')
        .replaceAll("xit(", "it("),
      "tsconfig.json": tsconfig("leap.test.ts", {
        noEmit: true,
        allowImportingTsExtensions: true,
        types: ["node"],
      }),
    });
  }
  return {
    challenge: "exercism-leap",
    cwd,
    solution: solution[0],
    commands: await STOCK[language](cwd),
    fresh: () => `${source}\n\n${VARIANTS[language](freshNumber())}\n`,
  };
}
