import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests compile real programs, on machines that may be busy. These limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
