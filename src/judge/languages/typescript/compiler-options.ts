import type { Job } from "../language.js";
import { libraryTypes } from "./libraries.js";
import type { TscError } from "./type-faults.js";

/** What the harness's `newer-methods.cjs` makes sure of on every version of Node. */
const LIB = [
  "es2024",
  "es2025.collection",
  "es2025.iterator",
  "es2025.promise",
  "esnext.array",
  "esnext.disposable",
];
const OPTIONS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  moduleDetection: "force",
  skipLibCheck: true,
  sourceMap: true,
  rootDir: ".",
  outDir: "out",
  pretty: false,
};
/** Exercism has TypeScript 5.5 and the target ES2020. */
const EXERCISM_OPTIONS = { strictBuiltinIteratorReturn: false, useDefineForClassFields: false };

/** Settings that many projects have, and the errors that code written for each gets without it. */
const OLDER_STYLES = [
  { options: { experimentalDecorators: true }, codes: [1206, 1238, 1239, 1240, 1241, 1270, 1271] },
  { options: { useDefineForClassFields: false }, codes: [2612, 2729] },
];

export interface Dialect {
  /** All of Node's types in place of the quick few. */
  fullTypes: boolean;
  older?: object;
}

export function tsconfig(job: Job, files: string[], { fullTypes, older }: Dialect): string {
  const { exercism, compilerOptions } = job.settings;
  return JSON.stringify({
    compilerOptions: {
      ...OPTIONS,
      lib: exercism && fullTypes ? [...LIB, "dom"] : LIB,
      ...(exercism && EXERCISM_OPTIONS),
      ...older,
      ...compilerOptions,
      paths: libraryTypes(job),
      types: fullTypes ? ["node"] : [],
    },
    files: fullTypes ? files : ["../globals.d.ts", ...files],
  });
}

/** The options that the solution's errors suggest it was written for, if any. */
export function olderStyles(errors: TscError[]): object | undefined {
  const styles = OLDER_STYLES.filter(({ codes }) =>
    errors.some(({ code, testFile }) => !testFile && codes.includes(code)),
  );
  return styles.length > 0 ? styles.reduce((all, { options }) => ({ ...all, ...options }), {}) : undefined;
}
