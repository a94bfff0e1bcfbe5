type Named<Key extends string> = Readonly<Record<"name" | Key, string>>;
type PeerDependency = Named<"range">;
type InstalledPackage = Named<"version">;
type PackageJson = { name: string; peerDependencies?: { [name: string]: string } };

const rank = (parts: string[]) => parts.reduce((sum, part) => (sum << 64n) + BigInt(part), 0n);

function* intervals(range: string) {
  for (const [, operator, ...parts] of range.matchAll(/([<>=~^]*)(\d+)\.(\d+)\.(\d+)/g)) {
    const at = rank(parts);
    const next = (bits: bigint) => ((at >> bits) + 1n) << bits;
    const caret = next(parts[0] !== "0" ? 128n : parts[1] !== "0" ? 64n : 0n);
    const ends: Record<string, (bigint | number)[]> = {
      ">": [at + 1n, Infinity],
      ">=": [at, Infinity],
      "<": [0, at],
      "<=": [0, at + 1n],
      "~": [at, next(64n)],
      "^": [at, caret],
    };
    yield ends[operator] ?? [at, at + 1n];
  }
}

const satisfiesPeers = ({ peerDependencies = {} }: PackageJson, installed: readonly InstalledPackage[]) => {
  const ranks = new Map(installed.map(({ name, version }) => [name, rank(version.split("."))]));
  for (const name in peerDependencies) {
    const at = ranks.get(name) ?? -1;
    const fits = (range: string) => [...intervals(range)].every(([low, high]) => low <= at && at < high);
    if (at < 0 || !peerDependencies[name].split("||").some(fits)) return false;
  }
  return true;
};
