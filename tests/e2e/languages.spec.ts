import { signInAsAdmin } from '../support/admin'
import { ALL_LANGUAGES, translatorFor } from '../support/languages'
import { HYDRATION_ENTRY } from '../support/process'
import { expect, hydrated, open, reload, test } from './fixtures'
import { newProduct } from './steps'

// The build that also compares attributes when it hydrates.
test.use({
  entry: HYDRATION_ENTRY,
  settings: { DEMO: 'true', NUXT_INSPECTOR: 'false', LANGUAGES: ALL_LANGUAGES.join(), CURRENCY: 'EUR' },
  locale: 'sv-SE',
  viewport: { width: 390, height: 740 },
})

const button = (page, name) => page.getByRole('button', { name })
const offer = page => page.getByRole('complementary', { name: /^(Language|Langue)$/ })

async function expectNoSideScroll(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth)
  expect(width, page.url()).toBeLessThanOrEqual(page.viewportSize().width)
}

const BUYERS = {
  de: {
    search: 'Becher',
    address: { country: 'AT', name: 'Anna Huber', line1: 'Graben 1', city: 'Wien', postalCode: '1010' },
    lines: ['Anna Huber', 'Graben 1', '1010 Wien', 'Österreich'],
  },
  ja: {
    search: 'マグ',
    address: { country: 'JP', name: '山田 花子', line1: '千代田1-1', city: '千代田区', region: '東京都', postalCode: '100-0001' },
    lines: ['日本', '〒100-0001', '東京都千代田区', '千代田1-1', '山田 花子'],
  },
  ar: {
    search: 'كوب',
    address: { country: 'GB', name: 'ليلى حداد', line1: '10 High Street', city: 'London', postalCode: 'SW1A 1AA' },
    lines: ['ليلى حداد', '10 High Street', 'London', 'SW1A 1AA', 'المملكة المتحدة'],
  },
}

for (const [code, { search, address, lines }] of Object.entries(BUYERS)) {
  test(`a whole purchase on a phone stays in ${code}`, async ({ page }) => {
    const t = translatorFor(code)
    await open(page, `/${code}/search?q=${search}`)
    await page.getByRole('main').locator(`a[href="/${code}/products/morning-mug"]`).click()
    await button(page, t('Add to cart')).click()

    const drawer = page.getByRole('dialog', { name: t('Your cart') })
    await drawer.locator(`a[href="/${code}/checkout"]`).click()
    await expect(page).toHaveURL(`/${code}/checkout`)

    const order = page.getByRole('main').getByRole('button').filter({ hasText: '€' })
    await order.click()
    await expect(page.getByText(t('Enter your email address.'))).toBeVisible()
    await page.locator('[name=email]').fill(`${code}@example.com`)
    const { country, ...typed } = address
    await page.locator('[name="address.country"]').selectOption(country)
    for (const [name, text] of Object.entries(typed)) await page.locator(`[name="address.${name}"]`).fill(text)
    await expect(page.getByRole('main').locator('[aria-live][aria-busy=true]')).toHaveCount(0)
    await expectNoSideScroll(page)
    await order.click()

    await expect(page.getByRole('heading', { level: 1 })).toHaveText(t('Thank you for your order'))
    await expect(page).toHaveURL(new RegExp(`/${code}/orders/`))
    await expect(page.locator('address > *')).toHaveText(lines)
    await page.reload()
    await hydrated(page)
    await expectNoSideScroll(page)
  })
}

for (const code of ALL_LANGUAGES.slice(1)) {
  test(`prices and counts hydrate cleanly in ${code}, and fit 360 px`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 })
    const { variants } = await (await page.request.get('/api/products/three-arch-sideboard')).json()
    await page.request.post('/api/cart/lines', { data: { variantId: variants[0].id, quantity: 1 } })
    for (const path of ['/products?minPrice=1990', '/products/morning-mug', '/checkout']) {
      await open(page, `/${code}${path}`)
      await expect(page.locator('html')).toHaveAttribute('lang', code)
      await expectNoSideScroll(page)
    }
  })
}

