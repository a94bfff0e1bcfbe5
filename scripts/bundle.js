// Builds the executable into the folder given, or dist/. Node is slow to load many small modules, and bundling
// them takes a third off the start-up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** Plain JavaScript that nearly every command loads. Other packages have native parts or read their own files. */
const BUNDLED = ["commander", "execa", "luxon", "marked", "node-cron", "p-limit", "yaml", "zod"];

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
await build({
  entryPoints: ["src/cli/main.ts"],
  // Every chunk lies two levels below the package, as src/catalog/paths.ts expects.
  outdir: join(process.argv[2] ?? "dist", "cli"),
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  // Bundled CommonJS calls `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
