import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { refusal, serverForFile } from '../../../../tests/api/harness'
import { visitor } from '../../../../tests/support/client'
import { postgresUrl } from '../../../../tests/support/database'

const reportIn = ({ body }) => JSON.parse(/id="state-inspector-report">(.*?)<\/script>/.exec(body)?.[1] ?? 'null')

// The database plays no part, and a report opens only in the process that sealed it.
describe.skipIf(postgresUrl)('the demo', () => {
  const demo = serverForFile({ DEMO: 'true' })

  it('tells each of many visitors at once only the calls for their own page', async () => {
    await Promise.all(Array.from({ length: 20 }, async (_, number) => {
      const { calls } = reportIn(await visitor(demo.url).get(`/search?q=word${number}`))
      expect(calls.map(({ method, path, outcome }) => `${method} ${path} ${outcome.status}`).sort()).toEqual(
        ['cart', `products?q=word${number}`, 'shop', 'user', 'wishlist'].map(path => `GET /api/${path} 200`),
      )
    }))
  })

  it('leaves an order’s token out of the report', async () => {
    const buyer = visitor(demo.url)
    await buyer.add(1)
    const { redirectUrl } = (await buyer.checkOut()).body
    expect(reportIn(await buyer.get(redirectUrl)).calls.map(({ path }) => path)).toContain('/api/orders/(hidden)')
  })

  it('opens the skipHydrate values of its own reports, and of no other', async () => {
    const { sealed } = reportIn(await visitor(demo.url).get('/products/morning-mug'))
    const open = text => visitor(demo.url).post('/api/inspector', { sealed: text })
    expect((await open(sealed)).body)
      .toEqual({ search: { recent: '[]' }, recentlyViewed: { slugs: '[]', cards: '[]' } })
    for (const forged of ['', 'short', `AAAA${sealed.slice(4)}`]) {
      expect(await open(forged)).toMatchObject(refusal(410, 'LINK_EXPIRED'))
    }
  })
})

describe.skipIf(postgresUrl)('a real shop', () => {
  const shop = serverForFile({ NUXT_INSPECTOR: 'true' })

  it('has no report and no route, whatever the visitor asks for', async () => {
    const cookie = 'inspector=true; state-inspector=open; DEMO=true'
    expect(reportIn(await visitor(shop.url).get('/?inspector=true&demo=true', { cookie }))).toBeNull()
    expect(await visitor(shop.url).post('/api/inspector', { sealed: '' })).toMatchObject(refusal(404, 'NOT_FOUND'))
  })

  it('names no script or style that holds any of the inspector', async () => {
    const folder = '.output/public/_nuxt'
    const ofInspector = readdirSync(folder).filter(file => /\.(js|css)$/.test(file))
      .filter(file => /inspector-(opener|panel)|\(hidden\)|api\/inspector/.test(readFileSync(`${folder}/${file}`)))
    expect(ofInspector.length).toBeGreaterThan(1)
    for (const path of ['/', '/products', '/cart', '/login', '/no-such-page']) {
      const { body } = await visitor(shop.url).get(path)
      expect(ofInspector.filter(file => body.includes(file)), path).toEqual([])
    }
  })
})
