import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support.mjs";

export default defineConfig({
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  testDir: ".",
  outputDir: "../../test-results/browser",
  testMatch: "*.spec.mjs",
  use: { launchOptions, viewport: { width: 1280, height: 720 } },
});
