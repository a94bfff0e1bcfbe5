import type { OpenTarget } from "./target.js";

/** Each is loaded only when it is wanted. */
export const TARGETS: Record<string, () => Promise<OpenTarget>> = {
  pastes: async () => (await import("./pastes.js")).pastes,
  words: async () => (await import("./words.js")).words,
  statements: async () => (await import("./statements.js")).statements,
  frames: async () => (await import("./frames.js")).frames,
  backups: async () => (await import("./backups.js")).backups,
};
