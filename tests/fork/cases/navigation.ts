import { describe, expect, it } from 'vitest'
import { expectPage, newPage, open, watchForReload } from '../browser'

const link = (page, name) => page.getByRole('link', { name, exact: true })
const heading = page => page.getByRole('heading', { level: 1 })

export function navigationCases(shop) {
  async function openLinks() {
    const page = await newPage(shop)
    await open(page, '/links')
    return page
  }

  describe('links and route rules in the browser', () => {
    it.each([
      ['External', 'All products', true],
      ['Plain', 'Your wishlist', false],
      ['Redirected', 'Your cart', false],
    ])('the link "%s" leads to "%s", with a full page load: %s', async (name, title, isFullLoad) => {
      const page = await openLinks()
      const hasReloaded = await watchForReload(page)
      await link(page, name).click()
      await expectPage(heading(page)).toHaveText(title)
      expect(await hasReloaded()).toBe(isFullLoad)
    })

    it('downloads a link with `download`', async () => {
      const page = await openLinks()
      const [download] = await Promise.all([page.waitForEvent('download'), link(page, 'Download').click()])
      expect(download.url()).toBe(`${shop.url}/cart`)
    })

    it('prefetches a product on hover, unless its link has `no-prefetch`', async () => {
      const page = await openLinks()
      await page.clock.install()
      const firstRequest = page.waitForRequest('**/api/products/*')
      await link(page, 'Not prefetched').hover()
      await page.clock.runFor(1000)
      await link(page, 'Prefetched').hover()
      expect((await firstRequest).url()).toContain('morning-mug')
    })

    it('keeps the scroll position for a page with `scrollToTop: false`', async () => {
      const page = await openLinks()
      await link(page, 'Keeps the position').click()
      await expectPage(heading(page)).toHaveText('A long page')
      const position = await page.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
        return scrollY
      })
      expect(position).toBeGreaterThan(1000)
    })

    it('loads the shop, the user and the page’s store with `ssr: false`', async () => {
      const page = await newPage(shop)
      const data = { name: 'Sam Spa', email: 'sam.spa@example.com', password: 'a long enough password' }
      expect((await page.request.post('/api/auth/register', { data })).ok()).toBe(true)
      await open(page, '/browser-only')
      await expectPage(heading(page)).toHaveText('Morning Mug from Bodega, for Sam Spa')
    })
  })
}
