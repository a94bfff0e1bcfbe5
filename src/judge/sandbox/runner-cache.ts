import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../catalog/paths.js";
import { isAlive } from "../../catalog/processes.js";
import { Refusal } from "../../game/refusal.js";
import { runBuild, type Turn } from "./build.js";
import { tend } from "./last-use.js";
import { tidyRunners } from "./old-runners.js";

export const RUNNERS_FOLDER: string = join(PACKAGE_ROOT, "runners");

/** Runs under a lock, so that a second process waits for the first one's build instead of repeating it. */
const BUILD_ONCE = `[ ! -d "$2" ] || exit 0
mkdir -p out/work
sh "$1" "$PWD/out"
chmod -R a+rX out
mv out "$2"`;

export interface CacheOptions {
  cacheDir: string;
  onProgress?: (line: string) => void;
}

interface Recipe {
  /** A folder of `runners`. */
  name: string;
  /** Changes whenever the toolchain does. */
  version: string;
  env?: Record<string, string>;
}

/** Changes whenever a file does in the runner's folder, or in one of those that its file `builds-on` names. */
export async function hashRunner(name: string, ...salt: string[]): Promise<string> {
  const hash = createHash("sha256").update(salt.join("\0"));
  const folder = join(RUNNERS_FOLDER, name);
  for (const file of (await readdir(folder, { recursive: true })).sort()) {
    const path = join(folder, file);
    if ((await stat(path)).isFile()) hash.update(`\0${file}\0`).update(await readFile(path));
  }
  const shared = await readFile(join(folder, "builds-on"), "utf8").catch(() => "");
  for (const other of shared.match(/\S+/g) ?? []) hash.update(await hashRunner(other));
  return hash.digest("hex").slice(0, 12);
}

/**
 * The folder that a runner's `prepare.sh` fills. It gets its name only when it is complete and never changes
 * after, so a build may be killed at any moment.
 */
export async function prepareRunner(
  recipe: Recipe,
  { cacheDir, onProgress }: CacheOptions,
  turn?: Turn,
): Promise<string> {
  const { name, version, env } = recipe;
  const runner = `${name}-${await hashRunner(name, version)}`;
  const folder = join(cacheDir, runner);
  // Marked first, so that no other process removes it once we have seen it.
  await tend(folder, () => tidyRunners(cacheDir, name, runner));
  if (existsSync(folder)) return folder;

  const permit = await turn?.();
  onProgress?.(`Preparing the ${name} runner (once)`);
  const draft = await mkdtemp(join(cacheDir, `building-${process.pid}-`));
  try {
    const script = join(RUNNERS_FOLDER, name, "prepare.sh");
    const lock = join(cacheDir, `${name}.lock`);
    const complaint = await runBuild(["flock", lock, "sh", "-ec", BUILD_ONCE, "sh", script, folder], {
      ...permit,
      env: { ...env, CACHE: cacheDir, TMPDIR: draft },
      cwd: draft,
      onLine(line, stream) {
        if (stream === "stdout") onProgress?.(`  ${line}`);
      },
    });
    if (complaint) throw new Refusal(`The ${name} runner could not be built: ${complaint}`);
    return folder;
  } finally {
    // A compiler that is being ended may still write.
    await rm(draft, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Makes the cache folder, and removes the builds of processes that were killed. */
export async function openCache(cacheDir: string): Promise<void> {
  await mkdir(cacheDir, { recursive: true }).catch((cause: unknown) => {
    throw new Refusal(
      `The cache folder ${cacheDir} cannot be made; set WHETSTONE_CACHE_DIR to a writable one.`,
      {
        cause,
      },
    );
  });
  for (const entry of await readdir(cacheDir)) {
    const owner = /^building-(\d+)-/.exec(entry)?.[1];
    if (owner && !isAlive(Number(owner))) await rm(join(cacheDir, entry), { recursive: true, force: true });
  }
}
