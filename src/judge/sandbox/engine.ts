import { randomBytes, randomInt } from "node:crypto";
import { hostname } from "node:os";
import { isAlive } from "../../catalog/processes.js";
import type { Language } from "../../game/language.js";
import { Refusal } from "../../game/refusal.js";
import { COMPILE_CAPS } from "./caps.js";
import { startContainer } from "./container.js";
import { connectEngine, type EngineClient, type EngineName } from "./engine-client.js";
import { ensureImage, type ImageOptions, ULIMITS } from "./engine-image.js";
import { tend } from "./last-use.js";
import { tidyImages } from "./old-images.js";
import { type Container, DISK_MIB, type Sandbox, WORK_FOLDER } from "./sandbox.js";

export interface EngineOptions extends ImageOptions {
  /** Added to each `run`, for such things as another runtime. */
  containerFlags?: string[];
}

/** The supervisor enforces each step's caps. These stand behind it, above the largest that a step can have. */
const BACKSTOP_BYTES = String(COMPILE_CAPS.memoryBytes + 512 * 2 ** 20);
/** For semaphores, which Python's pools of processes need. It comes out of the disk cap. */
const SHARED_MIB = 8;
const RUN_FLAGS = [
  [
    "--interactive",
    "--rm",
    "--pull",
    "never",
    "--log-driver",
    "none",
    "--label",
    "whetstone",
    "--init=false",
  ],
  ["--network", "none", "--ipc", "none", "--hostname", "judge", "--read-only"],
  ["--cap-drop", "ALL", "--security-opt", "no-new-privileges", ...ULIMITS],
  [
    "--memory",
    BACKSTOP_BYTES,
    "--memory-swap",
    BACKSTOP_BYTES,
    "--pids-limit",
    String(COMPILE_CAPS.processes + 16),
  ],
  ["--tmpfs", `${WORK_FOLDER}:rw,exec,nosuid,nodev,size=${DISK_MIB - SHARED_MIB}m,mode=1777`],
  ["--tmpfs", `/dev/shm:rw,noexec,nosuid,nodev,size=${SHARED_MIB}m,mode=1777`],
].flat();
/** The kernel counts processes by user, so each container has one of its own, within what rootless Podman maps. */
const USER_IDS = [20_000, 60_000] as const;
const NAME_PREFIX = `whetstone-${hostname().replace(/[^a-zA-Z0-9]/g, "")}-`;

/** Containers of Docker or Podman, from one image a language. Throws a `Refusal` if the engine does not answer. */
export async function createEngineSandbox(name: EngineName, options: EngineOptions): Promise<Sandbox> {
  const engine = await connectEngine(name);
  await removeLeftovers(engine);
  const images = new Map<Language, string>();

  function open(image: string): Promise<Container> {
    const container = `${NAME_PREFIX}${process.pid}-${randomBytes(6).toString("hex")}`;
    const id = randomInt(...USER_IDS);
    const flags = [...RUN_FLAGS, ...engine.runFlags, ...(options.containerFlags ?? [])];
    return startContainer({
      command: [...engine.command, "run", ...flags, "--name", container, "--user", `${id}:${id}`, image],
      env: engine.env,
      // A container outlives a client that was killed.
      cleanUp: () => engine.call("rm", "--force", container),
    });
  }

  return {
    name,
    async prepare(language, turn) {
      const image = await ensureImage(engine, language, options, turn);
      await tend(`${name} ${image}`, () => tidyImages(engine, image));
      const trial = await open(image).catch((cause: Error) => {
        throw new Refusal(`${name} cannot start ${image} under its caps (${cause.message}).`, { cause });
      });
      // A container whose step fails has ended by itself.
      const { stdout } = await trial.run({ command: ["/bin/cat", "/version"], caps: COMPILE_CAPS });
      await trial.close();
      images.set(language, image);
      return { version: stdout.toString().trim(), id: JSON.stringify([name, image, options.containerFlags]) };
    },
    open(language) {
      const image = images.get(language);
      return image ? open(image) : Promise.reject(new Error(`${language} is not prepared.`));
    },
  };
}

/** Those that have ended, and those of processes on this host that have. Others may be another worker's. */
async function removeLeftovers(engine: EngineClient): Promise<void> {
  const { stdout } = await engine.call(
    "ps",
    "--all",
    "--filter",
    "label=whetstone",
    "--format",
    "{{.Names}} {{.State}}",
  );
  const leftovers = stdout.split("\n").flatMap((line) => {
    const [name = "", state = ""] = line.split(" ");
    const orphaned =
      name.startsWith(NAME_PREFIX) && !isAlive(Number.parseInt(name.slice(NAME_PREFIX.length), 10));
    return orphaned || /^(exited|dead)$/i.test(state) ? [name] : [];
  });
  if (leftovers.length > 0) await engine.call("rm", "--force", ...leftovers);
}
