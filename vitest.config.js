import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,tools}/*/test/**/*.test.ts", "{examples,bench}/test/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "tools/build/vitest-global-setup.js",
    setupFiles: "tools/build/vitest-seed.js",
    // By default one core is left idle, which on two is half of them.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
