import { defineConfig } from "vitest/config";
import { sourceAliases } from "./scripts/source-aliases.mjs";

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.{ts,tsx}"],
    setupFiles: ["tests/harness/seed.ts"],
    testTimeout: 60_000,
    // Vitest leaves one core free by default, which on two cores doubles the time.
    maxWorkers: "100%",
  },
});
