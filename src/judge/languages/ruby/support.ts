import { COMPILE_CAPS } from "../../sandbox/caps.js";
import { BuildFailure, compilerFault, runCompiler } from "../build-failure.js";
import type { LanguageSupport } from "../language.js";
import { lexicon } from "./lexicon.js";
import { CRASH_REPORT, ERROR_NAMES, explainCrash, explainThreadCrash, syntaxErrors } from "./messages.js";
import { mutations } from "./mutations.js";
import { programFor, RUBY } from "./program.js";
import { findToolchain } from "./toolchain.js";

const CHECK = [RUBY, "--disable-gems", "-Eutf-8", "/runner/check.rb"];

export const support: LanguageSupport = {
  lexicon,
  mutations,
  debianPackages: ["ruby"],
  fastReading: "read with $stdin.read.split and print once",
  findToolchain,
  buildsFromText: true,

  firstStep: () => ({ command: CHECK, caps: COMPILE_CAPS }),

  async buildProgram({ container, source, limits }) {
    container.write({ "solution.rb": source });
    const result = await runCompiler(container, CHECK, { input: "\n" });
    if (result.stdout.length > 0) throw new BuildFailure(syntaxErrors(result.stdout.toString(), source));
    if (result.exitCode !== 0) throw compilerFault("Ruby's compiler", result);
    return programFor(source, limits);
  },

  explainCrash,
  explainThreadCrash,
  crashReport: CRASH_REPORT,
  errorNames: ERROR_NAMES,
};
