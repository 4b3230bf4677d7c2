import { defineConfig } from "@playwright/test";
import browserTests from "../browser/playwright.config.mjs";

export default defineConfig(browserTests, {
  testDir: ".",
  outputDir: "../../test-results/hosts",
  fullyParallel: false,
  timeout: 240_000,
  expect: { timeout: 20_000 },
  use: { actionTimeout: 30_000 },
});
