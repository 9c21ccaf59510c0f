import { describe, expect, it } from 'vitest'
import { visitor } from '../../support/client'
import { expectPage, newPage, open, watchForReload } from '../browser'

const link = (page, name) => page.getByRole('link', { name, exact: true })
const heading = page => page.getByRole('heading', { level: 1 })

/** The shop offers German beside English, and Swedish, for which the fork has added one file. */
export function languageCases(shop) {
  describe('a fork’s code in another language', () => {
    it.each([
      ['Prefetched', '/de/products/morning-mug'],
      ['Plain', '/de/wishlist'],
      ['Redirected', '/de/cart'],
    ])('the link "%s" leads to %s without a page load', async (name, path) => {
      const page = await newPage(shop)
      await open(page, '/de/links')
      const hasReloaded = await watchForReload(page)
      await link(page, name).click()
      await expectPage(page).toHaveURL(shop.url + path)
      await expectPage(page.locator('html')).toHaveAttribute('lang', 'de')
      expect(await hasReloaded()).toBe(false)
    })

    it('writes a NuxtLink’s address in the language on the server', async () => {
      expect((await visitor(shop.url).get('/de/links')).body).toContain('href="/de/long"')
    })

    it.each([
      ['/de/basket', '/de/cart'],
      ['/de/long?private=1', '/de/login'],
    ])('redirects %s to %s', async (from, to) => {
      expect((await visitor(shop.url).get(from)).headers.get('location')).toBe(to)
    })

    it.each(['/de/products/reading-chair', '/de/api/members/offer'])('still guards %s', async (path) => {
      expect((await visitor(shop.url).get(path)).status).toBe(403)
    })

    it('keeps the languages of a page with `swr` apart', async () => {
      const paths = ['/de/long', '/long', '/sv/long', '/de/long']
      const pages = await Promise.all(paths.map(path => visitor(shop.url).get(path)))
      expect(pages.map(({ body }) => /<html[^>]* lang="(\w+)"/.exec(body)?.[1])).toEqual(['de', 'en', 'sv', 'de'])
    })

    it('renders a page with `ssr: false`, and shows the fork’s own text in English', async () => {
      const page = await newPage(shop)
      await open(page, '/de/browser-only')
      await expectPage(heading(page)).toContainText(/^Kaffeebecher.* from Bodega/)
      expect(page.url()).toBe(`${shop.url}/de/browser-only`)
    })

    it('speaks a language from one added file, with English for the rest', async () => {
      const { body } = await visitor(shop.url).get('/sv/cart')
      expect(body).toMatch(/<html[^>]* lang="sv".*Skip to content.*<h1[^>]*>Din varukorg</s)
    })
  })
}
