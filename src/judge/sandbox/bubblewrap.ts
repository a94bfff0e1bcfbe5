import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../catalog/paths.js";
import type { Language } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { bubblewrapCommand, type Layout } from "./bubblewrap-command.js";
import type { Turn } from "./build.js";
import { type Launch, startContainer } from "./container.js";
import { namespaceCure } from "./namespaces.js";
import { type CacheOptions, openCache, prepareRunner } from "./runner-cache.js";
import type { Container, Sandbox } from "./sandbox.js";
import { findProgram, type Toolchain } from "./toolchain.js";

export interface BubblewrapOptions extends CacheOptions {
  /** Folders that no container may see, even where they lie inside a toolchain's. */
  privatePaths?: string[];
  findToolchain(language: Language, cacheDir: string, turn?: Turn): Promise<Toolchain>;
}

/** Containers made of this host's own toolchains. Throws a `Refusal` with the cure if none can be made here. */
export async function createBubblewrap(options: BubblewrapOptions): Promise<Sandbox> {
  if (process.platform !== "linux") throw new Refusal("The bubblewrap sandbox needs Linux.");
  const bwrap = findProgram("bwrap");
  if (!bwrap) throw new Refusal("The sandbox needs bubblewrap: run `whetstone setup` to install it.");
  if (!findProgram("cc"))
    throw new Refusal("The sandbox needs a C compiler: run `whetstone setup` to install it.");
  await openCache(options.cacheDir);

  const helper = (name: string): Promise<string> => prepareRunner({ name, version: process.arch }, options);
  const prepareLauncher = async (): Promise<string> => join(await helper("launcher"), "launcher");
  const [supervisorFolder, launcher] = await Promise.all([
    helper("supervisor"),
    process.getuid?.() === 0 ? prepareLauncher() : undefined,
  ]);
  let launch: Pick<Layout, "launcher" | "lacksSize"> = { launcher };
  const commandFor = ({ mounts, hidden }: Pick<Layout, "mounts" | "hidden">): (() => Launch) =>
    bubblewrapCommand({
      bwrap: realpathSync(bwrap),
      ...launch,
      mounts: { "/supervisor": join(supervisorFolder, "supervisor"), ...mounts },
      hidden: [PACKAGE_ROOT, ...(options.privatePaths ?? []), ...hidden],
    });

  const startTrial = (): Promise<Container> =>
    startContainer(commandFor({ mounts: { "/runner": supervisorFolder }, hidden: [] })());
  const trial = await startTrial().catch(async (cause: Error) => {
    if (!cause.message.includes("Unknown option --size")) explainFailure(cause);
    launch = { launcher: await prepareLauncher(), lacksSize: true };
    return startTrial().catch(explainFailure);
  });
  await trial.close();

  const commands = new Map<Language, () => Launch>();
  return {
    name: "bubblewrap",
    async prepare(language, turn) {
      const {
        version,
        contents = "",
        mounts,
        systemPaths = [],
        hidden = [],
        env,
      } = await options.findToolchain(language, options.cacheDir, turn);
      const runner = await prepareRunner({ name: language, version: version + contents, env }, options, turn);
      const toolchain = Object.entries(mounts).map(
        ([target, source]) => [`/toolchain/${target}`, source] as const,
      );
      const inPlace = systemPaths.filter((path) => existsSync(path)).map((path) => [path, path] as const);
      commands.set(
        language,
        commandFor({
          mounts: { "/runner": runner, ...Object.fromEntries([...toolchain, ...inPlace]) },
          hidden,
        }),
      );
      return { version, id: JSON.stringify([supervisorFolder, runner, mounts, systemPaths]) };
    },
    open(language) {
      const command = commands.get(language);
      return command ? startContainer(command()) : Promise.reject(new Error(`${language} is not prepared.`));
    },
  };
}

function explainFailure(cause: Error): never {
  const cure = namespaceCure() ?? "It needs bubblewrap 0.6.1 or later, on a host that allows user namespaces";
  throw new Refusal(`The sandbox cannot start (${cause.message}). ${cure}.`, { cause });
}
