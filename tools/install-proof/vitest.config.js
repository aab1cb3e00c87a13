import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["proofs/*.test.ts"],
    globalSetup: "support/pack.ts",
    // A proof mostly waits on other processes.
    maxWorkers: "100%",
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
