import { defineConfig, devices } from '@playwright/test'
import { findBrowser } from './scripts/browser.mjs'

/** A shop that is running already. Only the tests that change nothing run against it. */
const deployed = process.env.BASE_URL

const args = [
  '--disable-gpu',
  // Two processes fewer, and no optimising compiler for pages that live for seconds.
  '--in-process-gpu',
  '--enable-features=NetworkServiceInProcess2',
  '--js-flags=--no-opt --no-maglev --single-threaded-gc',
  // No test can reach another host.
  `--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE ${deployed ? new URL(deployed).hostname : '127.0.0.1'}`,
]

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
    launchOptions: { executablePath: findBrowser(), args },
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
