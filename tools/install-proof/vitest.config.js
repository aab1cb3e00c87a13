import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["proofs/*.test.ts"],
    globalSetup: "support/pack.ts",
    // The proofs wait on other processes, so each core can take a file.
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
