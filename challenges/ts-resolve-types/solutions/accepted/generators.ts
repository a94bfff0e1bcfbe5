import { posix } from "node:path";

function* places(specifier: string, folder: string): Generator<string> {
  if (/^\.{0,2}\//.test(specifier)) return yield posix.resolve(folder, specifier);
  yield posix.resolve(folder, "node_modules", specifier);
  if (folder !== "/") yield* places(specifier, posix.dirname(folder));
}

function* candidates(path: string, files: Record<string, string>) {
  const ending = [".d.ts", ".ts", ".tsx", ".js", ".jsx"].find((ending) => path.endsWith(ending));
  if (ending) yield path.slice(0, -ending.length) + ".d.ts";
  yield path + ".d.ts";
  for (const field of ["types", "typings"]) {
    try {
      yield posix.join(path, JSON.parse(files[posix.join(path, "package.json")])[field]);
    } catch {}
  }
  yield posix.join(path, "index.d.ts");
  yield posix.join(path, "dist/index.d.ts");
}

export default function resolveTypes(specifier: string, fromFile: string, files: Record<string, string>) {
  for (const path of places(specifier, posix.dirname(fromFile))) {
    for (const candidate of candidates(path, files)) if (Object.hasOwn(files, candidate)) return candidate;
  }
  return null;
}
