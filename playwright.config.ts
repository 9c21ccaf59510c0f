import { defineConfig, devices } from '@playwright/test'
import { launchOptions } from './scripts/browser.mjs'

/** A shop that is running already. Only the tests that change nothing run against it. */
const deployed = process.env.BASE_URL

export default defineConfig({
  testMatch: deployed ? 'tests/e2e/read-only.spec.ts' : 'tests/e2e/**/*.spec.ts',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: launchOptions(deployed && new URL(deployed).hostname),
    // Not the server's, so that anything formatted by the browser's own rules fails to hydrate.
    locale: 'de-DE',
    timezoneId: 'Pacific/Auckland',
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'desktop', use: { viewport: { width: 1440, height: 900 } } },
    { name: 'phone', use: { ...devices['Pixel 7'], deviceScaleFactor: 1 }, grep: /@phone/ },
  ],
})
