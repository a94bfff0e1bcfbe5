import type { Language } from "../game/language.js";
import { Refusal } from "../game/refusal.js";
import { SUPPORT } from "./languages/index.js";
import { createBubblewrap } from "./sandbox/bubblewrap.js";
import type { CacheOptions } from "./sandbox/runner-cache.js";
import type { Sandbox } from "./sandbox/sandbox.js";

export interface JudgeOptions extends CacheOptions {
  sandbox: "auto" | "bubblewrap" | "docker" | "podman";
  /** Only these are prepared and judged. All of them by default. */
  languages?: Language[];
  /** Folders that no container may see. */
  privatePaths?: string[];
}

/** Throws a `Refusal` with the cure when there is no sandbox to be had. */
export async function openSandbox(options: JudgeOptions): Promise<Sandbox> {
  if (options.sandbox === "docker" || options.sandbox === "podman") {
    throw new Refusal(`This release has no ${options.sandbox} sandbox: set WHETSTONE_SANDBOX to bubblewrap.`);
  }
  return createBubblewrap({
    ...options,
    findToolchain: (language, cacheDir) => SUPPORT[language].findToolchain(cacheDir),
  });
}
