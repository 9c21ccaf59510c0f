import { beforeAll, describe, expect, it } from 'vitest'
import { visitor } from '../../support/client'
import { storeRedirects } from '../../support/redirects'
import { expectPage, newPage, open } from '../browser'

export function redirectCases(shop) {
  describe('a redirect', () => {
    beforeAll(() => storeRedirects(shop.db, {
      '/opening-hours': '/cart',
      '/collections/lookbook': '/cart',
      '/notice.txt': '/cart',
      '/offer': '/cart',
      '/find-us': '/shop',
      '/old.html': '/product/morning-mug/',
    }))

    it.each([
      ['/shop', 200],
      ['/opening-hours', 200],
      ['/collections/lookbook', 200],
      ['/notice.txt', 200],
      ['/offer', 403],
    ])('loses to what the fork answers at %s', async (path, status) => {
      expect((await visitor(shop.url).get(path)).status).toBe(status)
    })

    it.each([
      ['/find-us', '/shop'],
      ['/old.html', '/products/morning-mug'],
      ['/de/product/morning-mug/', '/de/products/morning-mug'],
    ])('leads from %s to %s', async (from, to) => {
      for (const accept of ['text/html', '*/*']) {
        const { status, headers } = await visitor(shop.url).get(from, { accept })
        expect([status, headers.get('location')]).toEqual([301, to])
      }
    })

    it('is followed from a NuxtLink to an address that no page has', async () => {
      const page = await newPage(shop)
      await open(page, '/shop')
      await page.getByRole('link', { name: 'An old link' }).click()
      await expectPage(page).toHaveURL('/products/morning-mug')
    })
  })
}
