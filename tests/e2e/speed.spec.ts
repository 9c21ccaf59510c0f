import { statSync } from 'node:fs'
import { ALL_LANGUAGES } from '../support/languages'
import { expect, open, recordApiCalls, test } from './fixtures'

/** Very small files have no Brotli copy. */
function brotliSize(path) {
  return (statSync(`.output/public${path}.br`, { throwIfNoEntry: false }) ?? statSync(`.output/public${path}`)).size
}

async function scriptBytesOf(page, path) {
  const scripts = new Set()
  page.on('request', request => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname))
  await open(page, path)
  await page.waitForLoadState('networkidle')
  return [...scripts].reduce((sum, script) => sum + brotliSize(script), 0)
}

test('a product page loads at most 93 kB of script', async ({ page }, { annotations }) => {
  const bytes = await scriptBytesOf(page, '/products/morning-mug')
  annotations.push({ type: 'bytes', description: String(bytes) })
  expect(bytes).toBeGreaterThan(50_000)
  expect(bytes).toBeLessThanOrEqual(93_000)
})

test.describe('in a shop with every language', () => {
  test.use({ settings: { DEMO: 'true', NUXT_INSPECTOR: 'false', LANGUAGES: ALL_LANGUAGES.join() }, locale: 'sv-SE' })

  test('a product page loads at most 103.5 kB of script in any of them', async ({ context }, { annotations }) => {
    for (const code of ALL_LANGUAGES) {
      const page = await context.newPage()
      const bytes = await scriptBytesOf(page, `/${code}/products/morning-mug`)
      annotations.push({ type: code, description: String(bytes) })
      // English has the switcher here, and the card that offers Swedish.
      expect(bytes, code).toBeLessThanOrEqual(code === 'en' ? 95_000 : 103_500)
      await page.close()
    }
  })
})

test('a full listing page is at most 60 kB, with its payload', async ({ request }) => {
  const html = await (await request.get('/products')).body()
  expect(String(html).match(/<li class="card"/g)).toHaveLength(24)
  expect(html.length).toBeLessThanOrEqual(60_000)
})

test('resting on a product\'s link fetches it, so that the click asks only for its reviews', async ({ page }) => {
  await open(page, '/products')
  const calls = recordApiCalls(page)
  const link = page.getByRole('link', { name: 'Morning Mug' })
  await Promise.all([page.waitForResponse('**/api/products/morning-mug'), link.hover()])
  await link.click()

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/Morning Mug/i)
  await expect.poll(() => calls)
    .toEqual(['GET /api/products/morning-mug', 'GET /api/products/morning-mug/reviews?page=1'])
})

for (const path of ['/', '/products', '/categories/ceramics', '/search?q=mug', '/products/morning-mug']) {
  test(`the HTML of ${path} names every script that hydration waits for`, async ({ page }) => {
    const html = await (await page.request.get(path)).text()
    await page.route('**/_nuxt/*.js', route =>
      html.includes(new URL(route.request().url()).pathname) ? route.continue() : undefined)
    await page.goto(path, { waitUntil: 'commit' })
    await expect(page.locator('[data-hydrated]')).toBeAttached()
  })
}

test('the main script has its compile hint, and the others are preloaded at low priority', async ({ page }) => {
  await open(page, '/products')
  const main = await page.locator('script[type=module]').getAttribute('src')
  expect(await (await page.request.get(main)).text()).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/)

  const links = (await (await page.request.get('/products')).text()).match(/<link rel="modulepreload"[^>]*>/g)
  expect(links.length).toBeGreaterThan(1)
  expect(links.filter(link => !link.includes('fetchpriority="low"'))).toEqual([expect.stringContaining(main)])
})
