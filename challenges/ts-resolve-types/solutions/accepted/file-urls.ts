const posix = {
  join: (...parts: string[]) => new URL(`file://${parts.join("/").replace(/\/+/g, "/")}`).pathname.replace(/(.)\/$/, "$1"),
  resolve: (...parts: string[]): string => posix.join(...parts.slice(parts.findLastIndex((part) => part.startsWith("/")))),
  dirname: (path: string): string => posix.join(path, ".."),
};

function resolveTypes(specifier: string, fromFile: string, files: Readonly<Record<string, string>>): string | null {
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
  if (/^\.{0,2}\//.test(specifier)) return probe(posix.resolve(folder, specifier));
  for (; ; folder = posix.dirname(folder)) {
    const found = probe(posix.resolve(folder, "node_modules", specifier));
    if (found || folder === "/") return found;
  }
}
