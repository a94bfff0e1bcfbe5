function normalize(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "..") kept.pop();
    else if (segment && segment !== ".") kept.push(segment);
  }
  return `/${kept.join("/")}`;
}

function declared(manifest = ""): string[] {
  try {
    const { types, typings } = JSON.parse(manifest);
    return [types, typings].filter((name) => typeof name === "string");
  } catch {
    return [];
  }
}

function answer(path: string, files: Record<string, string>): string | undefined {
  const ending = /\.(d\.ts|[jt]sx?)$/;
  const inside = [...declared(files[normalize(`${path}/package.json`)]), "index.d.ts", "dist/index.d.ts"];
  return [
    ...(ending.test(path) ? [path.replace(ending, ".d.ts")] : []),
    `${path}.d.ts`,
    ...inside.map((name) => normalize(`${path}/${name}`)),
  ].find((candidate) => candidate in files);
}

export function resolveTypes(specifier: string, fromFile: string, files: Record<string, string>): string | null {
  let folder = normalize(`${fromFile}/..`);
  if (specifier.startsWith("/")) return answer(normalize(specifier), files) ?? null;
  if (/^\.\.?\//.test(specifier)) return answer(normalize(`${folder}/${specifier}`), files) ?? null;
  for (; ; folder = normalize(`${folder}/..`)) {
    const found = answer(normalize(`${folder}/node_modules/${specifier}`), files);
    if (found || folder === "/") return found ?? null;
  }
}
