export interface PeerDependency { readonly name: string; readonly range: string }
type InstalledPackage = { name: string; version: string };
type PackageJson = { name: string; peerDependencies?: Readonly<Record<string,string>>; version?: string };

const parse = (text: string) => text.split(".").map(Number);
const compare = (a: number[], b: number[]) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];

function holds(have: number[], term: string): boolean {
  if (term === "*") return true;
  const [, operator, text] = /^(\D*)(.*)$/.exec(term)!;
  const want = parse(text);
  const order = compare(have, want);
  const same = (count: number) => want.slice(0, count).every((part, i) => part === have[i]);
  switch (operator) {
    case "^": return order >= 0 && same(want[0] ? 1 : want[1] ? 2 : 3);
    case "~": return order >= 0 && same(2);
    case ">": return order > 0;
    case ">=": return order >= 0;
    case "<": return order < 0;
    case "<=": return order <= 0;
    default: return order === 0;
  }
}

function satisfiesPeers(pkg: PackageJson, installed: readonly InstalledPackage[]): boolean {
  return Object.entries(pkg.peerDependencies ?? {}).every(([name, range]) => {
    const found = installed.find((item) => item.name === name);
    if (!found) return false;
    return range.split("||").some((set) => set.trim().split(/\s+/).every((term) => holds(parse(found.version), term)));
  });
}
