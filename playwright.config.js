import { defineConfig } from "@playwright/test";

import { findChromium } from "./scripts/setup.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  // These only end a test that hangs. No test measures speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    launchOptions: { executablePath: await findChromium() },
  },
});
