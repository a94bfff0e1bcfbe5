import { COMPILE_CAPS } from "../../sandbox/caps.js";
import type { LanguageSupport } from "../language.js";
import { support as typescript } from "../typescript/support.js";
import { buildProgram, CHECK } from "./build.js";
import { lexicon } from "./lexicon.js";

const { fastReading, crashReport, errorNames } = typescript;

export const support: LanguageSupport = {
  lexicon,
  fastReading,
  buildsFromText: true,

  findToolchain: () =>
    Promise.resolve({
      version: `on Node ${process.versions.node}`,
      mounts: { "bin/node": process.execPath },
      env: {},
    }),

  firstStep: (_limits, judgedBy) =>
    judgedBy === "cases" ? { command: CHECK, caps: COMPILE_CAPS } : undefined,
  buildProgram,

  explainCrash: (stderr) => typescript.explainCrash(stderr),
  crashReport,
  errorNames,
};
