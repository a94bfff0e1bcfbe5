import { chmodSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { execa } from "execa";
import { PACKAGE_ROOT } from "../../src/catalog/paths.js";
import { bubblewrapCommand } from "../../src/judge/sandbox/bubblewrap-command.js";
import type { Launch } from "../../src/judge/sandbox/container.js";
import { defaultCacheDir } from "../../src/judge/sandbox/default-cache.js";
import { openCache, prepareRunner } from "../../src/judge/sandbox/runner-cache.js";
import { findProgram } from "../../src/judge/sandbox/toolchain.js";

/** A container has no environment to pass these in. A length that lies must not cost gigabytes of shadow memory. */
const SANITIZER_OPTIONS = `const char *__asan_default_options(void) {
  return "allocator_may_return_null=1:max_allocation_size_mb=64:detect_leaks=0:symbolize=0";
}`;

/** How to start the supervisor in the product's own sandbox: as it is shipped, or built with sanitizers. */
export async function supervisorLauncher(
  sanitized: boolean,
): Promise<{ launch: () => Launch; close(): void }> {
  const cacheDir = process.env.WHETSTONE_CACHE_DIR || defaultCacheDir();
  await openCache(cacheDir);
  const prepared = (name: string) => prepareRunner({ name, version: process.arch }, { cacheDir });
  const runner = await prepared("supervisor");
  const scratch = mkdtempSync(join(tmpdir(), "whetstone-fuzz-"));
  chmodSync(scratch, 0o755);
  const supervisor = join(sanitized ? scratch : runner, "supervisor");
  if (sanitized) {
    const cwd = join(PACKAGE_ROOT, "runners/supervisor");
    const sources = readdirSync(cwd).filter((name) => name.endsWith(".c"));
    const flags = ["-O1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
    await execa("cc", [...flags, "-o", supervisor, ...sources, "-xc", "-"], {
      cwd,
      input: SANITIZER_OPTIONS,
    });
  }
  return {
    launch: bubblewrapCommand({
      bwrap: realpathSync(findProgram("bwrap") ?? "bwrap"),
      launcher: process.getuid?.() === 0 ? join(await prepared("launcher"), "launcher") : undefined,
      mounts: { "/supervisor": supervisor, "/runner": runner },
      hidden: [PACKAGE_ROOT],
    }),
    close: () => rmSync(scratch, { recursive: true }),
  };
}
