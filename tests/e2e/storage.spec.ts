import { expect, open, reload, test } from './fixtures'
import { addToCart, cartLine, heading } from './steps'

const recentlyViewed = page => page.locator('section', { has: page.getByRole('heading', { name: 'Recently viewed' }) })

test('recently viewed products outlive a hard load, and never come from the server', async ({ page }) => {
  await open(page, '/products/pleated-table-lamp')
  const html = await (await open(page, '/products/morning-mug')).text()

  await expect(recentlyViewed(page).getByRole('link')).toHaveText(['Pleated Table Lamp'])
  expect(html).not.toContain('Recently viewed')
})

test('the chosen theme is in the server’s HTML, so nothing flashes', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor)
  await open(page, '/')
  const light = await background()
  await page.getByRole('button', { name: 'Dark' }).click()
  await expect.poll(background).not.toBe(light)
  const dark = await background()

  await page.route('**/_nuxt/*.js', route => route.fulfill({ contentType: 'text/javascript', body: '' }))
  await page.reload()
  await expect(page.locator('[data-hydrated]')).toHaveCount(0)
  expect(await background()).toBe(dark)
})

test('a theme cookie that makes no sense gives the default, and can be replaced', async ({
  page, context, baseURL,
}) => {
  for (const value of ['%7Bnot-json', '%E0%A4%A', encodeURIComponent('{"theme":"sepia"}'), 'null']) {
    await context.addCookies([{ name: 'bodega.preferences', value, url: baseURL }])
    await open(page, '/cart')
    await expect(page.getByRole('button', { name: 'System', pressed: true })).toBeVisible()
  }
  await page.getByRole('button', { name: 'Light' }).click()
  await reload(page)
  await expect(page.getByRole('button', { name: 'Light', pressed: true })).toBeVisible()
})

const BROKEN_STORAGE = {
  'corrupt': () => localStorage.setItem('bodega.recentlyViewed', '{"slugs":["pleated-'),
  'of another shape': () => localStorage.setItem('bodega.recentlyViewed', '{"slugs":{"0":7},"cards":"none"}'),
  'full': () => {
    Storage.prototype.setItem = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError')
    }
  },
  'blocked': () => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError')
    }
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get })
  },
}

for (const [fault, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`the shop works from defaults when storage is ${fault}`, async ({ page }) => {
    await page.addInitScript(breakStorage)
    await open(page, '/products/morning-mug')
    await expect(recentlyViewed(page)).toHaveCount(0)
    await addToCart(page)
    await expect(cartLine(page, 'Morning Mug')).toBeVisible()
    await page.keyboard.press('Escape')

    await page.getByRole('navigation', { name: 'Categories' }).getByRole('link', { name: 'Lamps' }).click()
    await expect(heading(page, 'Lamps')).toBeVisible()
    await page.getByRole('link', { name: 'Pleated Table Lamp' }).click()
    await expect(recentlyViewed(page).getByRole('link')).toHaveText(['Morning Mug'])
  })
}
