import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { scratch } from "../support/scratch.js";

/** A tiny checkout in this one's shape. Its only package is local, and lends it this checkout's bundler. */
async function checkout() {
  const cwd = scratch({
    "package.json": JSON.stringify({
      scripts: { generate: "node scripts/generate-client.js" },
      type: "module",
      dependencies: { esbuild: "file:bundler" },
    }),
    "bundler/package.json": JSON.stringify({ name: "esbuild", version: "1.0.0", type: "module" }),
    "bundler/index.js": `export { build } from "${join(PACKAGE_ROOT, "node_modules/esbuild/lib/main.js")}";`,
    "tsconfig.json": "{}",
    "scripts/bundle.js": readFileSync(join(PACKAGE_ROOT, "scripts/bundle.js")),
    "scripts/setup.mjs": readFileSync(join(PACKAGE_ROOT, "scripts/setup.mjs")),
    "scripts/generate-client.js": "",
    "prisma/schema.prisma": "",
    "src/cli/main.ts": "await import('../spare.js');",
    "src/chat/pictures/painter.ts": "",
    "src/spare.ts": "export const spare = 1;",
  });
  await execa("npm", ["install", "--package-lock-only", "--offline"], { cwd });
  const build = () => execa(process.execPath, ["scripts/setup.mjs", "--build"], { cwd, reject: false });
  return { cwd, build };
}

test("set-up takes each step once, and after that only those whose inputs changed", async () => {
  const { cwd, build } = await checkout();
  expect(await build()).toMatchObject({
    stdout: "",
    stderr: "Installing packages…\nGenerating the database client…\nCompiling Whetstone…",
  });
  expect(await build()).toMatchObject({ exitCode: 0, stderr: "" });

  expect(readdirSync(join(cwd, "dist/cli"))).toHaveLength(3);
  writeFileSync(join(cwd, "src/cli/main.ts"), "export {};");
  expect((await build()).stderr).toBe("Compiling Whetstone…");
  expect(readdirSync(join(cwd, "dist/cli"))).toEqual(["main.js", "painter.js"]);

  writeFileSync(join(cwd, "prisma/schema.prisma"), "// changed");
  expect((await build()).stderr).toMatch(/^Generating/);
});

test("a step that failed shows why, and is not taken for done", async () => {
  const { cwd, build } = await checkout();
  writeFileSync(join(cwd, "src/spare.ts"), "export const = 1;");
  for (const attempt of [await build(), await build()]) {
    expect(attempt.stderr).toContain("src/spare.ts");
    expect(attempt.exitCode).toBe(1);
  }
});
