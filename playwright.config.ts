import { defineConfig } from "@playwright/test";
import { chromiumArgs, findChromium } from "./scripts/browsers.mjs";

// Workers inherit this, and runs side by side do not wipe each other's files.
process.env.SCROLLREEL_RUN ??= String(process.pid);

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.ts",
  outputDir: `test-results/${process.env.SCROLLREEL_RUN}`,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: !!process.env.CI,
  reporter: "list",
  use: {
    viewport: { width: 1000, height: 600 },
    launchOptions: { executablePath: await findChromium(), args: chromiumArgs },
  },
});
