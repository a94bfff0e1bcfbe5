import { posix } from "node:path";

function resolveTypes(specifier: string, fromFile: string, files: Record<string, string>): string | null {
  const probe = (p: string): string | null => {
    let pkg: any;
    try {
      pkg = JSON.parse(files[posix.join(p, "package.json")]);
    } catch {}
    const named = [pkg?.types, pkg?.typings].filter((name) => typeof name === "string");
    const candidates = [
      ...(/\.[tj]sx?$/.test(p) ? [p.replace(/\.(d\.ts|tsx?|jsx?)$/, ".d.ts")] : []),
      `${p}.d.ts`,
      ...named.map((name) => posix.join(p, name)),
      posix.join(p, "index.d.ts"),
      posix.join(p, "dist/index.d.ts"),
    ];
    return candidates.find((file) => file in files) ?? null;
  };
  let folder = posix.dirname(fromFile);
  if (/^[./]/.test(specifier)) return probe(posix.resolve(folder, specifier));
  for (; ; folder = posix.dirname(folder)) {
    const found = probe(posix.resolve(folder, "node_modules", specifier));
    if (found || folder === "/") return found;
  }
}
