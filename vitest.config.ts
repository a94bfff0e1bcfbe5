import { defineConfig } from "vitest/config";
import { hasPackages } from "./test/support/system.js";

/** These run on both databases. */
const STORE_TESTS = [
  "test/store/{queue,database,releases,checkpoints}.test.ts",
  "test/chat/{leaderboard,teams,streaks,organising,submit,run,waiting,rejudge,old-code,forget,fair-score,planning,reminders,live-board,recap,roles,votes,badges,contests,duels}.test.ts",
  "test/chat/{contest,duel}-simulation.test.ts",
  "test/chat/contest-{export,similar}.test.ts",
  "test/jobs/{posting,preparing}.test.ts",
];
const POSTGRES_TESTS = "test/postgres/*.test.ts";

const onPostgres = {
  extends: true as const,
  test: {
    name: "postgresql",
    include: [...STORE_TESTS, POSTGRES_TESTS],
    globalSetup: "test/support/start-postgres.ts",
  },
};

export default defineConfig({
  test: {
    // Tests mostly wait for compilers and servers, so no core needs to be kept free.
    maxWorkers: "100%",
    // Tests compile real programs, on machines that may be busy. These limits only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 90_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: "main",
          globalSetup: "test/support/install-toolchains.ts",
          include: ["test/**/*.test.ts"],
          exclude: [POSTGRES_TESTS],
        },
      },
      ...((await hasPackages("postgresql", "pgbouncer", "openssl")) ? [onPostgres] : []),
    ],
  },
});
