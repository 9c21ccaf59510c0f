import { once } from 'node:events'
import { createServer } from 'node:http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { administrator } from '../../support/admin'
import { visitor } from '../../support/client'
import { expectPage, newPage, open } from '../browser'
import { isCached } from './page-cache'

/** The fork has the code of docs/tutorial.md and docs/recipes.md. `start` runs its build with more settings. */
export function docsCases(shop, fork, { start, hosts }) {
  it('passes the tutorial’s own test', async () => {
    const { status, output } = await fork.run(['npm', 'run', 'test:e2e', '--', 'gifts'])
    expect([status, output]).toEqual([0, expect.stringContaining('2 passed')])
  })

  it('has the eight gift ideas that the tutorial promises', async () => {
    expect((await visitor(shop.url).get('/api/gifts')).body.items).toHaveLength(8)
  })

  describe('the recipe', () => {
    it('for a page gives one that is cached', async () => {
      expect((await visitor(shop.url).get('/visit')).body).toContain('Visit Bodega')
      expect(await isCached(shop, '/visit')).toBe(true)
    })

    it('for a product field saves it, keeps it when it is left out, and shows it', async () => {
      const admin = await administrator(shop)
      const product = { title: 'Cared for', status: 'active', care: 'Dry flat', variants: [{ price: 100 }] }
      const { care, ...saved } = (await admin.post('/api/admin/products', product)).body
      expect((await admin.request('PUT', `/api/admin/products/${saved.id}`, saved)).body.care).toBe(care)
      expect((await visitor(shop.url).get('/products/cared-for')).body).toContain('Care: Dry flat')
      expect((await admin.get(`/admin/products/${saved.id}`)).body).toMatch(/<input[^>]*value="Dry flat"/)
    })

    it('for analytics loads the script, and reports each public page once', async () => {
      const tracked = await start({ NUXT_PUBLIC_STATS_SCRIPT: `${hosts.analytics.origin}/script.js` })
      onTestFinished(tracked.stop)
      const page = await newPage(tracked)
      await Promise.all([page.waitForResponse(`${hosts.analytics.origin}/script.js`), open(page, '/cart?secret=1')])
      await page.getByRole('link', { name: 'Gift ideas' }).click()
      await expectPage(page).toHaveTitle(/Gift ideas/)
      expect(await page.evaluate(() => window.statsQueue)).toEqual([{ page: '/cart' }, { page: '/gifts' }])
    })

    it('for another API copies its products into the running shop', async () => {
      const products = [{ id: 'erp-1', name: 'Pot, "large"', price: '1.50', quantity: 3 }]
      const api = createServer((_, reply) => reply.end(JSON.stringify(products))).listen(0, '127.0.0.1')
      onTestFinished(() => api.close())
      await once(api, 'listening')
      const command = ['npm', 'exec', '--no', '--', 'tsx', 'scripts/sync-catalog.ts']
      const { output } = await fork.run([...command, `http://127.0.0.1:${api.address().port}`], shop.storage.env)
      expect(output).toContain('Imported 1 product')
      expect((await visitor(shop.url).get('/api/products/erp-1')).body)
        .toMatchObject({ title: 'Pot, "large"', variants: [{ price: 150, stockLeft: 3 }] })
    })
  })
}
