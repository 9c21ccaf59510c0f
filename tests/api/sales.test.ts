import { expect, it, onTestFinished } from 'vitest'
import { DAY_MS } from '#shared/days'
import { administrator } from '../support/admin'
import { visitor } from '../support/client'
import { startServer } from '../support/server'
import { addProduct } from '../support/shop'
import { refusal, serverForFile } from './harness'

const server = serverForFile()

/** Moves the stored times back in place of waiting. No price or revision changes, so no process is told. */
async function passOneDay(db) {
  const earlier = column => eb => eb(column, '-', DAY_MS)
  await db.updateTable('sales').set({ starts_at: earlier('starts_at'), ends_at: earlier('ends_at') }).execute()
  await db.updateTable('variants').set({ reprice_at: earlier('reprice_at') }).execute()
}

it('changes pages, filters, sorting and carts on time in every process, and asks a buyer again', async () => {
  const first = await startServer()
  const second = await startServer({}, first.storage)
  onTestFinished(() => second.stop().then(first.stop))
  const lamp = await addProduct(first.db, { title: 'Lamp', price: 4000 })
  await addProduct(first.db, { price: 3000 })
  const admin = await administrator(first)
  const buyer = visitor(second.url)
  await buyer.add(lamp)

  async function shownBy({ url }) {
    const slugs = async query => (await visitor(url).get(`/api/products?${query}`)).body.items.map(item => item.slug)
    const { body: page } = await visitor(url).get('/products/lamp')
    const [, price] = /class="[^"]*price"[^>]*>\s*\$(\d+)/.exec(page)
    return [price, await slugs('sort=price-asc'), await slugs('maxPrice=2500')]
  }
  const shown = async () => [
    ...await Promise.all([first, second].map(shownBy)), (await buyer.get('/api/cart')).body.subtotal,
  ]
  const [regular, reduced] = [['40', ['mug', 'lamp'], []], ['20', ['lamp', 'mug'], ['lamp']]]
  expect(await shown()).toEqual([regular, regular, 4000])

  const [startsAt, endsAt] = [Date.now() + DAY_MS, Date.now() + 2 * DAY_MS]
  await admin.post('/api/admin/sales', {
    name: 'Flash', percent: 50, productIds: [1], startsAt: new Date(startsAt), endsAt: new Date(endsAt),
  })
  expect(await shown()).toEqual([regular, regular, 4000])
  // On PostgreSQL two processes share this address, and each has its own cache.
  await shown()
  expect((await visitor(first.url).get('/products/lamp')).headers.get('x-cache')).toBe('hit')

  await passOneDay(first.db)
  expect(await shown()).toEqual([reduced, reduced, 2000])
  expect((await visitor(first.url).get('/products/lamp')).body).toContain('Lowest price in the 30 days before: $40.00')

  // The checkout is the first request after the end.
  await passOneDay(first.db)
  expect(await buyer.checkOut({ expectedTotal: 2000 })).toMatchObject(refusal(409, 'TOTAL_CHANGED'))
  expect(await shown()).toEqual([regular, regular, 4000])
})

it('lists, changes and deletes a sale, and an order keeps the price that it was placed at', async () => {
  const admin = await administrator(server)
  const buyer = visitor(server.url)
  await buyer.add(await addProduct(server.db, { price: 1999 }), 3)
  const input = { name: 'Winter', percent: 12.5, productIds: [1], endsAt: '2999-01-01T01:00+01:00' }
  const { body: sale } = await admin.post('/api/admin/sales', input)
  expect(sale).toMatchObject({ percent: 12.5, startsAt: null, endsAt: '2999-01-01T00:00:00.000Z', state: 'running' })
  const { body: placed } = await buyer.checkOut()
  expect(placed.order.total).toBe(3 * 1749)

  const path = `/api/admin/sales/${sale.id}`
  const change = { percent: 20, version: sale.version }
  expect((await admin.request('PUT', path, change)).body)
    .toMatchObject({ name: 'Winter', percent: 20, productIds: [1], endsAt: sale.endsAt })
  expect(await admin.request('PUT', path, change)).toMatchObject(refusal(409, 'STALE'))
  expect((await admin.get('/api/admin/sales?q=wint')).body).toMatchObject({ total: 1, items: [{ percent: 20 }] })

  await admin.request('DELETE', path)
  expect(await admin.get(path)).toMatchObject(refusal(404, 'NOT_FOUND'))
  expect((await buyer.get('/api/products/mug')).body.variants[0].price).toBe(1999)
  expect((await buyer.get(`/api${placed.redirectUrl}`)).body.total).toBe(3 * 1749)
})

it.each([
  ['percent', 0], ['percent', 100], ['percent', 0.001], ['percent', '10'], ['name', ''], ['categoryIds', [99]],
  ['productIds', [99]], ['startsAt', '2030-02-30'], ['startsAt', '2030-01-01T10:00'], ['endsAt', '2029-01-01'],
])('refuses a sale whose %s is %j', async (field, value) => {
  const sale = { name: 'Bad', percent: 10, startsAt: '2030-01-01', [field]: value }
  expect(await (await administrator(server)).post('/api/admin/sales', sale))
    .toMatchObject(refusal(422, 'INVALID_INPUT', field))
})
