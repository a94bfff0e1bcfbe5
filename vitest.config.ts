import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests mostly wait for compilers and servers, so no core needs to be kept free.
    maxWorkers: "100%",
    // Tests compile real programs, on machines that may be busy. These limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
