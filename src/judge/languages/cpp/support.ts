import { blameStaticArrays, build } from "../gcc/build.js";
import { CRASH_NAMES, CRASH_REPORT, explainCrash, MISSING_RETURN } from "../gcc/crashes.js";
import { findGcc } from "../gcc/toolchain.js";
import type { Job, LanguageSupport, Program } from "../language.js";
import { lexicon } from "./lexicon.js";
import { mayUsePrecompiled } from "./precompiled.js";

export const support: LanguageSupport = {
  lexicon,
  buildsFromText: true,
  debianPackages: ["g++"],
  fastReading: `begin with ios::sync_with_stdio(false) and cin.tie(nullptr), and print "\\n" in place of endl`,
  findToolchain: (cacheDir) => findGcc({ label: "C++", program: "g++", proper: "cc1plus" }, cacheDir),

  async buildProgram(job) {
    const compileFlags = mayUsePrecompiled(job.source) ? ["-include", "/runner/everything.h"] : [];
    return forgivingLostReturns(job, await build(job, { file: "solution.cpp", compileFlags }));
  },

  explainCrash,
  crashReport: CRASH_REPORT,
  errorNames: CRASH_NAMES,
  dialect: () => "GCC with -std=gnu++20",
};

/**
 * The first build stops where a function ends without its value, and names the line. At home that is undefined and
 * sometimes works, so a build without the check then has its turn, and counts if it ends well.
 */
function forgivingLostReturns(job: Job, checked: Program): Program {
  let unchecked: Promise<Program | undefined> | undefined;
  const recipe = {
    file: "solution.cpp",
    compileFlags: ["-fno-sanitize=return"],
    output: "unchecked",
  } as const;
  return {
    ...checked,
    async retry(first, run) {
      if (explainCrash(first.stderr.toString())?.error !== MISSING_RETURN) return blameStaticArrays(first);
      // The solution has run, and may have left the folder unfit to build in.
      const program = await (unchecked ??= build(job, recipe).catch(() => undefined));
      const second = program && (await run(program));
      return second?.exitCode === 0 && !second.stop ? second : first;
    },
  };
}
