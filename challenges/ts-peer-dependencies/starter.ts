export interface PeerDependency {}

export interface InstalledPackage {}

export interface PackageJson {}

export function satisfiesPeers(pkg: PackageJson, installed: InstalledPackage[]): boolean {
  return false;
}
