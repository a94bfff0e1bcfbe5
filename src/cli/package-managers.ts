import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export type SystemPackage = "bubblewrap" | "cc";

interface PackageManager {
  program: string;
  refresh?: string[];
  install: string[];
  /** A C compiler with the C library's headers. */
  cc: string[];
}

const MANAGERS: PackageManager[] = [
  { program: "apt-get", refresh: ["update"], install: ["install", "-y"], cc: ["gcc", "libc6-dev"] },
  { program: "dnf", install: ["install", "-y"], cc: ["gcc", "glibc-devel"] },
  { program: "pacman", install: ["-S", "--needed", "--noconfirm"], cc: ["gcc"] },
  { program: "apk", install: ["add"], cc: ["gcc", "musl-dev"] },
  { program: "zypper", install: ["--non-interactive", "install"], cc: ["gcc", "glibc-devel"] },
];

/** The commands that install the packages here, in order; undefined if no known package manager is on the path. */
export function installCommands(
  packages: SystemPackage[],
  path = process.env.PATH ?? "",
): string[][] | undefined {
  const manager = MANAGERS.find(({ program }) =>
    path.split(delimiter).some((folder) => existsSync(join(folder, program))),
  );
  if (!manager) return undefined;
  const { program, refresh, install, cc } = manager;
  const names = packages.flatMap((name) => (name === "cc" ? cc : name));
  return [...(refresh ? [[program, ...refresh]] : []), [program, ...install, ...names]];
}
