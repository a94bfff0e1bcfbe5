import { COMPILE_CAPS } from "../../sandbox/caps.js";
import { BuildFailure, compilerFault, runCompiler } from "../build-failure.js";
import type { LanguageSupport } from "../language.js";
import { COMPILER, JVM_ENV, launch } from "./jvm.js";
import { lexicon } from "./lexicon.js";
import { CRASH_REPORT, ERROR_NAMES, explainCrash, explainThreadCrash, readCompilation } from "./messages.js";
import { findToolchain } from "./toolchain.js";

/** The JVM's status under `ExitOnOutOfMemoryError`. */
const OUT_OF_MEMORY = 3;

export const support: LanguageSupport = {
  lexicon,
  fastReading: "read with a BufferedReader in place of a Scanner, and print one StringBuilder",
  debianPackages: ["default-jdk-headless"],
  findToolchain,
  buildsFromText: true,

  firstStep: () => ({ command: COMPILER, env: JVM_ENV, caps: COMPILE_CAPS }),

  async buildProgram({ container, source, limits }) {
    const input = source.replace(/^\uFEFF/, "");
    const result = await runCompiler(container, COMPILER, { env: JVM_ENV, input });
    const { mainClass, diagnostics } = readCompilation(result.stdout.toString());
    if (mainClass) return launch(mainClass, limits);
    if (diagnostics.length > 0) throw new BuildFailure(diagnostics);
    if (result.exitCode === OUT_OF_MEMORY) throw new BuildFailure([], "memory");
    throw compilerFault("javac", result);
  },

  explainCrash,
  explainThreadCrash,
  crashReport: CRASH_REPORT,
  errorNames: ERROR_NAMES,
};
