import { build } from "../gcc/build.js";
import { CRASH_NAMES, CRASH_REPORT, explainCrash } from "../gcc/crashes.js";
import { withoutLiterals } from "../gcc/literals.js";
import { findGcc } from "../gcc/toolchain.js";
import type { LanguageSupport } from "../language.js";
import { C_LIKE } from "../mutations.js";
import { lexicon } from "./lexicon.js";

export const support: LanguageSupport = {
  lexicon,
  buildsFromText: true,
  // `true` and `false` need a header.
  mutations: { ...C_LIKE, true: "1", false: "0" },
  debianPackages: ["gcc", "libc6-dev"],
  fastReading: "read with scanf or fread, and do not call fflush or strlen in a loop",
  findToolchain: (cacheDir) => findGcc({ label: "C", program: "gcc", proper: "cc1" }, cacheDir),

  buildProgram(job) {
    const code = withoutLiterals(job.source);
    // By the standard, a plain `inline` function links only where the optimiser happens to inline it.
    const compileFlags = /\bextern\s+inline\b|\binline\s+extern\b/.test(code) ? [] : ["-fgnu89-inline"];
    const returnsNothing = /\bvoid\s+main\s*\(/.test(code);
    const linkFlags = returnsNothing ? ["/runner/void-main.o", "-Wl,--wrap=main"] : [];
    return build(job, { file: "solution.c", compileFlags, linkFlags });
  },

  explainCrash,
  crashReport: CRASH_REPORT,
  errorNames: CRASH_NAMES,
  dialect: () => "GCC with -std=gnu17",
};
