import sharp from 'sharp'
import { deskOf } from '../support/desk'
import { violationsOf } from './axe'
import { expect, hydrated, open, test as base } from './fixtures'
import { addToCart, chooseFromMenu, drawer, fillInAddress, heading, orderButton, tabTo, typeAddress } from './steps'

const FONTS = { workshop: ['fraunces'], gallery: ['jost'], market: ['bricolage', 'figtree'] }
const PHONE = { width: 390, height: 664 }
const LONG_TITLE = 'Hand-forged carbon steel frying pan with a riveted walnut handle, pre-seasoned, induction, 28 cm'

// A shop of its own, since a theme is every visitor's. A worker runs one test at a time.
const test = base.extend({
  settings: { DEMO: 'true', NUXT_INSPECTOR: 'false', SHOP_NAME: 'The Little Harbour General Store' },
  desk: async ({ shop }, use) => use(await deskOf(shop)),
})

async function addPan({ admin }, [width, height]) {
  const file = await sharp({ create: { width, height, channels: 3, background: 'teal' } }).png().toBuffer()
  const { source } = (await admin.post('/api/admin/media', file, { 'content-type': 'image/png' })).body
  const variants = ['S', 'M', 'L', 'XL'].flatMap(size => ['Red', 'Blue'].map(colour =>
    ({ values: [size, colour], price: 9900, salePrice: 7900, contents: '2 kg' })))
  const { body } = await admin.post('/api/admin/products', {
    title: LONG_TITLE, slug: crypto.randomUUID(), brand: 'Forge', status: 'active', options: ['Size', 'Colour'],
    variants, images: [{ source }],
  })
  return `/products/${body.slug}`
}

/** On screen in full, and not under anything else. */
async function expectInPlainSight(part) {
  await expect(part).toBeInViewport({ ratio: 0.99 })
  expect(await part.evaluate((element) => {
    const { left, bottom } = element.getBoundingClientRect()
    return element.contains(document.elementFromPoint(left + 24, bottom - 12))
  })).toBe(true)
}

function gate() {
  const parts = {}
  parts.done = new Promise(resolve => parts.open = resolve)
  return parts
}

function shiftSoFar(page) {
  return page.evaluate(async () => {
    await new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)))
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type: 'layout-shift', buffered: true })
    return observer.takeRecords().reduce((sum, entry) => sum + entry.value, 0)
  })
}

/** False on a machine that has neither Arial and Times nor their Liberation equals. */
const hasFallbackFonts = page => page.evaluate(() => [...document.fonts].every(font => font.status !== 'error'))

