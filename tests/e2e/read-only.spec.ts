// These change nothing and need no particular catalogue, so `BASE_URL=… npm run test:e2e` runs them on a deployed shop.
import { violationsOf } from './axe'
import { expect, open, recordApiCalls, test as base } from './fixtures'
import { heading } from './steps'

const test = base.extend({
  readOnly: [async ({ context, baseURL }, use) => {
    const writes = []
    await context.route('**', (route) => {
      const request = route.request()
      // A deployed shop may have an analytics script, which must not count these visits.
      if (new URL(request.url()).origin !== new URL(baseURL).origin) return route.fulfill({ status: 204 })
      if (['GET', 'HEAD'].includes(request.method())) return route.fallback()
      writes.push(`${request.method()} ${request.url()}`)
      return route.abort()
    })
    await use()
    expect(writes, 'requests that would have changed the shop').toEqual([])
  }, { auto: true }],

  product: async ({ request }, use) => {
    const { items } = await (await request.get('/api/products', { failOnStatusCode: true })).json()
    test.skip(!items.length, 'This shop has no products yet.')
    await use({ ...items[0], path: `/products/${encodeURIComponent(items[0].slug)}` })
  },
})

test('the shop is healthy, and sends its security headers', async ({ request }) => {
  expect((await request.get('/api/health')).status()).toBe(200)
  expect((await request.get('/')).headers()).toMatchObject({
    'content-security-policy': expect.stringContaining('script-src'),
    'x-content-type-options': 'nosniff',
  })
})

test('the public pages hydrate without an API call, and fit the screen @phone', async ({ page }) => {
  const calls = recordApiCalls(page)
  for (const path of ['/', '/products', '/categories', '/cart', '/login']) {
    expect((await open(page, path)).status(), path).toBe(200)
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), path).toBeLessThanOrEqual(0)
  }
  expect(calls).toEqual([])
})

test('a product is in the server’s HTML, with the shop’s own address, and passes axe', async ({
  page, product, baseURL,
}) => {
  expect(await (await open(page, product.path)).text()).toContain('"@type":"BreadcrumbList"')
  await expect(heading(page, product.title)).toBeVisible()
  // This fails where SITE_URL is not the address that shoppers use.
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', new URL(product.path, baseURL).href)
  expect(await violationsOf(page)).toEqual([])
})

test('a search finds a product, which opens without a page load', async ({ page, product }) => {
  await open(page, '/cart')
  await page.evaluate(() => window.sameDocument = true)
  await page.getByRole('combobox', { name: 'Search products' }).fill(product.title)
  await page.keyboard.press('Enter')
  await page.getByRole('main').locator(`a[href="${product.path}"]`).first().click()
  await expect(heading(page, product.title)).toBeVisible()
  expect(await page.evaluate(() => window.sameDocument)).toBe(true)
})

test('an unknown address is a 404, and the back office asks for a sign-in', async ({ page, request, allowStatus }) => {
  allowStatus(404)
  expect((await open(page, '/products/no-such-product-at-all')).status()).toBe(404)
  expect((await request.get('/api/admin/orders')).status()).toBe(401)
})
