import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../target/ui-tests",
  // One server serves every test, and two cores leave no room for a second browser.
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1280, height: 860 },
    locale: "en-GB",
    timezoneId: "Asia/Jakarta",
    screenshot: "only-on-failure",
    actionTimeout: 30_000,
  },
  projects: ["unit", "browser", "screenshots", "bench"].map((name) => ({ name, testDir: `tests/${name}` })),
});
