import { administrator, signInAsAdmin } from '../support/admin'
import { ADDRESS, visitor } from '../support/client'
import { HYDRATION_ENTRY } from '../support/process'
import { pageRoutes } from '../support/routes'
import { expect, hydrated, open, recordApiCalls, test } from './fixtures'
import { newCustomer, newProduct } from './steps'

// The build that also compares attributes, classes and styles. Its warnings fail a test, as any other does.
test.use({ entry: HYDRATION_ENTRY, viewport: { width: 360, height: 740 } })

/** Addresses to try for the pages that need more than their path. Any other page is found from its file. */
const EXAMPLES = {
  '/products': ['/products', '/products?sort=title&page=2', '/products?option.Colour=Ochre&inStock=true'],
  '/products/[slug]': '/products/morning-mug',
  '/categories/[slug]': '/categories/ceramics',
  '/pages/[slug]': '/pages/terms',
  '/search': '/search?q=mug',
  '/reset-password': '/reset-password?token=used',
  '/account/addresses/[id]': '/account/addresses/new',
  '/admin/languages/[code]': '/admin/languages/de',
  // It needs a paid order. The layer's own test loads it in this build.
  '/orders/[reference]/documents/[id]': [],
}

const AUDIENCES = {
  admin: /^\/admin/, guest: /^\/(login|register|account\/deleted)$/, customer: /^\/(account|orders)/, anyone: /./,
}

function pagesFor(audiences, parameter = '1') {
  return pageRoutes().filter(route =>
    audiences.includes(Object.keys(AUDIENCES).find(name => AUDIENCES[name].test(route))))
    .flatMap(route => EXAMPLES[route] ?? route.replace(/\[id\]/, '1').replace(/\[\w+\]/, parameter))
}

test.beforeAll(async ({ shop }) => {
  const admin = await administrator(shop)
  await admin.post('/api/admin/pages', { title: 'Terms', body: 'Be kind.' })
  await admin.post('/api/admin/redirects', { from: `/${'old'.repeat(40)}`, to: '/pages/terms' })
  await admin.post('/api/admin/sales', { name: 'Winter', percent: 10, productIds: [1], endsAt: '2999-01-01' })
})

/** Signs in a customer who has a cart and an order that awaits its test payment, and gives that order's number. */
async function becomeCustomer({ request }, shop) {
  const post = async (path, data) => (await request.post(path, { data, failOnStatusCode: true })).json()
  const customer = newCustomer('Wolfgang Amadeus Schlegelsteinhausen')
  const line = { variantId: (await newProduct(shop, { price: 123_456 })).variantId, quantity: 2 }
  await post('/api/auth/register', customer)
  await post('/api/cart/lines', line)
  await post('/api/wishlist/items', { slug: 'morning-mug' })
  const { total } = await post('/api/checkout/quote', { address: ADDRESS })
  const details = {
    email: customer.email, address: ADDRESS, saveAddress: true, paymentMethod: 'test', expectedTotal: total,
  }
  const { order } = await post('/api/checkout', details)
  await post('/api/cart/lines', line)
  return order.number
}

/** Returns the API calls that the browser made, for each page. */
async function loadEach(page, paths) {
  const calls = recordApiCalls(page)
  const callsByPage = {}
  for (const path of paths) {
    expect((await open(page, path)).status(), path).toBe(200)
    await expect(page).toHaveURL(path)
    await page.evaluate(() => new Promise(requestIdleCallback))
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), `overflow of ${path}`)
      .toBeLessThanOrEqual(0)
    if (calls.length) callsByPage[path] = calls.splice(0)
  }
  return callsByPage
}

test('every page hydrates for a new visitor with no API call, and fits 360 px', async ({ page }) => {
  expect(await loadEach(page, pagesFor(['anyone', 'guest']))).toEqual({})
})

test('every page hydrates for a customer with filled storage, repeats no API call, and fits 360 px', async ({
  page, shop,
}) => {
  const number = await becomeCustomer(page, shop)
  await open(page, '/products/pleated-table-lamp')
  await page.getByRole('button', { name: 'Dark' }).click()

  expect(await loadEach(page, pagesFor(['anyone', 'customer'], number))).toEqual({
    // The server cannot know what this browser has viewed.
    '/products/morning-mug': ['GET /api/cards?slug=morning-mug&slug=pleated-table-lamp'],
  })
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark')
})

test('every screen of the back office hydrates, and fits 360 px', async ({ page, shop }) => {
  const buyer = visitor(shop.url)
  await buyer.add((await newProduct(shop)).variantId)
  const { number } = (await buyer.checkOut()).body.order
  await shop.db.insertInto('mail')
    .values({ kind: 'shipped', order_number: number, status: 'failed', queued_at: Date.now(), due_at: 0 }).execute()
  await signInAsAdmin(page, shop)
  // The pictures that are left to download are asked for after mount, and never by the server.
  expect(await loadEach(page, pagesFor(['admin'], number))).toEqual({ '/admin/import': ['GET /api/admin/images'] })
})

// Change the empty cart's button, because Vue does not compare static markup.
for (const [kind, wrong] of [
  ['class', 'href="/products" class="button other"'],
  ['attribute', 'href="/other" class="button solid"'],
]) {
  test(`this build sees a wrong ${kind}`, async ({ browser, shop }) => {
    // Use a separate browser context, so that the expected warning does not fail the test.
    const page = await browser.newPage()
    const warnings = []
    page.on('console', message => warnings.push(message.text()))
    await page.route('**/cart', async (route) => {
      const response = await route.fetch()
      await route.fulfill({
        response,
        body: (await response.text()).replace('href="/products" class="button solid"', wrong),
      })
    })
    await page.goto(`${shop.url}/cart`)
    await hydrated(page)
    expect(warnings.join()).toContain(`Hydration ${kind} mismatch`)
    await page.close()
  })
}
