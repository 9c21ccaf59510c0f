import { chromium, devices, type Page } from 'playwright'
import { launchOptions } from '../scripts/browser.mjs'
import { percentile } from './load'
import { report } from './report'
import { withShop } from './servers'

/** The sample shop as a real one runs, without the inspector. */
export const SAMPLE_SHOP = { settings: { DEMO: 'true', NUXT_INSPECTOR: 'false' } }

const ROUND_TRIP_MS = 400
const BYTES_A_SECOND = 1_600_000 / 8
const TAPS = 7

/** Each visit has a new phone, with nothing in its cache. */
function withPhones(work: (visit: (path: string, slow?: boolean) => Promise<Page>) => Promise<void>): Promise<void> {
  return withShop([], undefined, async ({ port }) => {
    const browser = await chromium.launch(launchOptions())
    await work(async (path, slow) => {
      const page = await browser.newPage(devices['Pixel 7'])
      if (slow) await slowDown(page)
      await page.goto(`http://127.0.0.1:${port}${path}`)
      await page.locator('[data-hydrated]').waitFor()
      await page.waitForLoadState('networkidle')
      return page
    }).finally(() => browser.close())
  }, SAMPLE_SHOP)
}

async function slowDown(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', {
    offline: false, latency: ROUND_TRIP_MS, downloadThroughput: BYTES_A_SECOND, uploadThroughput: BYTES_A_SECOND,
  })
}

/** Runs in the page: the milliseconds from a finger's touch to the frame after the product's title is there. */
const TIME_NEXT_TAP = `new Promise(resolve => addEventListener('pointerdown', ({ timeStamp }) => {
  const look = () => document.querySelector('.product-page h1')
    ? setTimeout(() => resolve(performance.now() - timeStamp))
    : requestAnimationFrame(look)
  requestAnimationFrame(look)
}, { once: true }))`

export function tap(): Promise<void> {
  return withPhones(async (visit) => {
    const times: number[] = []
    while (times.length < TAPS) {
      const page = await visit('/products', true)
      const card = page.locator('.card > a').nth(3 * times.length)
      await card.scrollIntoViewIfNeeded()
      // The shopper looks at it.
      await page.waitForTimeout(2500)
      const [time] = await Promise.all([page.evaluate<number>(TIME_NEXT_TAP), card.tap()])
      times.push(time)
      await page.close()
    }
    report(`A round trip of ${ROUND_TRIP_MS} ms`, 'ms', 'round trips')
    for (const [name, percent] of [['From a tap to its product, median', 50], ['The longest', 100]] as const) {
      report(name, percentile(times, percent), percentile(times, percent) / ROUND_TRIP_MS)
    }
  })
}

export function script(): Promise<void> {
  return withPhones(async (visit) => {
    report('Script until the network is idle', 'Brotli kB', 'files')
    for (const path of ['/', '/products', '/products/morning-mug']) {
      const page = await visit(path)
      const sizes = await page.evaluate(() => performance.getEntriesByType('resource')
        .filter(entry => entry.name.endsWith('.js'))
        .map(entry => 'encodedBodySize' in entry ? Number(entry.encodedBodySize) : NaN))
      report(path, sizes.reduce((sum, size) => sum + size, 0) / 1000, String(sizes.length))
    }
  })
}
