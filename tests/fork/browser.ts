import { chromium, expect } from '@playwright/test'
import { onTestFinished } from 'vitest'
import { launchOptions } from '../../scripts/browser.mjs'

// Long, because the development server compiles each file when the browser first asks for it.
const TIMEOUT_MS = 120_000

/** Playwright's assertions, which wait for the page. */
export const expectPage = expect.configure({ timeout: 30_000 })

/** A page in a new browser, which closes when the test ends. */
export async function newPage(shop) {
  const browser = await chromium.launch(launchOptions())
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ baseURL: shop.url })
  page.setDefaultTimeout(TIMEOUT_MS)
  return page
}

export async function open(page, path) {
  const reply = await page.goto(path)
  await page.locator('[data-hydrated]').waitFor()
  return reply
}

/** Marks the open document. The function that it gives says whether a reload has replaced that document since. */
export async function watchForReload(page) {
  await page.evaluate(() => window.marked = true)
  return () => page.evaluate(() => !window.marked)
}
