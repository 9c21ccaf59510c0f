import { describe, expect, it } from 'vitest'
import { visitor } from '../../support/client'

const READERS = [
  'useCookie', 'useRequestHeader', 'useRequestHeaders', 'useRequestHeaders-cookie', 'getCookie', 'getHeader',
  'event-headers', 'node-headers', 'node-rawHeaders', 'first-middleware', 'last-middleware', 'request-hook', 'plugin',
  'route-middleware', 'useFetch', 'useFetch-marked-cacheable', 'useApi', 'useApi-marked-cacheable', 'useApi-middleware',
]
// The fork greets on the shop's own home page, and in its layout on /categories.
const GREETING_PAGES = ['/', '/categories', ...READERS.map(reader => `/greet/${reader}`)]

/** Loads a page twice, and says whether the second reply came from the cache. */
export async function isCached(shop, path) {
  await visitor(shop.url).get(path)
  const { status, headers } = await visitor(shop.url).get(path)
  expect(status).toBe(200)
  return headers.get('x-cache') === 'hit'
}

export function pageCacheCases(shop, { dev }) {
  async function greetings(path, nicks) {
    const greeted = []
    for (const nick of nicks) {
      const headers = nick === 'stranger' ? {} : { 'cookie': `nick=${nick}`, 'x-nick': nick }
      const { body } = await visitor(shop.url).get(path, headers)
      greeted.push(/Hello, (\w+)!/.exec(body)?.[1])
    }
    return greeted
  }

  describe('a page that greets the visitor', () => {
    it.each(GREETING_PAGES)('never gives %s to the next visitor', async (path) => {
      for (const nicks of [['Ana', 'stranger', 'Bo'], ['stranger', 'stranger', 'Ana']]) {
        expect(await greetings(path, nicks)).toEqual(nicks)
      }
    })

    it('is not cached when it reads the visitor’s IP address', async () => {
      expect(await isCached(shop, '/greet/getRequestIP')).toBe(false)
    })

    it.each(['/greet/nothing', '/opening-hours', '/products', '/products/morning-mug', '/search?q=mug'])(
      dev ? 'does not cache even %s, in development' : 'leaves %s in the cache',
      async path => expect(await isCached(shop, path)).toBe(!dev),
    )
  })

  describe('the page cache', () => {
    it('leaves out a page that has not opted in', async () => {
      expect(await isCached(shop, '/recipes/call-once/soup')).toBe(false)
    })

    it('leaves out a page that calls a route without the pageCache rule', async () => {
      expect(await isCached(shop, '/weather')).toBe(false)
    })
  })

  describe('a server middleware that guards a page', () => {
    it('refuses a stranger after a member has loaded the page', async () => {
      const statuses = []
      for (const cookie of ['member=Ana', 'member=Ana', '', 'member=Bo']) {
        statuses.push((await visitor(shop.url).get('/products/reading-chair', { cookie })).status)
      }
      expect(statuses).toEqual([200, 200, 403, 200])
    })

    it('runs even when the page is in the cache', async () => {
      expect(await isCached(shop, '/products/milking-stool')).toBe(!dev)
      await visitor(shop.url).post('/api/withdraw', {})
      expect((await visitor(shop.url).get('/products/milking-stool')).status).toBe(410)
    })
  })
}
