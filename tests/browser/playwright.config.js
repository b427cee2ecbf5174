import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/instruments.js";

export default defineConfig({
  outputDir: "../../target/browser-tests",
  reporter: "list",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Generous, as nothing here tests speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions, viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, screenshot: "only-on-failure" },
});
