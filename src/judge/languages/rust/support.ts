import { join } from "node:path";
import { outputLines, probeToolchain } from "../../sandbox/toolchain.js";
import type { Job, LanguageSupport, Program } from "../language.js";
import { buildProgram, buildTests } from "./build.js";
import { WAITING_COMPILER } from "./compiler.js";
import { locate } from "./locate.js";
import { CRASH_REPORT, explainCrash, explainThreadCrash, PANIC_NAMES } from "./panics.js";
import { buildWithProcMacro, retryCrates } from "./proc-macro.js";
import { type Build, firstBuild, launch, optimized } from "./rebuild.js";
import { runTests } from "./run-tests.js";
import { lexicon } from "./lexicon.js";
import { findTests } from "./test-modules.js";
import { findUses } from "./uses.js";

export const support: LanguageSupport = {
  lexicon,
  fastReading: "read all of stdin at once and print through a BufWriter",

  async findToolchain(cacheDir, turn) {
    const [version, binary, sysroot = ""] = await probeToolchain(
      {
        label: "Rust",
        program: "rustc",
        async ask(program) {
          const [[version = ""], [sysroot = ""]] = await Promise.all([
            outputLines(program, "--version"),
            outputLines(program, "--print", "sysroot"),
          ]);
          return [version, join(sysroot, "bin/rustc"), sysroot];
        },
        minimum: "1.85",
        cure: "install Rust 1.85 or later from https://rustup.rs",
      },
      cacheDir,
    );
    const contents = await retryCrates(cacheDir, binary, turn);
    return {
      version,
      contents,
      mounts: { "bin/rustc": binary, lib: join(sysroot, "lib") },
      env: { RUSTC: binary },
    };
  },

  findTests,
  findUses,

  firstStep: () => WAITING_COMPILER,

  async runTests(job) {
    return runTests(job, await (job.settings.procMacro ? buildWithProcMacro(job) : buildTests(job)));
  },

  async buildProgram(job) {
    return asProgram(job, firstBuild(job, await buildProgram(job)));
  },

  explainCrash,
  explainThreadCrash,
  crashReport: CRASH_REPORT,
  errorNames: PANIC_NAMES,
  dialect: ({ edition }) => `edition ${edition ?? "2021 or 2024"}`,
};

function asProgram(job: Job, build: Build): Program {
  const faster = async (): Promise<Program> => {
    const better = await optimized(job, build);
    return better ? asProgram(job, better) : { ...asProgram(job, build), faster: undefined };
  };
  return {
    ...launch(job, build),
    faster: build.optimized ? undefined : faster,
    locate: (fault, run) => locate(job, build, fault, run),
  };
}