test.describe('a French browser at an English address', () => {
  test.use({ locale: 'fr-CA' })

  test('is offered French, and the choice is remembered', async ({ page }) => {
    await open(page, '/products?sort=title')
    await expect(page).toHaveURL('/products?sort=title')
    await expect(offer(page)).toContainText('Cette page')
    await offer(page).getByRole('link', { name: 'Français' }).click()
    await expect(page).toHaveURL('/fr/products?sort=title')
    await open(page, '/')
    await expect(page).toHaveURL('/fr/')
    await expect(offer(page)).toHaveCount(0)
  })

  test('is not asked again once it keeps English', async ({ page, context }) => {
    await open(page, '/')
    await button(page, 'Keep this language').click()
    await expect.poll(async () => decodeURIComponent((await context.cookies())[0]?.value)).toContain('"language":"en"')
    await open(page, '/')
    await page.waitForLoadState('networkidle')
    await expect(page).toHaveURL('/')
    await expect(offer(page)).toHaveCount(0)
  })
})

for (const javaScriptEnabled of [true, false]) {
  test.describe(`${javaScriptEnabled ? 'with' : 'without'} JavaScript`, () => {
    test.use({ javaScriptEnabled })

    test('the switcher leads to the same page, with the same filter', async ({ page }) => {
      await page.goto('/de/products?option.Colour=Moss')
      if (javaScriptEnabled) await hydrated(page)
      const slugs = () => page.locator('li.card a').evaluateAll(links => links.map(a => a.href.split('/').pop()))
      const before = await slugs()
      await page.locator('.language-switcher summary').click()
      await page.getByRole('link', { name: 'English' }).click()
      await expect(page).toHaveURL('/products?option.Colour=Moss')
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('All products')
      expect(before.length).toBeGreaterThan(3)
      expect(await slugs()).toEqual(before)
    })
  })
}

test('two tabs in two languages share a cart, each in its own words', async ({ page, context }) => {
  const english = await context.newPage()
  await open(english, '/cart')
  await open(page, '/de/products/morning-mug')
  await button(page, 'In den Warenkorb').click()
  await expect(english.getByRole('main')).toContainText('Morning Mug')
  await english.getByRole('button', { name: /^One more/ }).click()
  await expect(page.getByRole('dialog').getByRole('textbox').first()).toHaveValue('2')
  await expect(page.getByRole('dialog')).toContainText('Kaffeebecher')
})

test('a buyer who comes back from a payment can cancel it, and stays in German', async ({ page }) => {
  const t = translatorFor('de')
  const post = async (path, data) => (await page.request.post(`${path}?lang=de`, { data })).json()
  await post('/api/cart/lines', { variantId: 1 })
  const details = { email: 'anna@example.com', address: BUYERS.de.address, paymentMethod: 'test' }
  await post('/api/checkout', { ...details, expectedTotal: (await post('/api/checkout/quote', details)).total })
  await open(page, '/de/cart')
  await button(page, t('Cancel and return to cart')).click()
  await expect(page).toHaveURL('/de/cart?payment=cancelled')
  await expect(page.getByRole('main')).toContainText('Kaffeebecher')
})

test('the shop is Japanese again after its English back office', async ({ page, shop }) => {
  await signInAsAdmin(page, shop)
  await open(page, '/ja/admin')
  await page.getByRole('link', { name: 'View shop' }).click()
  await expect(button(page, translatorFor('ja')('Dark'))).toBeVisible()
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja')
})

test('a merchant who writes 19,90 sees it again, and starts a menu from the originals', async ({ page, shop }) => {
  const t = translatorFor('de')
  await signInAsAdmin(page, shop)
  const { path } = await newProduct(shop)
  const { id } = await shop.db.selectFrom('products').select('id').where('slug', '=', path.split('/')[2])
    .executeTakeFirst()
  await open(page, `/de/admin/products/${id}`)
  const price = page.getByLabel(/^Preis \(EUR\)/)
  for (const [typed, shown] of [['19,90', '19,90'], ['1.299,00', '1299,00'], ['29,90 €', '29,90']]) {
    await price.fill(typed)
    await Promise.all([page.waitForResponse(reply => reply.request().method() === 'PUT'), price.press('Enter')])
    await reload(page)
    await expect(price).toHaveValue(shown)
  }

  await open(page, '/de/admin/look')
  await button(page, t('Start from the present links')).click()
  await expect(page.locator('[name="menu.0.label"]')).toHaveValue('Shop all')
})

test('the Arabic gallery runs from right to left, and the drawer is on the left', async ({ page }) => {
  await open(page, '/ar/products/morning-mug')
  const lefts = await page.locator('.gallery img').evaluateAll(images => images.map(image => image.x))
  expect(lefts[1]).toBeLessThan(lefts[0])

  await page.setViewportSize({ width: 1200, height: 800 })
  await button(page, translatorFor('ar')('Add to cart')).click()
  const { x, width } = await page.getByRole('dialog').boundingBox()
  expect(x + width).toBeLessThan(600)
})
