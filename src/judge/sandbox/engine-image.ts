import { join } from "node:path";
import { LANGUAGE_FACTS, type Language } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { runBuild, type Turn } from "./build.js";
import type { EngineClient } from "./engine-client.js";
import { type CacheOptions, hashRunner, RUNNERS_FOLDER } from "./runner-cache.js";

/** Low, because an engine inside another container cannot raise its own limits. */
export const ULIMITS: string[] = ["--ulimit", "nofile=1024:1024", "--ulimit", "nproc=512:512"];

export interface ImageOptions extends Pick<CacheOptions, "onProgress"> {
  /** Where the base images come from, in place of Docker Hub's library. */
  registry?: string;
  imageArguments(language: Language): Record<string, string>;
}

/** Gives the name of the language's image, which changes with all that goes into it, and builds it if it is missing. */
export async function ensureImage(
  engine: EngineClient,
  language: Language,
  options: ImageOptions,
  turn?: Turn,
): Promise<string> {
  const { registry, onProgress } = options;
  const settings = Object.entries({
    ...options.imageArguments(language),
    ...(registry && { REGISTRY: registry }),
  });
  const buildArguments = settings.flatMap(([name, value]) => ["--build-arg", `${name}=${value}`]);
  const image = `localhost/whetstone-${language}:${await hashRunner(language, await hashRunner("supervisor"), ...buildArguments)}`;
  if (!(await engine.call("image", "inspect", "--format", "{{.Id}}", image)).failed) return image;

  const permit = await turn?.();
  const { label } = LANGUAGE_FACTS[language];
  onProgress?.(`Building the ${label} image (once; a few minutes)`);
  const recipe = ["--tag", image, "--file", join(RUNNERS_FOLDER, language, "Dockerfile"), ...buildArguments];
  const command = [...engine.command, "build", ...engine.buildFlags, ...ULIMITS, ...recipe, RUNNERS_FOLDER];
  const complaint = await runBuild(command, {
    ...permit,
    env: engine.env,
    extendEnv: false,
    onLine(line) {
      if (/^(\[\d+\/\d+\] )?STEP |^Step |^#\d+ \[/.test(line))
        onProgress?.(`  ${label}: ${line.slice(0, 100)}`);
    },
  });
  if (complaint) {
    throw new Refusal(
      `${label} is off because its image could not be built (${complaint}): mend that, or set WHETSTONE_IMAGE_REGISTRY to a mirror, and run \`whetstone setup\`.`,
    );
  }
  return image;
}
