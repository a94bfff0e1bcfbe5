import type { Language } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { SUPPORT } from "../languages/index.js";
import { createBubblewrap } from "./bubblewrap.js";
import { createEngineSandbox, type EngineOptions } from "./engine.js";
import type { CacheOptions } from "./runner-cache.js";
import type { Sandbox } from "./sandbox.js";

export interface JudgeOptions extends CacheOptions, Pick<EngineOptions, "registry" | "containerFlags"> {
  sandbox: "auto" | "bubblewrap" | "docker" | "podman";
  /** Only these are prepared and judged. All of them by default. */
  languages?: Language[];
  /** Keeps a container ready for each language, which pays only in a process that stays. */
  startAhead?: boolean;
  /** Leaves building and trying runners until after the start. */
  prepareBehind?: boolean;
  /** Folders that no container may see. */
  privatePaths?: string[];
}

/** `auto` takes the first that works, quickest first. Throws a `Refusal` with the cure when none does. */
export async function openSandbox(options: JudgeOptions): Promise<Sandbox> {
  const quickest = process.platform === "linux" ? (["bubblewrap"] as const) : [];
  const kinds =
    options.sandbox === "auto" ? [...quickest, "docker" as const, "podman" as const] : [options.sandbox];
  const refusals: Refusal[] = [];
  for (const kind of kinds) {
    try {
      return await (kind === "bubblewrap"
        ? createBubblewrap({
            ...options,
            findToolchain: (language, cacheDir, turn) => SUPPORT[language].findToolchain(cacheDir, turn),
          })
        : createEngineSandbox(kind, {
            ...options,
            imageArguments: (language) => SUPPORT[language].imageArguments?.() ?? {},
          }));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusals.push(error);
    }
  }
  const [cause] = refusals;
  const alternative = kinds.length > 1 ? " Docker or Podman would serve too, but neither answers." : "";
  throw new Refusal(`${cause?.message}${alternative}`, { cause });
}
