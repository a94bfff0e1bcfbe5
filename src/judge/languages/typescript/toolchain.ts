import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as z from "zod";
import { Refusal } from "../../../game/refusal.js";
import type { Toolchain } from "../../sandbox/toolchain.js";

/** What a solution or a test may import, with all that those import in turn. */
const PACKAGES = ["@types/node", "undici-types", "@jest/expect-utils", "jest-get-type"];
/** The same, for the challenges that list `react` in `packages`. */
const LIBRARIES = ["react", "react-test-renderer", "scheduler", "@types/react", "csstype"];

/** The Node that runs the judge, and the compiler and packages that were installed with it. */
export function findToolchain(): Promise<Toolchain> {
  const compiler = installed(`@typescript/typescript-${process.platform}-${process.arch}`);
  const packages = PACKAGES.map(installed);
  const libraries = LIBRARIES.map(installed);
  const lines = (list: typeof packages): string =>
    list.map(({ name, folder }) => `${name} ${folder}`).join("\n");
  return Promise.resolve({
    version: `${compiler.version} on Node ${process.versions.node}`,
    contents: [...packages, ...libraries].map(({ version }) => version).join(" "),
    mounts: { "bin/node": process.execPath },
    env: {
      TSC: join(compiler.folder, "lib"),
      PACKAGES: lines(packages),
      LIBRARIES: lines(libraries),
    },
  });
}

/** An image installs the same versions, so that it gives the same verdicts. */
export function imageArguments(): Record<string, string> {
  const pinned = (...names: string[]): string =>
    names.map((name) => `${name}@${installed(name).version}`).join(" ");
  return { COMPILER: pinned("typescript"), PACKAGES: pinned(...PACKAGES), LIBRARIES: pinned(...LIBRARIES) };
}

function installed(name: string): { name: string; folder: string; version: string } {
  try {
    const path = createRequire(import.meta.url).resolve(`${name}/package.json`);
    const { version } = z.object({ version: z.string() }).parse(JSON.parse(readFileSync(path, "utf8")));
    return { name, folder: dirname(path), version };
  } catch (cause) {
    throw new Refusal(`TypeScript is off because the package ${name} is missing: run \`npm install\`.`, {
      cause,
    });
  }
}
