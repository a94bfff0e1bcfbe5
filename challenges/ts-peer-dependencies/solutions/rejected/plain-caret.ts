export interface PeerDependency {
  name: string;
  range: string;
}

export interface InstalledPackage {
  name: string;
  version: string;
}

export interface PackageJson {
  name: string;
  peerDependencies?: Record<string, string>;
}

function holds(condition: string, version: string): boolean {
  if (condition === "*") return true;
  const [, operator, bound] = /^(\D*)(.*)$/.exec(condition)!;
  const [have, want] = [version, bound].map((text) => text.split(".").map(Number));
  const differsAt = have.findIndex((part, index) => part !== want[index]);
  if (differsAt < 0) return operator !== ">" && operator !== "<";
  const newer = have[differsAt] > want[differsAt];
  if (operator === "^") return newer && differsAt > 0;
  if (operator === "~") return newer && differsAt === 2;
  return operator.startsWith(newer ? ">" : "<");
}

export function satisfiesPeers(pkg: PackageJson, installed: InstalledPackage[]): boolean {
  return Object.entries(pkg.peerDependencies ?? {}).every(([name, range]) => {
    const found = installed.find((candidate) => candidate.name === name);
    if (!found) return false;
    return range.split("||").some((all) => all.trim().split(/ +/).every((one) => holds(one, found.version)));
  });
}
