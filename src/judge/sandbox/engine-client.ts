import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { execa } from "execa";
import { Refusal } from "../../game/refusal.js";
import { findProgram } from "./toolchain.js";

export type EngineName = "docker" | "podman";

/** What the clients need in order to find their engine. The bot's tokens are not among it. */
const CLIENT_SETTINGS =
  /^(PATH|HOME|USER|TMPDIR|SSH_AUTH_SOCK|DBUS_SESSION_BUS_ADDRESS|(XDG|DOCKER|CONTAINERS?)_\w+|\w+_PROXY)$/i;

/** The command-line client of an engine, which may be on another machine. */
export interface EngineClient {
  command: [string, ...string[]];
  env: NodeJS.ProcessEnv;
  /** What this engine needs beyond the flags that both take. */
  runFlags: string[];
  buildFlags: string[];
  call(...args: string[]): Promise<{ failed: boolean; stdout: string; stderr: string }>;
}

/** Throws a `Refusal` with the cure if the engine does not answer. */
export async function connectEngine(name: EngineName): Promise<EngineClient> {
  const program = findProgram(name);
  if (!program) throw new Refusal(`The ${name} sandbox needs ${name} on the PATH.`);
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => CLIENT_SETTINGS.test(key)));
  const { globalFlags, ...flags } =
    name === "podman" ? podmanFlags() : { globalFlags: [], runFlags: [], buildFlags: [] };
  const call: EngineClient["call"] = (...args) =>
    execa(program, [...globalFlags, ...args], {
      env,
      extendEnv: false,
      stdin: "ignore",
      reject: false,
      timeout: 60_000,
    });

  const { failed, stderr } = await call("ps", "--quiet", "--filter", "label=whetstone");
  if (failed) {
    throw new Refusal(
      `${name} does not answer (${stderr.trim().split("\n")[0]}): start it, and let this user reach it.`,
    );
  }
  return { command: [program, ...globalFlags], env, ...flags, call };
}

function podmanFlags(): { globalFlags: string[]; runFlags: string[]; buildFlags: string[] } {
  const runFlags = ["--read-only-tmpfs=false", "--http-proxy=false"];
  const isLocal =
    process.platform === "linux" && !process.env.CONTAINER_HOST && !process.env.CONTAINER_CONNECTION;
  const buildFlags = ["--network", "host", "--layers=false"];
  if (!isLocal || process.getuid?.() !== 0 || existsSync("/run/systemd/system")) {
    return { globalFlags: [], runFlags, buildFlags };
  }

  // As root without systemd, Podman would put containers at the top of the cgroup tree, outside the bot's own limits.
  const ownCgroup = /^\d+:memory:(.*)$/m.exec(readFileSync("/proc/self/cgroup", "utf8"))?.[1];
  const parent = ownCgroup ? ["--cgroup-parent", posix.join(ownCgroup, "whetstone")] : [];
  // crun refuses a host that has both versions of cgroups.
  const runtime = ownCgroup && findProgram("runc") ? ["--runtime", "runc"] : [];
  return {
    globalFlags: ["--cgroup-manager", "cgroupfs", "--events-backend", "none", ...runtime],
    runFlags: [...runFlags, ...parent],
    // The recipes are our own, and this way building makes no cgroup at all.
    buildFlags: [...buildFlags, "--isolation", "chroot"],
  };
}
