// Builds the executable into the folder given, or dist/. Node is slow to load many small modules, so all that can be
// bundled is.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** These have native parts, read their own files, or must share one copy of `pg`. */
const EXTERNAL = [
  "@ast-grep/*",
  "@napi-rs/canvas",
  "better-sqlite3",
  "@prisma/adapter-pg",
  "graphile-worker",
  "pg",
];

/** Prisma ships its query compiler as 4 MB of base64, which Node would parse as JavaScript and keep in memory. */
const wasmAsFile = {
  name: "wasm-as-file",
  setup(bundler) {
    bundler.onLoad({ filter: /\.wasm-base64\.mjs$/ }, ({ path }) => ({
      contents: `import { readFileSync } from "node:fs";
        import file from ${JSON.stringify(path.replace(/-base64\.mjs$/, ""))};
        export const wasm = readFileSync(new URL(file, import.meta.url));`,
    }));
    bundler.onResolve({ filter: /query_compiler.*\.wasm$/ }, ({ path }) => ({ path, namespace: "wasm" }));
    bundler.onLoad({ filter: /./, namespace: "wasm" }, async ({ path }) => {
      const { wasm } = await import(pathToFileURL(`${path}-base64.mjs`).href);
      return { contents: Buffer.from(wasm, "base64"), loader: "file" };
    });
  },
};

await build({
  entryPoints: { main: "src/cli/main.ts", painter: "src/chat/pictures/painter.ts" },
  // Every chunk lies two levels below the package, as src/catalog/paths.ts expects.
  outdir: join(process.argv[2] ?? "dist", "cli"),
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Node keeps the text of every module in memory. Names stay, for the sake of stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  external: EXTERNAL,
  plugins: [wasmAsFile],
  // Bundled CommonJS calls `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