for (const [theme, fonts] of Object.entries(FONTS)) {
  test.describe(theme, () => {
    test.beforeEach(async ({ desk }) => {
      const sections = [{ kind: 'categories' }, { kind: 'featured' }, { kind: 'sale' },
        { kind: 'text', title: 'Our story', text: 'Since 1990.', picture: '/demo/hero.svg', href: '/products' }]
      expect((await desk.save('look', { theme, accent: '', menu: [], sections })).status).toBe(200)
    })

    test('a phone’s first screen has one header row, the picture, title, price and button', async ({ page, desk }) => {
      await page.setViewportSize(PHONE)
      for (const path of ['/products/morning-mug', await addPan(desk, [300, 900]), await addPan(desk, [900, 300])]) {
        await open(page, path)
        const main = page.getByRole('main')
        const parts = [main.getByRole('img'), heading(page), main.getByText(/^\s*\$\d/), main.getByRole('spinbutton')]
        for (const part of [...parts, main.getByRole('button', { name: 'Add to cart' })]) {
          await expectInPlainSight(part.first())
        }
        expect((await page.locator('.site-header .bar').boundingBox()).height).toBeLessThanOrEqual(56)
      }
    })

    test('only its own fonts are fetched, and the page holds still when they and the script are late', async ({
      page,
    }) => {
      const fetched = new Set()
      let fontsCome, scriptsCome
      await page.route(/\.(?:woff2|js)$/, async (route) => {
        const font = /\/(\w+)[^/]*woff2$/.exec(route.request().url())?.[1]
        if (font) fetched.add(font)
        await (font ? fontsCome : scriptsCome).done
        await route.continue()
      })
      for (const viewport of [PHONE, { width: 1440, height: 900 }]) {
        await page.setViewportSize(viewport)
        for (const path of ['/', '/products', '/products/morning-mug']) {
          [fontsCome, scriptsCome] = [gate(), gate()]
          await page.goto(path, { waitUntil: 'commit' })
          await page.waitForFunction(() => document.readyState !== 'loading'
            && performance.getEntriesByName('first-contentful-paint').length)
          fontsCome.open()
          await page.waitForFunction(() => [...document.fonts].every(font => font.status !== 'loading'))
          const byFonts = await shiftSoFar(page)
          scriptsCome.open()
          await hydrated(page)
          expect.soft(await shiftSoFar(page), `${path} at ${viewport.width}`).toBe(byFonts)
          // Words move a pixel or two along their line. A line that broke elsewhere would score several times this.
          if (await hasFallbackFonts(page)) expect.soft(byFonts, `${path} at ${viewport.width}`).toBeLessThan(0.005)
        }
      }
      expect([...fetched].sort()).toEqual(fonts)
    })

    test('a menu of twenty links is never cut off, and no page scrolls sideways', async ({ page, desk }) => {
      const menu = Array.from({ length: 20 }, (_, index) => ({ label: `Garden furniture ${index}`, href: '/products' }))
      for (const links of [menu, menu.slice(0, 3)]) {
        await desk.save('look', { menu: links })
        await open(page, '/')
        for (const width of [360, 900, 1360, 1600]) {
          await page.setViewportSize({ width, height: 900 })
          expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0)
          if (width === 360) continue
          for (const link of await page.getByRole('banner').getByRole('link').all()) {
            await expect(link).toBeInViewport({ ratio: 0.99 })
          }
        }
      }
    })

    test('a purchase needs no JavaScript @phone', async ({ browser, baseURL, viewport }) => {
      const page = await browser.newPage({ baseURL, viewport, javaScriptEnabled: false })
      await page.goto('/')
      await chooseFromMenu(page, 'Ceramics')
      await page.getByRole('link', { name: 'Morning Mug' }).click()
      await page.getByRole('link', { name: 'Ink', exact: true }).click()
      await page.getByRole('spinbutton', { name: 'Quantity' }).fill('2')
      await page.getByRole('button', { name: 'Add to cart' }).click()
      await expect(page.getByRole('textbox', { name: /^Quantity of Morning Mug, Ink/ })).toHaveValue('2')
      await page.getByRole('link', { name: 'Check out' }).click()
      await fillInAddress(page, { email: 'plain@example.com' })
      await orderButton(page).click()
      await expect(heading(page, 'Thank you for your order')).toBeVisible()
      await page.close()
    })

    test('a purchase needs only the keyboard @phone', async ({ page, isMobile }) => {
      const activate = control => tabTo(control).then(() => page.keyboard.press('Enter'))
      await open(page, '/')
      if (isMobile) await activate(page.getByRole('button', { name: 'Menu', exact: true }))
      await activate(page.getByRole('banner').getByRole('link', { name: 'Ceramics' }))
      await expect(heading(page, 'Ceramics')).toBeVisible()
      await activate(page.getByRole('link', { name: 'Morning Mug' }))
      await activate(page.getByRole('button', { name: 'Add to cart' }))
      await activate(drawer(page).getByRole('link', { name: 'Check out' }))
      await expect(heading(page, 'Checkout')).toBeVisible()
      await typeAddress(page, 'keys@example.com')
      await activate(orderButton(page))
      await expect(heading(page, 'Thank you for your order')).toBeVisible()
    })

    test('axe finds no violation in light or dark, also with a yellow accent @phone', async ({ page, desk }) => {
      const check = async name => expect.soft(await violationsOf(page), name).toEqual([])
      for (const path of ['/', '/categories/lamps?option.Colour=Ochre', '/products/morning-mug']) {
        await open(page, path)
        await check(path)
      }
      await addToCart(page)
      await check('the cart')
      await open(page, '/checkout')
      await check('checkout')
      await desk.save('look', { accent: '#ffee00' })
      await open(page, '/')
      await check('a yellow accent')
    })
  })
}
